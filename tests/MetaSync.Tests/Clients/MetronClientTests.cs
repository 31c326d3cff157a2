using System.Globalization;
using System.Text.Json.Nodes;
using MetaSync.Clients;
using MetaSync.Clients.Metron;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Metron;
using MetaSync.Tests.Http;

namespace MetaSync.Tests.Clients;

public sealed class MetronClientTests : PipelineTest
{
    [Fact]
    public async Task A_list_is_fetched_a_page_at_a_time_as_it_is_read()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 205);
        var list = Client().Issues(new() { SeriesId = series.Id });

        Assert.Equal((100, 1), (await list.Take(100).CountAsync(Token), Requests));
        Assert.Equal(series.Issues.Select(issue => issue.Id), await list.Select(row => row.Id).ToListAsync(Token));
        Assert.Equal(4, Requests);
    }

    [Fact]
    public async Task A_row_that_straddles_two_pages_is_given_once()
    {
        Metron.Intercept = call =>
            new(
                200,
                call.Query.ContainsKey("page")
                    ? """{"count":4,"next":null,"results":[{"id":2},{"id":3}]}"""
                    : """{"count":4,"next":"https://metron.example/api/arc/?page=2","results":[{"id":1},{"id":2}]}"""
            );

        Assert.Equal([1, 2, 3], await Client().Arcs().Select(arc => arc.Id).ToListAsync(Token));
    }

    [Fact]
    public async Task Filters_are_spelt_as_Metron_reads_them_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        await Client()
            .Issues(
                new()
                {
                    SeriesWords = "ash & ember/1+1",
                    ModifiedAfter = new(2026, 1, 2, 3, 4, 5, 60, TimeSpan.FromHours(2)),
                    StoreDateFrom = new(2026, 2, 1),
                    MissingComicVineId = true,
                    RoleIds = [1, 2],
                }
            )
            .PageAsync(1, Token);
        await Client().Series(new() { Status = SeriesStatus.Ongoing }).PageAsync(1, Token);
        await Client()
            .Publishers(
                new()
                {
                    Name = "tin",
                    GcdId = 7,
                    Words = "press",
                }
            )
            .PageAsync(1, Token);

        Assert.Equal(
            [
                "missing_cv_id=true modified_gt=2026-01-02T01:04:05.06Z role_id=1,2 "
                    + "series_q=ash & ember/1+1 store_date_range_after=2026-02-01",
                "status=4",
                "gcd_id=7 name=tin q=press",
            ],
            Metron.Log.Select(exchange =>
                string.Join(
                    ' ',
                    exchange.Call.Query.Select(each => $"{each.Key}={each.Value}").Order(StringComparer.Ordinal)
                )
            )
        );
    }

    [Fact]
    public async Task The_later_fields_bind_and_one_that_is_unknown_is_kept()
    {
        Metron.Era = Era.Later;
        var series = Data.AddRun("Tin Harbor", 1984, 1);

        var issue = await Client().GetIssueAsync(series[1].Id, Token);
        var row = await Client().Series().SingleAsync(Token);
        Metron.Intercept = _ => new(200, """{"id":1,"mood":"grim"}""");

        Assert.Equal(
            (false, "Lantern Press", null, null),
            (issue.DescriptionIsSolicitation, row.Publisher.Name, issue.UnknownFields, row.UnknownFields)
        );
        Assert.Contains("\"mood\":\"grim\"", (await Client().GetArcAsync(1, Token)).ToJson());
    }

    [Fact]
    public async Task Every_real_body_binds_with_no_field_lost()
    {
        TestHost.NeedCorpus();
        var live = Corpus
            .Table("metron/index.tsv")
            .Where(row => row["file"].StartsWith("live/", StringComparison.Ordinal))
            .Select(row =>
                (
                    Path: row["request"][4..],
                    Body: JsonNode.Parse(File.ReadAllText(Corpus.PathOf($"metron/{row["file"]}")))
                )
            );
        var local = StandInTests
            .Exchanges("catalog")
            .Select(each => (Path: (string)each["request"]["path"], Body: each["response"]["body"]));
        var client = Client(account: Account with { RequestsPerMinute = 1000 });

        foreach (var (path, body) in live.Concat(local))
        {
            Metron.Intercept = _ => Reply.Json(body);
            var bound = await Fetch(client, path.Split('?')[0].Split('/', StringSplitOptions.RemoveEmptyEntries)[1..]);

            Assert.Equal(path.Split('?')[0], Metron.Log[^1].Call.Path);
            var kept = new JsonArray([.. bound.Select(record => JsonNode.Parse(record.ToJson()))]);
            AssertKeeps(body["results"] ?? new JsonArray(body.DeepClone()), kept, path);
            AssertAllKnown(bound, path);
        }

        Assert.Equal(57, Requests);
    }

    [Fact]
    public async Task The_list_of_a_record_that_is_gone_is_empty() =>
        Assert.Empty(await Client().IssuesOfArc(7).ToListAsync(Token));

    [Fact]
    public async Task A_series_filter_that_is_ignored_costs_one_page_and_not_the_whole_site()
    {
        Metron.Intercept = _ =>
            new(
                200,
                """{"count":170000,"next":"?page=2","results":[{"id":1,"series":{"id":2,"name":"Salt Choir"}}]}"""
            );
        var pages = new MetronGateway(Client()).IssuesOfAsync(
            [new(ExternalId.From("metron:series:1"), "Tin Harbor")],
            Token
        );

        await Assert.ThrowsAsync<SourceException>(() => pages.Take(3).CountAsync(Token).AsTask());

        Assert.Equal(1, Requests);
    }

    private static async Task<IReadOnlyList<MetronObject>> Fetch(MetronClient client, string[] path) =>
        (path[0], path.Length) switch
        {
            ("issue", 1) => await First(client.Issues()),
            ("series", 1) => await First(client.Series()),
            ("arc", 1) => await First(client.Arcs()),
            ("character", 1) => await First(client.Characters()),
            ("creator", 1) => await First(client.Creators()),
            ("team", 1) => await First(client.Teams()),
            ("imprint", 1) => await First(client.Imprints()),
            ("publisher", 1) => await First(client.Publishers()),
            ("universe", 1) => await First(client.Universes()),
            ("role", 1) => await First(client.Roles()),
            ("series_type", 1) => await First(client.SeriesTypes()),
            ("issue", 2) => [await client.GetIssueAsync(Id(path), Token)],
            ("series", 2) => [await client.GetSeriesAsync(Id(path), Token)],
            ("arc", 2) => [await client.GetArcAsync(Id(path), Token)],
            ("character", 2) => [await client.GetCharacterAsync(Id(path), Token)],
            ("creator", 2) => [await client.GetCreatorAsync(Id(path), Token)],
            ("team", 2) => [await client.GetTeamAsync(Id(path), Token)],
            ("imprint", 2) => [await client.GetImprintAsync(Id(path), Token)],
            ("publisher", 2) => [await client.GetPublisherAsync(Id(path), Token)],
            ("universe", 2) => [await client.GetUniverseAsync(Id(path), Token)],
            ("series", 3) => await First(client.IssuesOfSeries(Id(path))),
            ("arc", 3) => await First(client.IssuesOfArc(Id(path))),
            ("character", 3) => await First(client.IssuesOfCharacter(Id(path))),
            ("team", 3) => await First(client.IssuesOfTeam(Id(path))),
            _ => await First(client.SeriesOfPublisher(Id(path))),
        };

    private static async Task<IReadOnlyList<MetronObject>> First<T>(Listing<T> list)
        where T : MetronObject => (await list.PageAsync(1, Token)).Results;

    private static int Id(string[] path) => int.Parse(path[1], CultureInfo.InvariantCulture);

    private static void AssertKeeps(JsonNode original, JsonNode kept, string at)
    {
        switch (original)
        {
            case JsonObject fields:
                fields.ToList().ForEach(field => AssertKeeps(field.Value, kept[field.Key], $"{at}.{field.Key}"));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, kept.AsArray().Count);
                items.Zip(kept.AsArray()).ToList().ForEach(pair => AssertKeeps(pair.First, pair.Second, at));
                break;
            case not null when at.EndsWith(".modified", StringComparison.Ordinal):
                Assert.Equal((DateTimeOffset)original, (DateTimeOffset)kept);
                break;
            default:
                Assert.True(JsonNode.DeepEquals(original, kept), $"{at}: {original} became {kept}");
                break;
        }
    }

    private static void AssertAllKnown(object value, string at)
    {
        Assert.True(value is not MetronObject { UnknownFields.Count: > 0 }, $"{at} has a field with no property");
        var inner =
            value as IEnumerable<object>
            ?? (value as MetronObject)?.GetType().GetProperties().Select(property => property.GetValue(value));
        inner?.ToList().ForEach(each => AssertAllKnown(each, at));
    }
}
