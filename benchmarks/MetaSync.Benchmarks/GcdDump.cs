using System.Diagnostics;
using MetaSync.Testing;
using MetaSync.Testing.Gcd;

namespace MetaSync.Benchmarks;

/// <summary>The installed command as a whole process, against a dump that is in the system's cache.</summary>
internal static class GcdDump
{
    public static async Task<List<Figure>> MeasureAsync(
        string command,
        int files = 20_000,
        int issues = 2_000_000,
        int seed = 1001
    )
    {
        Console.Error.WriteLine("Making a dump and its library");
        using var bench = new Workbench();
        var api = bench.Use(new GcdStandIn(bench.Clock));
        var dump = Path.Combine(bench.Folder, "gcd.db");
        var library = new DumpLibrary(bench, files, seed);
        DumpBuilder.Write(dump, new DumpFiller(library.Listed, seed).UpTo(issues));
        bench.SwitchOff(bench.Metron);
        bench.Variables["METASYNC_Sources__Gcd__DumpPath"] = dump;
        bench.Variables["METASYNC_Matching__Language"] = "en";

        await TimeAsync("scan", bench.Library);
        var indexing = await TimeAsync("search", library.Listed[0].Name);
        var matching = await TimeAsync("match");
        var (tally, twins) = await library.TallyAsync();
        var (requests, listed) = (api.Log.Count + bench.Metron.Log.Count, tally.Right.Count + tally.Missed.Count);
        var gigabytes = new FileInfo(dump).Length / 1e9;
        return
        [
            new($"Indexing a dump of {issues:N0} issues with no index", $"{indexing:0.0} s ({gigabytes:0.00} GB)"),
            new(
                $"`match` of {files:N0} files against it",
                $"{matching:0.0} s, {requests} requests",
                "under 60 s, no request",
                matching < 60 && requests == 0
            ),
            new(
                "… matched unattended, of those that it has",
                $"{100.0 * tally.Right.Count / listed:0.0}% ({tally.Right.Count:N0} of {listed:N0})"
            ),
            new(
                "… wrong matches",
                $"{tally.Wrong.Count}, of which {twins} to a twin of the same title, number and year",
                "0",
                tally.Wrong.Count == 0
            ),
        ];

        async Task<double> TimeAsync(params string[] arguments)
        {
            Console.Error.WriteLine($"Timing {arguments[0]}");
            var watch = Stopwatch.StartNew();
            (await bench.RunProcessAsync(command, arguments)).EnsureDone();
            return watch.Elapsed.TotalSeconds;
        }
    }
}
