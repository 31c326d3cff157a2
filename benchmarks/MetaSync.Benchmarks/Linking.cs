using System.Diagnostics;
using MetaSync.Testing;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Gcd;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Metron;

namespace MetaSync.Benchmarks;

/// <summary>How many links a sync makes and how many are wrong; and what <c>resolve</c> costs.</summary>
internal static class Linking
{
    private const int Ids = 10_000;
    private const int Repeats = 7;

    /// <summary>No rule was tuned on these libraries.</summary>
    private static readonly int[] Seeds = [1001, 1002, 1003];

    public static async Task<List<Figure>> MeasureLinksAsync()
    {
        var trials = await Seeds.ToAsyncEnumerable().Select((seed, _, _) => SyncAsync(seed)).ToListAsync();
        var (wrong, known, listed) = (
            trials.Sum(trial => trial.Wrong),
            trials.Sum(trial => trial.Known),
            trials.Sum(trial => trial.Listed)
        );
        var (links, inferred) = (trials.Sum(trial => trial.Links), trials.Sum(trial => trial.Inferred));
        return
        [
            new(
                "Wrong links after `sync` with three databases",
                $"{wrong} of {links:N0}, {inferred:N0} of them inferred",
                "0",
                wrong == 0
            ),
            new(
                "… books' ids that were found, of those that the databases have",
                $"{100.0 * known / listed:0.00}% ({known:N0} of {listed:N0})"
            ),
        ];
    }

    public static async Task<List<Figure>> MeasureResolveAsync(string command)
    {
        Console.Error.WriteLine("Resolving ids");
        using var bench = new Workbench();
        var catalog = new SampleLibrary(bench, files: 0, Seeds[0]).Catalog.ToArray();
        var comicVine = bench.Use(new ComicVineStandIn(bench.Clock));
        Array.ForEach(catalog, series => comicVine.Data.Copy(series));
        new Random(Seeds[0]).Shuffle(catalog);
        var issues = catalog.SelectMany(series => series.Issues).Take(Ids).ToList();
        var list = bench.Write(
            "../ids.txt",
            string.Join('\n', issues.Select(issue => $"comicvine:{issue.ComicVineId}"))
        );

        var first = (await bench.RunAsync("resolve", "--from", list, "--json", "--wait")).EnsureDone().Json();
        var (spent, times) = (Requests(), new List<double>());
        var found = first
            .Zip(issues, (result, issue) =>
                (string?)result["ids"]!["metron"] is { } id ? id == $"{issue.Id}" : (bool?)null
            )
            .ToList();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var watch = Stopwatch.StartNew();
            (await bench.RunProcessAsync(command, "resolve", "--from", list, "--json")).EnsureDone();
            times.Add(watch.Elapsed.TotalSeconds);
        }

        var (median, more) = (times.Order().ElementAt(Repeats / 2), Requests() - spent);
        var (right, wrong) = (found.Count(each => each is true), found.Count(each => each is false));
        return
        [
            new(
                "`resolve` of 10,000 Comic Vine ids to Metron's, from an empty catalog",
                $"{right:N0} found, {wrong} wrong, {spent / (double)Ids:0.000} requests an id",
                "0 wrong",
                wrong == 0
            ),
            new(
                "`resolve` of 10,000 ids that the catalog holds",
                $"{median:0.00} s (median of {Repeats}; {times.Min():0.00} to {times.Max():0.00}), {more} requests",
                "under 2 s, no request",
                median < 2 && more == 0
            ),
        ];

