using MetaSync.Testing;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Metron;

namespace MetaSync.Benchmarks;

/// <summary>Accuracy and cost, against Metron's real limits on a fake clock.</summary>
internal static class Identification
{
    public const int Files = 2000;

    /// <summary>No rule was tuned on these libraries. Use others with <c>misses</c>, and keep it so.</summary>
    private static readonly int[] Seeds = [.. Enumerable.Range(1001, 10)];

    /// <summary>The three versions of the server take turns.</summary>
    public static Era EraOf(int seed) => (Era)(seed % 3);

    public static async Task<List<Figure>> MeasureAsync()
    {
        var trials = new List<Trial>();
        foreach (var seed in Seeds)
        {
            Console.Error.WriteLine($"Identifying library {trials.Count + 1} of {Seeds.Length}");
            trials.Add(await TryAsync(seed));
        }

        var (right, listed) = (trials.Sum(trial => trial.Right), trials.Sum(trial => trial.Listed));
        var runs = trials.Average(trial => trial.Runs);
        var worst = trials.Min(trial => 100.0 * trial.Right / trial.Listed);
        var (wrong, dearest) = (
            trials.Sum(trial => trial.Wrong),
            trials.Max(trial => trial.Identifying) / (double)Files
        );
        var (second, throttled) = (trials.Max(trial => trial.SecondSync), trials.Sum(trial => trial.Throttled));
        return
        [
            new(
                "Libraries",
                $"{trials.Count} of {Files:N0} files, in about {runs:0} runs and {NamingStyle.All.Count} naming styles"
            ),
            new(
                "Matched unattended, of those that Metron has",
                $"{100.0 * right / listed:0.00}% ({right:N0} of {listed:N0}); worst library {worst:0.00}%",
                "99%",
                worst >= 99
            ),
            new("Wrong matches", $"{wrong} in {trials.Count * Files:N0} files", "0", wrong == 0),
            new(
                "Requests to identify, per file",
                $"{trials.Average(trial => trial.Identifying) / Files:0.000}; worst library {dearest:0.000}",
                "0.22 or fewer",
                dearest <= 0.22
            ),
            new(
                "Requests for a whole first `sync`, per file",
                $"{trials.Average(trial => trial.FirstSync) / Files:0.00}"
            ),
            new("Requests for a second `sync` with nothing changed", $"{second}", "3 or fewer", second <= 3),
            new("429s in all of the above", $"{throttled}", "0", throttled == 0),
        ];
    }

    private static async Task<Trial> TryAsync(int seed)
    {
        using var bench = new Workbench();
        bench.Metron.Era = EraOf(seed);
        var library = new SampleLibrary(bench, Files, seed);
        await CostOfAsync("scan", bench.Library);
        var identifying = await CostOfAsync("match");
        var first = identifying + await CostOfAsync("sync");
        var second = await CostOfAsync("sync");
        var tally = await library.TallyAsync();
        return new(
            library.Runs,
            library.Files.Count(file => file.IsListed),
            tally.Right.Count,
            tally.Wrong.Count,
            identifying,
            first,
            second,
            bench.Metron.Count(429)
        );

        async Task<int> CostOfAsync(params string[] arguments)
        {
            var before = bench.Metron.Log.Count;
            (await bench.RunAsync(arguments)).EnsureDone();
            return bench.Metron.Log.Count - before;
        }
    }

    private sealed record Trial(
        int Runs,
        int Listed,
        int Right,
        int Wrong,
        int Identifying,
        int FirstSync,
        int SecondSync,
        int Throttled
    );
}
