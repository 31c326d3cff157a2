using System.Text.Json.Nodes;
using MetaSync.Clients.Gcd;
using MetaSync.Core.Metadata;
using MetaSync.Http;
using MetaSync.Sources.Gcd.Api;
using MetaSync.Tests.Sources.Gcd;

namespace MetaSync.Tests.Clients;

public sealed class GcdClientTests : GcdTest
{
    [Fact]
    public async Task A_404_is_an_empty_overview_but_no_empty_search()
    {
        Api.Intercept = _ => new(404);

        Assert.Empty(await Client.Overview(1).ToListAsync(Token));
        await Assert.ThrowsAsync<ServiceException>(() => Client.Series("harbor").PageAsync(1, Token));
    }

    private GcdClient Client => new(new() { BaseAddress = new(Api.BaseUrl) });

    [Fact]
    public async Task A_list_is_fetched_by_page_number_as_it_is_read()
    {
        var series = Gcd.AddRun("Tin Harbor", 1984, 105);
        var list = Client.Overview(series.Id);

        Assert.Equal((50, 1), (await list.Take(50).CountAsync(Token), Api.Log.Count));
        Assert.Equal(series.Issues.Select(issue => issue.Id), await list.Select(row => row.IssueId).ToListAsync(Token));
        Assert.Empty((await list.PageAsync(4, Token)).Results);
    }

    [Fact]
    public async Task A_missing_record_is_null_but_a_web_page_in_its_place_is_an_error()
    {
        Assert.Null(await Client.GetIssueAsync(1, Token));

        Api.Intercept = _ => Reply.Page(404, "Not Found");
        await Assert.ThrowsAsync<ServiceException>(() => Client.GetIssueAsync(1, Token));
    }

    [Fact]
    public async Task An_id_is_read_from_an_address_with_a_query_and_unknown_fields_are_kept()
    {
        Api.Intercept = _ => new(200, """{"api_url":"https://gcd.example/api/issue/7/?format=json","novelty":[1]}""");

        var issue = await Client.GetIssueAsync(7, Token);

        Assert.Equal((7, 0), (issue.Id, issue.Stories.Count));
        Assert.Contains("\"novelty\":[1]", issue.ToJson());
    }

    [Fact]
    public async Task Every_real_body_binds_and_loses_no_field()
    {
        Assert.SkipUnless(Corpus.IsPresent, Corpus.Absent);
        foreach (var row in Corpus.Table("gcd/index.tsv"))
        {
            var body = JsonNode.Parse(Serve(row["file"]));
            IReadOnlyList<GcdObject> bound = row["request"].Split('?')[0].Split('/')[2..^1] switch
            {
                ["issue", _] => [await Client.GetIssueAsync(1, Token)],
                ["publisher", _] => [await Client.GetPublisherAsync(1, Token)],
                ["publisher"] => (await Client.Publishers().PageAsync(1, Token)).Results,
                ["series", _] => [await Client.GetSeriesAsync(1, Token)],
                [.., "overview"] => (await Client.Overview(1).PageAsync(1, Token)).Results,
                ["issue", ..] => (await Client.IssuesOfWeek(2026, 3).PageAsync(1, Token)).Results,
                [_, _, _, "issue", ..] => (await Client.Issues("name", "1").PageAsync(1, Token)).Results,
                _ => (await Client.Series().PageAsync(1, Token)).Results,
            };

            var kept = new JsonArray([.. bound.Select(record => JsonNode.Parse(record.ToJson()))]);
            Assert.Subset(
                Paths(kept).ToHashSet(),
                Paths(body["results"]?.DeepClone() ?? new JsonArray(body)).ToHashSet()
            );
        }
    }

    [Fact]
    public async Task A_real_series_and_issue_are_understood()
    {
        Assert.SkipUnless(Corpus.IsPresent, Corpus.Absent);
        Serve("series-13519.json");
        var series = ApiAnswers.ToSeries(await Client.GetSeriesAsync(13519, Token));
        Serve("issue-242700.json");
        var said = ApiAnswers.ToIssue(await Client.GetIssueAsync(242700, Token), series).Describe();

        Assert.Equal((67, "2005-07", "Airborne"), (series.IssueCount, said.Text(Field.Date), said.Text(Field.Title)));
        Assert.Equal(["Ethan Van Sciver", "Carlos Pacheco"], said.List(Field.Penciller));
        Assert.Equal(["Peter J. Tomasi", "Harvey Richards", "Dan DiDio"], said.List(Field.Editor));
        Assert.Equal(["gcd:242700", "upc:76194124438900111"], said.Ids.Select(id => $"{id}"));
    }

    private string Serve(string file)
    {
        var body = File.ReadAllText(Corpus.PathOf($"gcd/{file}"));
        Api.Intercept = _ => new(200, body);
        return body;
    }

    private static IEnumerable<string> Paths(JsonNode node) =>
        node switch
        {
            null => [],
            JsonObject fields => fields.SelectMany(field => Paths(field.Value)),
            JsonArray items => items.SelectMany(Paths),
            _ => [node.GetPath()],
        };
}
