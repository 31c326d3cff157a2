using MetaSync.Testing.Terminals;
using MetaSync.Tests.Catalog;

namespace MetaSync.Tests.Tui;

/// <summary>A test that presses keys and reads the screen.</summary>
public abstract class UiTest : ReadingTest
{
    protected HeadlessUi Open(int width = 80, int height = 24) => new(Bench, width, height, "tui");

    protected HeadlessUi OpenWide() => Open(200, 60);

    /// <summary>Files with no year and no cover, of a title that two series have.</summary>
    protected (FakeSeries Old, FakeSeries New, List<string> Books) DoubtfulRun(string title, int files)
    {
        var (old, young) = (Data.AddRun(title, 1984, files + 1), Data.AddRun(title, 2011, files + 1));
        return (
            old,
            young,
            [.. Enumerable.Range(1, files).Select(number => Bench.Comic($"{title}/{title} {number:000}.cbz"))]
        );
    }
}
