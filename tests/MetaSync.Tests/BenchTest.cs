using System.Text.Json.Nodes;

namespace MetaSync.Tests;

/// <summary>A test that drives the command, on real files, real SQLite and the stand-in.</summary>
public abstract class BenchTest : IDisposable
{
    protected Workbench Bench { get; } = new();

    protected MetronStandIn Metron => Bench.Metron;

    protected MetronData Data => Metron.Data;

    protected int Requests => Metron.Log.Count;

    protected LeapingClock Clock => (LeapingClock)Bench.Clock;

    public void Dispose()
    {
        Bench.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task<Outcome> Run(int expectedStatus, params string[] arguments)
    {
        var outcome = await Bench.RunAsync(arguments);
        Assert.True(
            outcome.Status == expectedStatus,
            $"Status {outcome.Status}, not {expectedStatus}: {outcome.Error}"
        );
        Assert.DoesNotContain("   at ", outcome.Error);
        return outcome;
    }

    protected Task<Outcome> Run(params string[] arguments) => Run(0, arguments);

    protected Task<Outcome> Scan(int expectedStatus = 0) => Run(expectedStatus, "scan", Bench.Library);

    protected Task<Outcome> Sync(int expectedStatus = 0) => Run(expectedStatus, "sync", Bench.Library);

    protected async Task<Outcome> Identify()
    {
        await Scan();
        return await Run("match");
    }

    protected async Task<List<JsonNode>> List(params string[] query) => (await Run(["ls", "--json", .. query])).Json();

    protected async Task<JsonNode> Show(string book) => Assert.Single((await Run("show", book, "--json")).Json());

    protected async Task<string> Shown(string book, string name) => (await Show(book))[name]?.ToString();

    /// <summary>Files named for the issues, each with its issue's cover.</summary>
    protected List<string> Own(IEnumerable<FakeIssue> issues, Func<FakeIssue, string> name = null) =>
        [
            .. issues.Select(issue =>
                Bench.Comic(
                    name?.Invoke(issue)
                        ?? $"{issue.Series.Name}/{issue.Series.Name} "
                            + $"{issue.Number.PadLeft(3, '0')} ({issue.CoverDate.Year}).cbz",
                    issue.Cover
                )
            ),
        ];

    protected async Task AssertIs(FakeIssue issue, string book)
    {
        var shown = await Show(book);
        Assert.True(
            ("matched", $"{issue.Id}") == ((string)shown["status"], (string)shown["ids"]["metron"]),
            $"Not {issue.Id}: {shown}"
        );
    }

    protected async Task AssertAre(IEnumerable<FakeIssue> issues, IEnumerable<string> books)
    {
        var ids = (await List()).ToDictionary(book => (string)book["path"], book => (string)book["ids"]["metron"]);
        Assert.Equal(issues.Select(issue => $"{issue.Id}"), books.Select(book => ids[book]));
    }

    protected async Task AssertNoIssue(string status, string book)
    {
        var shown = await Show(book);
        Assert.True(
            (status, null) == ((string)shown["status"], (string)shown["ids"]["metron"]),
            $"Not {status}: {shown}"
        );
    }
}
