using MetaSync.Testing.Books;
using MetaSync.Tests.Catalog;

namespace MetaSync.Tests.Server.Casting;

/// <summary>A test with one renderer that discovery finds, on loopback.</summary>
public abstract class CastingTest : ReadingTest, IDisposable
{
    protected CastingTest()
    {
        Ssdp.Locations.Add(Screen.BaseUrl);
        Bench.Variables["METASYNC_Casting__SsdpAddress"] = Ssdp.Address;
    }

    internal RendererStandIn Screen { get; } = new();

    internal SsdpStandIn Ssdp { get; } = new();

    void IDisposable.Dispose()
    {
        Ssdp.Dispose();
        Screen.Dispose();
        Dispose();
        GC.SuppressFinalize(this);
    }

    internal static List<byte[]> Pages { get; } = [.. Enumerable.Range(1, 4).Select(n => Pictures.Of($"p{n}", ".png"))];

    internal static IEnumerable<int> NumbersOf(IEnumerable<byte[]> pictures) =>
        pictures.Select(picture => Pages.FindIndex(page => Pictures.Difference(page, picture) < 6) + 1);

    /// <summary>Book 1; by default of <see cref="Pages"/>.</summary>
    protected async Task<string> Book(params byte[][] pages)
    {
        var path = Comics.Zip(
            Bench.PathOf("Tin Harbor 001.cbz"),
            (pages is [] ? Pages : [.. pages]).Select((page, index) => ($"{index}.png", page))
        );
        await Scan();
        return path;
    }

    protected async Task<Outcome> Cast(int status, string lines, params string[] arguments)
    {
        var outcome = await Bench.RunAsync(["cast", .. arguments], lines.Replace(' ', '\n'), TestHost.Token);
        Assert.True(outcome.Status == status, $"Status {outcome.Status}, not {status}: {outcome.Error}");
        Assert.DoesNotContain("has a bug", outcome.Error);
        return outcome;
    }
}
