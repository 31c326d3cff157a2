using MetaSync.Clients.MangaDex;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;
using MetaSync.Sources.MangaDex;
using MetaSync.Testing.MangaDex;

namespace MetaSync.Tests.Clients;

public sealed class MangaDexClientTests : MangaClientTest
{
    private MangaDexStandIn MangaDex => Databases.MangaDex;

    [Fact]
    public async Task A_real_search_binds_with_its_links_and_formats()
    {
        var found = await RealSearch();

        Assert.Equal(14, found.Count);
        Assert.Equal(
            [
                "anilist:series:105778",
                "myanimelist:series:116778",
                "mangaupdateslegacy:series:151847",
                "kitsu:series:54139",
            ],
            found[0].Links.Select(link => $"{link}")
        );
        Assert.Equal(["Manga", "Official Colored", "Doujinshi"], found.Take(3).Select(series => series.Format));
        Assert.Equal((2, 8), (found[3].IssueCount, found[3].ChapterCount));
        Assert.Contains("latestUploadedChapter", found[0].Body);
        Assert.All(found, series => Assert.Null(series.Describe().Text(Field.Language)));
    }

    [Theory]
    [InlineData("Chainsaw Man v01", "Chainsaw Man")]
    [InlineData("Человек-бензопила Глава 5", "Chainsaw Man")]
    [InlineData("チェンソーマン カラー版 第3巻", "Chainsaw Man (Official Colored)")]
    [InlineData("Chainsaw Man v02 (Official Colored)", "Chainsaw Man (Official Colored)")]
    [InlineData("Chainsaw Man dj - The Hayakawa Family", "Chainsaw Man - The Hayakawa Family (Doujinshi)")]
    [InlineData("Saitama Chainsaw Shōjo c003", "Saitama Chainsaw Girl")]
    [InlineData("Chimamire Sukeban Chainsaw v04", "Chimamire Sukeban Chainsaw")]
    [InlineData("Chainsaw Man - Buddy Stories v01", null)]
    [InlineData("Chainsaw v01", null)]
    public async Task Among_the_rows_of_a_real_search_a_file_finds_its_series_or_none(string name, string expected)
    {
        var known = new Knowledge();
        known.Learn(await RealSearch(), []);

        var verdicts = MangaMatcher.Decide([new LocalFacts($"{name}.cbz", null, null).Clues(1, "")], known);

        Assert.Equal(expected, Assert.Single(verdicts).Accepted?.Series.Name);
    }

    [Fact]
    public async Task A_map_may_come_as_an_array_or_as_null()
    {
        const string Body = """
            {"data":{"id":"00000000-0000-4000-8000-000000000001","attributes":{
              "title":[{"ja-ro":"Minato"}],"altTitles":[[],{"en":"Tin Harbor"}],"description":[],"links":null}}}
            """;
        MangaDex.Intercept = _ => new(200, Body);

        var series = MangaDexRecords.ToSeries(await Connect().GetMangaAsync(Guid.Empty, Token));

        Assert.Equal(("Tin Harbor", "Minato"), (series.Name, Assert.Single(series.OtherNames)));
        Assert.Empty(series.Links);
    }

    [Fact]
    public async Task A_search_is_paged_and_takes_in_every_rating()
    {
        AddHarbors(200);
        Databases.Add(new("Tin Harbor by Night", "A. Writer", 2001) { IsAdult = true });

        Assert.Equal(201, await Connect().SearchAsync("harbor", Token).CountAsync(Token));
        Assert.Equal(3, MangaDex.Log.Count);
    }

    [Fact]
    public async Task The_gateway_pays_for_a_second_page_only_when_it_is_read()
    {
        AddHarbors(150);

        var pages = new MangaDexGateway(Connect()).SearchAsync(SeriesTitle.From("Harbor"), null, null, Token);

        Assert.True((await pages.FirstAsync(Token)).HasMore);
        Assert.Single(MangaDex.Log);
    }

    [Fact]
    public async Task A_missing_id_is_gone_but_an_unchanged_series_is_not()
    {
        var gateway = new MangaDexGateway(Connect());
        var ids = AddHarbors(2).ConvertAll(work => ExternalId.From($"mangadex:{work.MangaDexId}"));
        MangaDex.Works.RemoveAt(1);

        var found = await gateway.FindAsync(ids, Token);
        var changes = await gateway.ChangesAsync(Clock.GetUtcNow(), found.Series, Token).SingleAsync(Token);

        Assert.Equal([ids[1]], found.Gone);
        Assert.Equal((0, 0), (changes.Series.Count, changes.Gone.Count));
        Assert.False(gateway.Knows(ExternalId.From("mangadex:12345")));
    }

    [Fact]
    public async Task The_retry_header_is_a_time_and_not_a_delay()
    {
        var until = Clock.GetUtcNow().AddSeconds(7);
        MangaDex.Intercept = _ => Clock.GetUtcNow() < until ? MangaDexStandIn.Throttled(until) : null;

        Assert.Null(await Connect().GetMangaAsync(Guid.Empty, Token));

        Assert.Equal(1, MangaDex.Count(429));
        Assert.InRange(Clock.Elapsed.TotalSeconds, 7, 10);
    }

    [Fact]
    public async Task After_a_ban_no_process_sends_anything()
    {
        MangaDex.Intercept = _ => Reply.Page(403, "Forbidden");

        var ban = await Fails(ServiceFailure.Unavailable, () => Connect().GetMangaAsync(Guid.Empty, Token));
        await Fails(ServiceFailure.QuotaSpent, () => Connect().GetMangaAsync(Guid.Empty, Token));

        Assert.Contains("banned", ban.Message);
        Assert.Single(MangaDex.Log);
    }

    private MangaDexClient Connect() => new(HttpTo(MangaDex, new MangaDexOptions()));

    private async Task<List<SourceSeries>> RealSearch()
    {
        TestHost.NeedCorpus();
        MangaDex.Intercept = _ => new(200, File.ReadAllText(Corpus.PathOf("services/mangadex/search-chainsaw.json")));
        return await MangaDexRecords.Of(Connect().SearchAsync("chainsaw", Token)).ToListAsync(Token);
    }
}
