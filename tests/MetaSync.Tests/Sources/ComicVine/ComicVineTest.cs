using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Http;
using MetaSync.Sources.ComicVine;
using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

/// <summary>A test with Comic Vine as the only source.</summary>
public abstract class ComicVineTest : BenchTest
{
    protected ComicVineTest()
    {
        Bench.SwitchOff(Metron);
        Vine = Bench.Use(new ComicVineStandIn(Bench.Clock));
    }

    protected static CancellationToken Token => TestHost.Token;

    protected ComicVineStandIn Vine { get; }

    /// <summary>Each stands for a process of the same home.</summary>
    protected ComicVineClient Client() =>
        new(
            new Pipeline(
                new ComicVineOptions { BaseUrl = new(Vine.BaseUrl), ApiKey = ComicVineStandIn.Key }.ToProfile(),
                new()
                {
                    UserAgent = "MetaSync/test",
                    StateFolder = Path.Combine(Bench.Home, "state"),
                    Clock = Clock,
                }
            ).Client
        );

    protected ComicVineGateway Gateway() => new(Client(), new NoPictures(), Clock, fetchesCredits: true);

    protected void Set(string setting, object value) =>
        Bench.Variables[$"METASYNC_Sources__ComicVine__{setting}"] = $"{value}";

    protected static string Dated(VineIssue issue) => $"{Bare(issue)} ({issue.CoverDate?.Year})";

    protected static string Bare(VineIssue issue) =>
        $"{issue.Volume.Name}/{issue.Volume.Name} {issue.Number.PadLeft(3, '0')}";

    protected List<string> Own(IEnumerable<VineIssue> issues, Func<VineIssue, string> name, bool tagged = false) =>
        [
            .. issues.Select(issue =>
                Bench.Comic($"{name(issue)}.cbz", issue.Cover, pages: 20, tagged ? ComicTaggerTags.Of(issue) : null)
            ),
        ];

    protected async Task AssertAre(IEnumerable<VineIssue> issues, IEnumerable<string> books) =>
        Assert.Equal(issues.Select(issue => $"matched {issue.Id}"), await Outcomes(books));

    protected async Task AssertNoIssues(string status, IEnumerable<string> books) =>
        Assert.All(await Outcomes(books), outcome => Assert.Equal($"{status} ", outcome));

    private async Task<List<string>> Outcomes(IEnumerable<string> books)
    {
        var all = (await List()).ToDictionary(book => (string)book["path"]);
        return [.. books.Select(book => $"{all[book]["status"]} {all[book]["ids"]["comicvine"]}")];
    }

    private sealed class NoPictures : ICoverFetcher
    {
        public Task<CoverHash> HashAsync(Uri picture, CancellationToken token) => Task.FromResult<CoverHash>(null);
    }
}
