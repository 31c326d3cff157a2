using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Sources.Gcd;

/// <summary>A test with GCD as the only source: its API, or its dump once one is written.</summary>
public abstract class GcdTest : BenchTest
{
    protected GcdTest()
    {
        Api = Bench.Use(new GcdStandIn(Bench.Clock));
        Bench.SwitchOff(Metron);
    }

    protected static CancellationToken Token => TestHost.Token;

    protected GcdStandIn Api { get; }

    protected GcdData Gcd => Api.Data;

    /// <summary>In a folder whose name means something in a URI.</summary>
    protected string DumpPath => Path.Combine(Bench.Folder, "dumps #1 100%25", "gcd.db");

    protected IEnumerable<string> Asked => Api.Log.Select(exchange => Uri.UnescapeDataString($"{exchange.Call}"));

    protected void Set(string setting, string value) => Bench.Variables[$"METASYNC_Sources__Gcd__{setting}"] = value;

    /// <summary>Each dump has a later time than the one before, however coarse the file system's clock.</summary>
    protected void WriteDump()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(DumpPath));
        DumpBuilder.Write(DumpPath, Gcd.Series);
        Clock.Advance(TimeSpan.FromHours(1));
        File.SetLastWriteTimeUtc(DumpPath, Clock.GetUtcNow().UtcDateTime);
        Set("DumpPath", DumpPath);
    }

    protected List<string> Own(IEnumerable<GcdIssue> issues, string tags = null) =>
        [
            .. issues.Select(issue =>
                Bench.Comic(
                    $"{issue.Series.Name}/{issue.Series.Name} "
                        + $"{issue.Number.PadLeft(3, '0')} ({issue.KeyDate[..4]}).cbz",
                    comicInfo: tags
                )
            ),
        ];

    protected Task AssertIs(GcdIssue issue, string book) => AssertAre([issue], [book]);

    protected async Task AssertAre(IEnumerable<GcdIssue> issues, IEnumerable<string> books)
    {
        var shown = (await List()).ToDictionary(
            book => (string)book["path"],
            book => $"{book["status"]} {book["ids"]["gcd"]}"
        );
        Assert.Equal(issues.Select(issue => $"matched {issue.Id}"), books.Select(book => shown[book]));
    }
}
