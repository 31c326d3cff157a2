using MetaSync.Testing;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Libraries;

namespace MetaSync.Benchmarks;

/// <summary>
/// Accuracy and cost with Comic Vine, alone and beside Metron, at both's real limits on a fake clock.
/// </summary>
internal static class ComicVineIdentification
{
    private const int Files = Identification.Files;

    /// <summary>No rule was tuned on these libraries.</summary>
    private static readonly int[] Seeds = [1001, 1002, 1003];

    public static async Task<List<Figure>> MeasureAsync()
    {
        var alone = await TryAllAsync(new());
        var lacking = await TryAllAsync(new() { LacksSeries = true });
        var blind = await TryAllAsync(new() { LacksSeries = true, RefusesPictures = true });
        var both = await TryAllAsync(new() { WithMetron = true });
        var tagged = await TryAllAsync(new() { WithMetron = true, IsTagged = true });
        var linked = 100.0 * tagged.Sum(trial => trial.InMetron) / tagged.Sum(trial => trial.Listed);
        return
        [
            Cost("Comic Vine alone: requests to identify, per file", alone, 0.13),
            new(
                "Comic Vine alone: cover pictures, per file",
                $"{alone.Average(trial => trial.Pictures) / Files:0.000}"
            ),
            Accuracy("Comic Vine alone: matched unattended · wrong", alone),
            Accuracy("The same, with one series in twelve absent from it", lacking),
            Accuracy("The same, with its pictures refused too", blind),
            Accuracy("Metron and Comic Vine together: matched unattended · wrong", both, least: 99),
            Cost("Tagged with Comic Vine ids, linked to Metron: requests to both, per file", tagged, 0.22),
            new(
                "The same: linked, of those that Metron has · wrong ids",
                $"{linked:0.00}% · {Wrong(tagged)}",
                "0 wrong",
                Wrong(tagged) == 0
            ),
        ];
    }

    private static int Wrong(List<Trial> trials) => trials.Sum(trial => trial.Wrong);

    private static Figure Cost(string what, List<Trial> trials, double most)
    {
        var dearest = trials.Max(trial => trial.Requests) / (double)Files;
        return new(
            what,
            $"{trials.Average(trial => trial.Requests) / Files:0.000}; worst library {dearest:0.000}",
            FormattableString.Invariant($"{most} or fewer"),
            dearest <= most
        );
    }

    private static Figure Accuracy(string what, List<Trial> trials, int least = 0)
    {
        var mean = 100 * trials.Average(trial => trial.Right) / Files;
        var worst = 100.0 * trials.Min(trial => trial.Right) / Files;
        return new(
            what,
            $"{mean:0.00}% of all files, worst library {worst:0.00}% · {Wrong(trials)}",
            least > 0 ? $"{least}% · 0" : "0 wrong",
            worst >= least && Wrong(trials) == 0
        );
    }

    private static async Task<List<Trial>> TryAllAsync(Setting setting)
    {
        Console.Error.WriteLine($"Identifying {Seeds.Length} libraries: {setting}");
        return await Seeds.ToAsyncEnumerable().Select((seed, _, _) => TryAsync(seed, setting)).ToListAsync();
    }

    private static async ValueTask<Trial> TryAsync(int seed, Setting setting)
    {
        using var bench = new Workbench();
        bench.Metron.Era = Identification.EraOf(seed);
        var library = new SampleLibrary(bench, Files, seed, setting.IsTagged ? ComicTaggerTags.Of : null);
        var comicVine = bench.Use(new ComicVineStandIn(bench.Clock) { RefusesPictures = setting.RefusesPictures });
        foreach (var series in setting.LacksSeries ? bench.Metron.Data.Series : library.Catalog)
        {
            comicVine.Data.Copy(series);
        }

        if (!setting.WithMetron)
        {
            bench.SwitchOff(bench.Metron);
        }

        (await bench.RunAsync("scan", bench.Library)).EnsureDone();
        (await bench.RunAsync("match", "--wait")).EnsureDone();
        var (inMetron, inComicVine) = (
            await library.TallyAsync(),
            await library.TallyAsync("comicvine", issue => issue.ComicVineId)
        );
        var wrong = inMetron.Wrong.Union(inComicVine.Wrong).ToList();
        return new(
            Right: inMetron.Right.Union(inComicVine.Right).Except(wrong).Count(),
            wrong.Count,
            InMetron: inMetron.Right.Count,
            Listed: library.Files.Count(file => file.IsListed),
            Requests: comicVine.Requests.Count + bench.Metron.Log.Count,
            comicVine.Pictures
        );
    }

    private sealed record Setting
    {
        public bool WithMetron { get; init; }

        public bool IsTagged { get; init; }

        /// <summary>Whether Comic Vine lacks the series that Metron lacks.</summary>
        public bool LacksSeries { get; init; }

        public bool RefusesPictures { get; init; }
    }

    private sealed record Trial(int Right, int Wrong, int InMetron, int Listed, int Requests, int Pictures);
}
