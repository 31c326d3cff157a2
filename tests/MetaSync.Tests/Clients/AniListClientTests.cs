using System.Text.Json.Nodes;
using MetaSync.Clients.AniList;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Http;
using MetaSync.Sources.AniList;
using MetaSync.Testing.AniList;

namespace MetaSync.Tests.Clients;

public sealed class AniListClientTests : MangaClientTest
{
    [Theory]
    [InlineData("a-token-that-has-expired", ServiceFailure.Refused)]
    [InlineData(AniListStandIn.Token, ServiceFailure.Invalid)]
    public Task A_refused_save_tells_a_bad_token_from_bad_values(string token, ServiceFailure expected) =>
        Fails(expected, () => Connect(token).SaveEntryAsync(1, new() { Id = 7 }, Token));

    [Fact]
    public async Task A_blocked_address_is_left_alone_whatever_the_account()
    {
        AniList.Intercept = _ => AniListStandIn.Error(403, "This address is blocked.");

        await Fails(ServiceFailure.Unavailable, () => Connect().GetMediaAsync(7, Token));
        await Fails(ServiceFailure.QuotaSpent, () => Connect(AniListStandIn.Token).GetViewerAsync(Token));

        Assert.Single(AniList.Log);
    }

    private AniListStandIn AniList => Databases.AniList;

    [Fact]
    public async Task A_real_answer_binds_and_is_kept_whole()
    {
        TestHost.NeedCorpus();
        var body = File.ReadAllText(Corpus.PathOf("services/anilist/media-30011.json"));
        AniList.Intercept = _ => new(200, body);

        var series = AniListRecords.ToSeries(await Connect().GetMediaAsync(30011, Token));

        Assert.Equal(
            ("Naruto", 1999, 72, 700),
            (series.Name, series.YearBegan, series.IssueCount, series.ChapterCount)
        );
        Assert.Equal([ExternalId.From("mal:11")], series.Links);
        Assert.Contains("나루토", series.OtherNames);
        Assert.Equal(["Masashi Kishimoto"], series.Metadata.List(Field.Writer));
        Assert.Empty(series.Metadata.List(Field.Translator));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(body)["data"]["Media"], JsonNode.Parse(series.Body)));
    }

    [Fact]
    public async Task Lists_are_paged_and_ids_are_asked_fifty_at_a_time()
    {
        var works = AddHarbors(120);
        var client = Connect();

        Assert.Equal(120, await client.SearchAsync("harbor", Token).CountAsync(Token));
        Assert.Equal(
            100,
            await client.FindAsync(works.Take(100).Select(work => work.AniListId), Token).CountAsync(Token)
        );
        Assert.Equal(3 + 2, AniList.Log.Count);
    }

    [Fact]
    public async Task Its_own_ids_and_MyAnimeLists_are_found_and_only_its_own_can_be_gone()
    {
        var works = AddHarbors(2);
        string[] ids = [$"anilist:{works[0].AniListId}", $"mal:{works[1].MalId}", "anilist:7", "mal:7"];

        var answer = await new AniListGateway(Connect(), Clock, hasToken: false).FindAsync(
            [.. ids.Select(ExternalId.From)],
            Token
        );

        Assert.Equal(["Tin Harbor 1", "Tin Harbor 2"], answer.Series.Select(series => series.Name));
        Assert.Equal([ExternalId.From("anilist:7")], answer.Gone);
        Assert.Equal("A long story.\n\nIt goes on.", answer.Series[0].Metadata.Text(Field.Summary));
    }

    [Fact]
    public async Task An_unknown_id_is_null() => Assert.Null(await Connect().GetMediaAsync(7, Token));

    [Theory]
    [InlineData(500, ServiceFailure.ServerError)]
    [InlineData(400, ServiceFailure.Invalid)]
    [InlineData(403, ServiceFailure.Unavailable)]
    public async Task An_error_inside_a_200_is_no_empty_answer(int status, ServiceFailure expected)
    {
        AniList.Intercept = _ => AniListStandIn.Error(status, "Something is wrong.", inside: true);

        await Fails(expected, () => Connect().SearchAsync("harbor", Token).CountAsync(Token).AsTask());
    }

    [Fact]
    public async Task A_query_is_sent_again_after_a_failure_although_it_is_a_POST()
    {
        AddHarbors(1);
        AniList.Intercept = _ => AniList.Log.Count == 0 ? AniListStandIn.Error(500, "Try again.", inside: true) : null;

        Assert.Equal(1, await Connect().SearchAsync("harbor", Token).CountAsync(Token));
    }

    [Fact]
    public async Task A_lower_limit_in_the_headers_is_kept()
    {
        AniList.Limit = 5;
        var client = Connect();

        for (var request = 0; request < 20; request++)
        {
            await client.GetMediaAsync(7, Token);
        }

        Assert.Equal(0, AniList.Count(429));
    }

    [Fact]
    public async Task The_token_goes_only_with_the_question_who_its_user_is()
    {
        var client = Connect(AniListStandIn.Token);

        await client.GetMediaAsync(7, Token);
        var viewer = await client.GetViewerAsync(Token);

        Assert.Equal("reader", viewer.Name);
        Assert.Equal([false, true], AniList.Log.Select(exchange => exchange.Call.Header("Authorization") is not null));
        Assert.DoesNotContain(AniListStandIn.Token, $"{new AniListOptions { Token = AniListStandIn.Token }}");
    }

    [Fact]
    public async Task A_token_refused_with_a_401_stops_no_other_query()
    {
        AddHarbors(1);
        AniList.Intercept = call =>
            call.Header("Authorization") is null ? null : AniListStandIn.Error(401, "Unauthorized.");
        var client = Connect("a-token-that-has-expired");

        await Fails(ServiceFailure.Refused, () => client.GetViewerAsync(Token));

        Assert.Equal(1, await client.SearchAsync("harbor", Token).CountAsync(Token));
    }

    private AniListClient Connect(string token = null) => new(HttpTo(AniList, new AniListOptions { Token = token }));
}
