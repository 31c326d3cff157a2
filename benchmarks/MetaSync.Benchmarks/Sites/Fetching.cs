using System.Diagnostics;
using System.Globalization;
using MetaSync.Testing;
using MetaSync.Testing.Sites;

namespace MetaSync.Benchmarks.Sites;

/// <summary>The installed tool saves a story from a site on loopback, with no pace.</summary>
internal static class Fetching
{
    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Fetching pages");
        return
        [
            await MeasureAsync(
                command,
                "A story of 1,000 pages by plain HTTP: pages a second · peak memory",
                1000,
                isBrowserOnly: false
            ),
            await MeasureAsync(command, "… of 100 pages that only the browser may fetch", 100, isBrowserOnly: true),
        ];
    }

    private static async Task<Figure> MeasureAsync(string command, string what, int pages, bool isBrowserOnly)
    {
        using var bench = new Workbench(TimeProvider.System);
        var site = bench.NewSite().Story(pages);
        var text = string.Concat(
            Enumerable.Repeat("<p>The tide rose over the quay, and the ferry did not come.</p>", 300)
        );
        Enumerable.Range(1, pages).ToList().ForEach(page => site.Page($"/story/{page}", $"<div id=text>{text}</div>"));
        _ = isBrowserOnly ? new Gatekeeper(site, Passage.ByItself) { TakesOnlyBrowsers = true } : null;
        bench.Provide("tales.json", site.StoryProvider());

        var (watch, peak) = (Stopwatch.StartNew(), 0L);
        var getting = bench.RunProcessAsync(command, "get", site.Url("/story"), "--out", bench.Library);
        while (await Task.WhenAny(getting, Task.Delay(500)) != getting)
        {
            peak = Math.Max(peak, Machine.ProcessesWith(bench.Library).Sum(Kilobytes));
        }

        (await getting).EnsureDone();
        return new(what, $"{pages / watch.Elapsed.TotalSeconds:0.0} · {peak / 1024} MB");
    }

    /// <summary>Of a process and all under it. What they share counts once.</summary>
    private static long Kilobytes(int process) =>
        Machine
            .Read(process, "smaps_rollup")
            .Split('\n')
            .Where(line => line.StartsWith("Pss:", StringComparison.Ordinal))
            .Sum(line => long.Parse(line[4..^2], CultureInfo.InvariantCulture))
        + Process
            .GetProcesses()
            .Where(other => Machine.Read(other.Id, "status").Contains($"PPid:\t{process}\n", StringComparison.Ordinal))
            .Sum(child => Kilobytes(child.Id));
}