        int Requests() => bench.Metron.Log.Count + comicVine.Log.Count;
    }

    private static async ValueTask<Trial> SyncAsync(int seed)
    {
        Console.Error.WriteLine($"Linking library {seed}");
        using var bench = new Workbench();
        bench.Metron.Era = Identification.EraOf(seed);
        var library = new SampleLibrary(bench, Identification.Files, seed);
        var truth = Fill(bench, library, new(seed));

        (await bench.RunAsync("sync", bench.Library, "--wait")).EnsureDone();

        var links = (await bench.RunAsync("links", "export", "--json")).Json();
        var books = (await bench.RunAsync("ls", "--json"))
            .Json()
            .ToDictionary(
                book => (string)book["path"]!,
                book => book["ids"]!.AsObject().Select(id => $"{id.Key}:{id.Value}").ToList()
            );
        var idsOf = truth.ToLookup(id => id.Value, id => id.Key);
        var wrongInBooks = library.Files.Sum(file => books[file.Path].Count(id => truth[id] != file.Issue));
        return new(
            links.Count,
            links.Count(link => (string?)link["basis"] is "inferred"),
            Wrong: wrongInBooks + links.Count(link => truth[(string)link["from"]!] != truth[(string)link["to"]!]),
            Known: library.Files.Sum(file => books[file.Path].Intersect(idsOf[file.Issue]).Count()),
            Listed: library.Files.Sum(file => idsOf[file.Issue].Count())
        );
    }

    /// <summary>
    /// Each database lacks one series in twelve, and not the same ones. Metron states Comic Vine's ids for half of the
    /// series, and never GCD's. One series in five has a translation of the same name, year and dates in GCD.
    /// </summary>
    /// <returns>What each id truly names.</returns>
    private static Dictionary<string, object> Fill(Workbench bench, SampleLibrary library, Random random)
    {
        var (comicVine, gcd, truth) = (
            bench.Use(new ComicVineStandIn(bench.Clock)),
            new GcdData(),
            new Dictionary<string, object>()
        );
        var inMetron = bench.Metron.Data.Series.ToHashSet();
        foreach (var series in library.Catalog)
        {
            Note(
                series,
                "metron",
                inMetron.Contains(series) ? (series.Id, series.Issues.Select(issue => issue.Id)) : null
            );
            var volume = random.Next(12) > 0 ? comicVine.Data.Copy(series) : null;
            Note(series, "comicvine", volume is null ? null : (volume.Id, volume.Issues.Select(issue => issue.Id)));
            if (volume is null || random.Next(2) == 0)
            {
                series.ComicVineId = null;
                series.Issues.ForEach(issue => issue.ComicVineId = null);
            }

            var listed = random.Next(12) > 0 ? Copy(series, series.Publisher, "en") : null;
            Note(series, "gcd", listed is null ? null : (listed.Id, listed.Issues.Select(issue => issue.Id)));
            if (random.Next(5) == 0 && Copy(series, "Éditions du Phare", "fr") is var french)
            {
                truth[$"gcd:series:{french.Id}"] = french;
                french.Issues.ForEach(issue => truth[$"gcd:{issue.Id}"] = issue);
            }
        }

        var dump = Path.Combine(bench.Folder, "gcd.db");
        DumpBuilder.Write(dump, gcd.Series);
        (bench.Variables["METASYNC_Sources__Gcd__DumpPath"], bench.Variables["METASYNC_Sources__Gcd__Enabled"]) = (
            dump,
            "true"
        );
        bench.Variables["METASYNC_Sources__ComicVine__FetchCredits"] = "false";
        bench.Variables["METASYNC_Matching__Language"] = "en";
        return truth;

        void Note(FakeSeries series, string source, (int Series, IEnumerable<int> Issues)? ids)
        {
            if (ids is var (own, issues))
            {
                truth[$"{source}:series:{own}"] = series;
                issues.Zip(series.Issues).ToList().ForEach(pair => truth[$"{source}:{pair.First}"] = pair.Second);
            }
        }

        GcdSeries Copy(FakeSeries series, string publisher, string language)
        {
            var copy = gcd.AddRun(series.Name, series.YearBegan, issues: 0, publisher, language);
            series.Issues.ForEach(issue => gcd.AddIssue(copy, issue.Number, GcdData.KeyDate(issue.CoverDate)));
            return copy;
        }
    }

    private sealed record Trial(int Links, int Inferred, int Wrong, int Known, int Listed);
}
