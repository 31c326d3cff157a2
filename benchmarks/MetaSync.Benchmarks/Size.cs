using System.Globalization;
using MetaSync.Testing;
using MetaSync.Testing.Libraries;
using Microsoft.Data.Sqlite;

namespace MetaSync.Benchmarks;

/// <summary>The installed command as whole processes, on 20,000 files and on ten times as many.</summary>
internal sealed class Size(Workbench bench, string command)
{
    private const int Small = 20_000;
    private const int Large = 200_000;
    private const int MostMegabytes = 400;

    private static readonly string[][] Quick =
    [
        ["ls", "batman", "year:1986..1990"],
        ["ls", "writer:=writer 12"],
        ["show", "4242"],
        ["status"],
    ];

    /// <summary>Each of these goes through the whole library.</summary>
    private static readonly string[][] Thorough =
    [
        ["ls", "--json"],
        ["export"],
        ["stats"],
        ["gaps"],
        ["duplicates"],
        ["review", "--json"],
        ["write", "--dry-run"],
        ["organize", "--dry-run"],
    ];

    private readonly Dictionary<string, Cost> _costs = [];

    public static async Task<List<Figure>> MeasureAsync(string command)
    {
        var (small, large) = (await CostsAsync(command, Small), await CostsAsync(command, Large));
        var (rescan, find, rate) = (large["rescan"], large["find"], Large / large["matching"].Seconds);
        var heaviest = large.MaxBy(each => each.Value.Megabytes);
        return
        [
            new(
                "200,000 files: a rescan with nothing changed, against `find`",
                $"{rescan.Seconds / find.Seconds:0.0} times ({rescan.Seconds:0.00} s)",
                "3 or less",
                rescan.Seconds <= find.Seconds * 3
            ),
            .. Quick.Select(NameOf).Select(name => Within(name, large[name], 0.7)),
            Within("--help", large["--help"], 0.15),
            new(
                "… matching, without the server's time and the covers'",
                $"{rate:N0} files a second",
                "2,000",
                rate >= 2000
            ),
            new(
                "… the highest peak of memory below",
                $"{heaviest.Value.Megabytes:0} MB, of `{heaviest.Key}`",
                $"under {MostMegabytes} MB",
                heaviest.Value.Megabytes < MostMegabytes
            ),
            new(
                "Requests to match 20,000 · 200,000 files",
                $"{small["match"].Requests:N0} · {large["match"].Requests:N0}"
            ),
            .. Thorough
                .Select(NameOf)
                .Prepend("match")
                .Prepend("scan")
                .Select(name => new Figure($"`{name}` of 20,000 · 200,000 files", $"{small[name]} · {large[name]}")),
        ];

        static Figure Within(string name, Cost cost, double seconds) =>
            new(
                $"… `{name}`",
                $"{cost.Seconds:0.00} s",
                FormattableString.Invariant($"under {seconds} s"),
                cost.Seconds < seconds
            );
    }

    private static string NameOf(string[] arguments) => string.Join(' ', arguments);

    private static async Task<Dictionary<string, Cost>> CostsAsync(string command, int files)
    {
        Console.Error.WriteLine($"Making {files} files");
        using var bench = new Workbench(TimeProvider.System);
        LargeLibrary.Write(bench, files);
        (bench.Metron.Gate.Burst.Limit, bench.Metron.Gate.Daily.Limit) = (1_000_000, 1_000_000);
        return await new Size(bench, command).CostsAsync();
    }

    private async Task<Dictionary<string, Cost>> CostsAsync()
    {
        await TimeAsync("scan", 1, command, "scan", bench.Library);
        await TimeAsync("find", 5, "find", bench.Library, "-printf", "%s %T@");
        await TimeAsync("rescan", 5, command, "scan");
        await TimeMatchingAsync();
        foreach (var arguments in Quick.Append(["--help"]))
        {
            await TimeAsync(NameOf(arguments), 9, command, arguments);
        }

        foreach (var arguments in Thorough)
        {
            await TimeAsync(NameOf(arguments), 1, command, arguments);
        }

        return _costs;
    }

    /// <summary>The files are marked as having no cover, so that none is decoded.</summary>
    private async Task TimeMatchingAsync()
    {
        using (var connection = new SqliteConnection($"Data Source={bench.Home}/catalog.db;Pooling=false"))
        {
            using var mark = new SqliteCommand("UPDATE Files SET Covers = '[]'", connection);
            await connection.OpenAsync();
            await mark.ExecuteNonQueryAsync();
        }

        var cost = await TimeAsync("match", 1, command, "match");
        _costs["matching"] = cost with { Seconds = cost.Seconds - bench.Metron.Busy.TotalSeconds };
    }

    /// <summary>Notes the run with the median time.</summary>
    private async Task<Cost> TimeAsync(string name, int repeats, string program, params string[] arguments)
    {
        var runs = new List<Cost>();
        while (runs.Count < repeats)
        {
            var requests = bench.Metron.Log.Count;
            var outcome = await bench.RunProcessAsync(
                "sh",
                ["-c", """exec time --format='%e %M' "$@" > /dev/null""", "sh", program, .. arguments]
            );
            var last = (outcome.Status is 3 ? outcome : outcome.EnsureDone()).ErrorLines[^1];
            var parts = Array.ConvertAll(last.Split(' '), part => double.Parse(part, CultureInfo.InvariantCulture));
            runs.Add(new(parts[0], parts[1] * 1024 / 1e6, bench.Metron.Log.Count - requests));
        }

        _costs[name] = runs.OrderBy(run => run.Seconds).ElementAt(repeats / 2);
        Console.Error.WriteLine($"{name}: {_costs[name]}");
        return _costs[name];
    }

    private sealed record Cost(double Seconds, double Megabytes, int Requests)
    {
        public override string ToString() => FormattableString.Invariant($"{Seconds:0.0} s, {Megabytes:0} MB");
    }
}
