using MetaSync.Testing;
using MetaSync.Testing.Manga;

namespace MetaSync.Benchmarks;

/// <summary>Accuracy and cost for manga, against the three databases' limits on a fake clock.</summary>
internal static class MangaIdentification
{
    private const int Files = 2000;

    /// <summary>No rule was tuned on these libraries. Use others with <see cref="PrintMissesAsync"/>.</summary>
    private static readonly int[] Seeds = [.. Enumerable.Range(1001, 5)];

    public static async Task<List<Figure>> MeasureAsync()
    {
        var trials = new List<Trial>();
        foreach (var seed in Seeds)
        {
            Console.Error.WriteLine($"Identifying manga library {trials.Count + 1} of {Seeds.Length}");
            trials.Add(await TryAsync(seed));
        }

        var (files, listed) = (trials.Sum(trial => trial.Files), trials.Sum(trial => trial.Listed.Count));
        var right = trials.Sum(trial => trial.Tally.Right.Count);
        var worst = trials.Min(trial => 100.0 * trial.Tally.Right.Count / trial.Listed.Count);
        var rightByTitle = trials.SelectMany(trial => trial.Tally.Right).ToLookup(HasNamesake);
        var listedByTitle = trials.SelectMany(trial => trial.Listed).ToLookup(HasNamesake);
        var wrong = trials.Sum(trial => trial.Tally.Wrong.Count);
        var mislinked = trials.Sum(trial => trial.Tally.WronglyLinked.Count);
        var throttled = trials.Sum(trial => trial.Throttled);
        return
        [
            new("Manga libraries", $"{trials.Count}, with {files:N0} files in {MangaStyle.All.Count} naming styles"),
            new(
                "Manga matched unattended, of those that any database lists",
                $"{100.0 * right / listed:0.00}% ({right:N0} of {listed:N0}); worst library {worst:0.00}%",
                "99%",
                worst >= 99
            ),
            new("Of those, where one work has the title", Share(hasNamesake: false)),
            new("Of those, where two works have the title", Share(hasNamesake: true)),
            new("Manga: wrong matches", $"{wrong} in {files:N0} files", "0", wrong == 0),
            new(
                "Manga: files with a wrong link",
                $"{mislinked}, among {trials.Sum(trial => trial.Tally.Ids):N0} ids",
                "0",
                mislinked == 0
            ),
            new(
                "Manga: requests to identify, per file",
                $"{(double)trials.Sum(trial => trial.Identifying) / files:0.000}"
            ),
            new(
                "Manga: requests for a whole first `sync`, per file",
                $"{(double)trials.Sum(trial => trial.FirstSync) / files:0.000}"
            ),
            new("Manga: requests for a second `sync`", $"{trials.Max(trial => trial.SecondSync)}"),
            new("Manga: 429s", $"{throttled}", "0", throttled == 0),
        ];

        FormattableString Share(bool hasNamesake)
        {
            var (some, all) = (rightByTitle[hasNamesake].Count(), listedByTitle[hasNamesake].Count());
            return $"{100.0 * some / all:0.00}% ({some:N0} of {all:N0})";
        }
    }

    /// <summary>Prints the first file of each series that was not rightly matched.</summary>
    public static async Task PrintMissesAsync(IEnumerable<int> seeds)
    {
        foreach (var seed in seeds)
        {
            var tally = (await TryAsync(seed)).Tally;
            Console.WriteLine($"Library {seed}: {tally.Right.Count} right");
            Print("missed", tally.Missed);
            Print("WRONG", tally.Wrong);
            Print("WRONGLY LINKED", tally.WronglyLinked);
        }

        static void Print(string outcome, List<MangaFile> files)
        {
            foreach (var run in files.GroupBy(file => file.Work.Number))
            {
                Console.WriteLine($"  {run.Count()} {outcome}: {run.First().Path} of {run.First().Work.Romaji}");
            }
        }
    }

    private static bool HasNamesake(MangaFile file) =>
        KnownManga.Namesakes.Any(work => work.Romaji == file.Work.Romaji);

    private static async Task<Trial> TryAsync(int seed)
    {
        using var bench = new Workbench();
        var databases = new MangaDatabases(bench);
        var library = new MangaLibrary(bench, databases, Files, seed);
        await databases.AddRootAsync();
        await CostOfAsync("scan", bench.Library);
        var identifying = await CostOfAsync("match");
        var first = identifying + await CostOfAsync("sync");
        var second = await CostOfAsync("sync");
        return new(
            library.Files.Count,
            library.Files.FindAll(file => file.IsListed),
            await library.TallyAsync(),
            identifying,
            first,
            second,
            databases.All.Sum(database => database.Count(429))
        );

        async Task<int> CostOfAsync(params string[] arguments)
        {
            var before = databases.Requests;
            (await bench.RunAsync(arguments)).EnsureDone();
            return databases.Requests - before;
        }
    }

    private sealed record Trial(
        int Files,
        List<MangaFile> Listed,
        MangaTally Tally,
        int Identifying,
        int FirstSync,
        int SecondSync,
        int Throttled
    );
}
