using System.Text.Json.Nodes;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Metadata;
using MetaSync.Http;
using MetaSync.Sources.ComicVine;
using MetaSync.Tests.Sources.ComicVine;

namespace MetaSync.Tests.Clients;

public sealed class ComicVineRealBodyTests : ComicVineTest
{
    [Fact]
    public async Task Every_real_body_binds_and_is_written_back_with_all_its_fields()
    {
        TestHost.NeedCorpus();
        var files = Corpus
            .Table("comicvine/index.tsv")
            .Select(row => row["file"])
            .Where(file => !file.StartsWith("error", StringComparison.Ordinal));
        foreach (var file in files)
        {
            var results = JsonNode.Parse(Serve(file))["results"];
            var client = Client();
            IEnumerable<Entry> records = file.Split('-')[0] switch
            {
                "issue" => [await client.GetIssueAsync(1, Token)],
                "volume" => [await client.GetVolumeAsync(1, Token)],
                "story" => [await client.GetStoryArcAsync(1, Token)],
                "publisher" => [await client.GetPublisherWithVolumesAsync(1, Token)],
                "issues" => (await client.Issues().PageAfterAsync(0, Token)).Results,
                "volumes" => (await client.Volumes().PageAfterAsync(0, Token)).Results,
                _ => (await client.SearchVolumePagesAsync("french", Token).FirstAsync(Token)).Results,
            };

            Assert.Equal(
                (results as JsonArray ?? [results.DeepClone()]).SelectMany(record => Leaves(record)),
                records.SelectMany(record => Leaves(JsonNode.Parse(record.ToJson())))
            );
        }
    }

    [Theory]
    [InlineData(100, 401, ServiceFailure.Refused)]
    [InlineData(102, 200, ServiceFailure.Invalid)]
    [InlineData(107, 420, ServiceFailure.QuotaSpent)]
    public async Task A_real_error_is_read_by_its_code(int code, int status, ServiceFailure failure)
    {
        Serve($"error-{code}.json", status);

        Assert.Equal(
            failure,
            (await Assert.ThrowsAsync<ServiceException>(() => Client().GetIssueAsync(1, Token))).Failure
        );
    }

    [Fact]
    public async Task A_real_miss_inside_a_200_is_no_record()
    {
        Serve("error-101.json");

        Assert.Null(await Client().GetVolumeAsync(1, Token));
    }

    [Fact]
    public async Task A_real_issue_gives_a_month_a_summary_without_covers_and_each_role()
    {
        Serve("issue-68.json");
        var early = ComicVineRecords.WithDetails(await Client().GetIssueAsync(1, Token)).Issues[0].Describe();
        Serve("issue-768300.json");
        var late = ComicVineRecords.WithDetails(await Client().GetIssueAsync(1, Token)).Issues[0].Describe();

        Assert.Equal("1952-11", early.Text(Field.Date));
        Assert.Equal(("Pete Costanza", "Pete Costanza"), (early.Text(Field.Penciller), early.Text(Field.Inker)));
        Assert.DoesNotMatch("<|Variant|List of covers", late.Text(Field.Summary));
    }

    [Fact]
    public async Task No_early_series_passes_for_a_collection_or_a_translation()
    {
        Serve("volumes-page.json");

        var series = ComicVineRecords.ToAnswer(await Client().Volumes().PageAfterAsync(0, Token)).Series;

        Assert.All(series, each => Assert.True(each is { IsCollection: false, Language: null or "en" }, each.Name));
        Assert.Equal(1, series.Single(each => each.Name == "Batman").Volume);
    }

    [Fact]
    public async Task Only_the_volumes_of_a_mixed_search_are_series()
    {
        Serve("search-mixed.json");

        Assert.Single(
            ComicVineRecords.ToAnswer(await Client().SearchVolumePagesAsync("french", Token).FirstAsync(Token)).Series
        );
    }

    /// <summary>Every value that is not null, with its path, in one order.</summary>
    private static IEnumerable<string> Leaves(JsonNode node, string path = "") =>
        node switch
        {
            null => [],
            JsonObject fields => fields.SelectMany(field => Leaves(field.Value, $"{path}.{field.Key}")).Order(),
            JsonArray items => items.SelectMany((item, index) => Leaves(item, $"{path}[{index}]")),
            _ => [$"{path}={node}"],
        };

    private string Serve(string file, int status = 200)
    {
        TestHost.NeedCorpus();
        var body = File.ReadAllText(Corpus.PathOf($"comicvine/{file}"));
        Vine.Intercept = _ => new(status, body);
        return body;
    }
}
