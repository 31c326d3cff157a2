using System.Text.Json.Nodes;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Catalog;

/// <summary>A test with Metron, Comic Vine and, once it is used, GCD.</summary>
public abstract class SourcesTest : ChangeTest
{
    protected SourcesTest() => Vine = Bench.Use(new ComicVineStandIn(Clock));

    protected ComicVineStandIn Vine { get; }

    protected GcdStandIn Gcd => field ??= Bench.Use(new GcdStandIn(Clock));

    protected int AllRequests => Requests + Vine.Requests.Count;

    protected static string[] Texts(JsonNode array) => [.. array.AsArray().Select(item => (string)item)];

    /// <summary>A run that Metron and Comic Vine both have.</summary>
    /// <param name="isStated">Whether Metron gives Comic Vine's ids.</param>
    protected (FakeSeries Metron, VineVolume Vine) InBoth(int issues, bool isStated = true, string name = "Tin Harbor")
    {
        var series = Data.AddRun(name, 1984, issues);
        return (series, Vine.Data.Copy(series, isStated));
    }

    protected async Task<List<JsonNode>> Resolve(params IEnumerable<string> ids) =>
        (await Run(["resolve", "--json", .. ids])).Json();

    protected async Task<string> IdIn(string source, string input) =>
        (string)Assert.Single(await Resolve(input))["ids"][source];

    protected async Task<List<string>> IdsOfBooks(string source) =>
        (await List()).ConvertAll(book => (string)book["ids"][source]);
}
