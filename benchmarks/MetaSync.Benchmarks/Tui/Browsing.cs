using System.Diagnostics;
using System.Globalization;
using MetaSync.Testing;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Terminals;

namespace MetaSync.Benchmarks.Tui;

/// <summary>
/// The installed tool's terminal UI on 200,000 books, in tmux at 200 by 60. A time runs from the sending of a key until
/// tmux's screen shows its result.
/// </summary>
internal sealed class Browsing(Workbench bench, string command)
{
    private const int Books = 200_000;
    private const int Starts = 7;
    private const int Keys = 300;
    private const int HeadingRow = 1;

    /// <summary>Each is timed at its last key, which changes what it finds.</summary>
    private static readonly string[] Filters =
    [
        "m",
        "bat",
        "spider",
        "x-men year:1991",
        "publisher:press publisher:7",
        "writer:12",
        "title:777",
        "avengers number:12",
        "year:1986..1990",
        "zz",
    ];

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Making and scanning 200,000 books");
        using var bench = new Workbench(TimeProvider.System);
        LargeLibrary.Write(bench, Books);
        (await bench.RunProcessAsync(command, "scan", bench.Library)).EnsureDone();
        return await new Browsing(bench, command).MeasureAsync();
    }

    public async Task<List<Figure>> MeasureAsync()
    {
        Console.Error.WriteLine("Timing the terminal UI");
        (bench.Metron.Gate.Burst.Limit, bench.Metron.Gate.Daily.Limit) = (1_000_000, 1_000_000);
        var starts = Enumerable.Range(0, Starts).Select(_ => TimeStart()).ToList();
        var (frame, rows) = (
            new Times(starts.Select(start => start.Frame)),
            new Times(starts.Select(start => start.Rows))
        );

        using var terminal = new Tmux(bench, 200, 60).Type(command).Press("Enter").Awaits("200,000 books");
        var quiet = TimeKeys(terminal);
        var filters = new List<(double Rows, double Count)>();
        foreach (var filter in Filters)
        {
            filters.Add(await TimeFilterAsync(terminal, filter));
        }

        var filtered = new Times(filters.Select(filter => filter.Rows));
        var counted = new Times(filters.Select(filter => filter.Count));
        var beside = TimeKeysBesideSync(terminal);
        var browsing = PeakMegabytes(terminal);
        var syncing = TimeKeys(terminal.Press("S").Awaits("⟳ Sync"));
        var peak = PeakMegabytes(terminal.Awaits("⟳ Sync  Identifying"));
        End(terminal);
        return
        [
            new(
                "Terminal UI, 200,000 books: first frame",
                $"{frame.Median:0} ms (median of {Starts}; at most {frame.Most:0})",
                "under 1 s",
                frame.Median < 1000
            ),
            new("… with the first books in it", $"{rows.Median:0} ms (at most {rows.Most:0})"),
            new(
                "… a key to its frame at the 95th percentile, with a sync in another process · in its own",
                $"{beside.High:0} · {syncing.High:0} ms (of {Keys} keys; at most {beside.Most:0} · {syncing.Most:0})",
                "under 50 ms",
                Math.Max(beside.High, syncing.High) < 50
            ),
            new("… the same with no sync", $"{quiet.High:0} ms"),
            new(
                "… a filter's last key to its first screen of books",
                $"{filtered.Median:0} ms (median of {Filters.Length} filters; at most {filtered.Most:0})",
                "under 100 ms",
                filtered.Most < 100
            ),
            new("… and to their count", $"{counted.Median:0} ms (at most {counted.Most:0})"),
            new("… peak memory, browsing · with its own sync", $"{browsing} · {peak} MB", "under 300 MB", peak < 300),
        ];
    }

    private static double Time(Action work)
    {
        var watch = Stopwatch.StartNew();
        work();
        return watch.Elapsed.TotalMilliseconds;
    }

    /// <summary>Its sync would otherwise still be writing while the bench is cleared away.</summary>
    private static void End(Tmux terminal)
    {
        using var process = Process.GetProcessById(terminal.Child!.Value);
        process.Kill();
        terminal.Awaits(_ => terminal.Child is null, "Its end");
    }

    private static int PeakMegabytes(Tmux terminal) =>
        int.Parse(
            File.ReadLines($"/proc/{terminal.Child}/status")
                .Single(line => line.StartsWith("VmHWM", StringComparison.Ordinal))[6..^2],
            CultureInfo.InvariantCulture
        ) / 1024;

    /// <summary>
    /// Space marks a book and moves on, so each press has a frame of its own, with a count that tells it.
    /// </summary>
    private static Times TimeKeys(Tmux terminal)
    {
        var random = new Random(1);
        var times = new Times(
            Enumerable
                .Range(1, Keys)
                .Select(marked =>
                {
                    Thread.Sleep(random.Next(60, 140));
                    return Time(() => terminal.Press("Space").AwaitsInRow(HeadingRow, $" {marked} marked"));
                })
        );
        terminal.Press("a g").Awaits(screen => !screen.Contains(" marked", StringComparison.Ordinal), "No mark");
        return times;
    }

    private Times TimeKeysBesideSync(Tmux terminal)
    {
        using var sync = bench.Start(command, "sync");
        sync.BeginErrorReadLine();
        while (bench.Metron.Log.Count == 0 && !sync.HasExited)
        {
            Thread.Sleep(100);
        }

        var times = TimeKeys(terminal);
        if (sync.HasExited)
        {
            throw new InvalidOperationException("The sync ended before the last key.");
        }

        sync.Kill();
        return times;
    }

    private (double Frame, double Rows) TimeStart()
    {
        using var terminal = new Tmux(bench, 200, 60).Type(command);
        var frame = Time(() => terminal.Press("Enter").Awaits("q Quit"));
        var rows = Time(() => terminal.Awaits("Tide "));
        terminal.Press("q").Awaits(_ => terminal.Child is null, "Its end");
        return (frame, frame + rows);
    }

    private async Task<(double Rows, double Count)> TimeFilterAsync(Tmux terminal, string filter)
    {
        var count = (await bench.RunAsync(["ls", "--json", .. filter.Split(' ')])).Out.Count('\n');
        terminal.Press("/").Awaits("year:1986..1990 publisher:dc").Type(filter[..^1]);
        await Task.Delay(TimeSpan.FromSeconds(1.5));
        var heading = $" books · /{filter} ─";
        var rows = Time(() => terminal.Type(filter[^1..]).AwaitsInRow(HeadingRow, heading));
        var counted = Time(() =>
            terminal.AwaitsInRow(HeadingRow, FormattableString.Invariant($" {count:N0}{heading}"))
        );
        terminal.Press("Escape").Awaits(" 200,000 books ─");
        return (rows, rows + counted);
    }

    private sealed class Times(IEnumerable<double> milliseconds)
    {
        private readonly List<double> _sorted = [.. milliseconds.Order()];

        public double Median => _sorted[_sorted.Count / 2];

        /// <summary>The 95th percentile.</summary>
        public double High => _sorted[_sorted.Count * 95 / 100];

        public double Most => _sorted[^1];
    }
}
