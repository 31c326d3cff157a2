using MetaSync.Testing;
using MetaSync.Testing.Libraries;

namespace MetaSync.Benchmarks;

/// <summary>Two real processes on one home, in real time, with the burst window shortened to two seconds.</summary>
internal static class Sharing
{
    public static async Task<Figure> MeasureAsync(string command)
    {
        Console.Error.WriteLine("Syncing in two processes at once");
        using var bench = new Workbench(TimeProvider.System);
        bench.Metron.Gate.Burst.Length = TimeSpan.FromSeconds(2);
        bench.Variables["METASYNC_Sources__Metron__MinuteWindow"] = "2s";
        _ = new SampleLibrary(bench, files: 400, seed: 1);

        var outcomes = await Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => bench.RunProcessAsync(command, "sync", bench.Library, "--json"))
        );

        var sent = Array.ConvertAll(outcomes, outcome => (int)outcome.EnsureDone().Json()[0]["requests"]!);
        var throttled = bench.Metron.Count(429);
        return new(
            "429s, with two processes at once",
            $"{throttled}, in {sent[0]} + {sent[1]} requests",
            "0",
            throttled == 0
        );
    }
}
