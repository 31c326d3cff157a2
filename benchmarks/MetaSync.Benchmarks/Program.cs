using System.Globalization;
using MetaSync.Benchmarks;
using MetaSync.Benchmarks.Changing;
using MetaSync.Benchmarks.Faults;
using MetaSync.Benchmarks.Making;
using MetaSync.Benchmarks.Reading;
using MetaSync.Benchmarks.Serving;
using MetaSync.Benchmarks.Sites;
using MetaSync.Benchmarks.Tui;
using MetaSync.Testing;

LoopbackOnly.Install();
switch (args)
{
    case ["record", var folder]:
        await Recordings.MakeAsync(folder);
        return 0;
    case [_, ..] when !Corpus.IsPresent:
        Console.Error.WriteLine($"Skipped: {Corpus.Absent}");
        return 0;
    case ["table", var command, .. var parts]:
        var figures = new List<Figure>();
        foreach (var (_, measure) in Parts(command).Where(part => parts is [] || parts.Contains(part.Name)))
        {
            figures.AddRange(await measure());
        }

        Figure.Print(figures);
        return 0;
    case ["stage", "large", var files]:
        await Rehearsal.StageLargeAsync(int.Parse(files, CultureInfo.InvariantCulture));
        return 0;
    case ["stage", var files]:
        await Rehearsal.StageAsync(int.Parse(files, CultureInfo.InvariantCulture));
        return 0;
    case ["misses", "manga", .. var seeds]:
        await MangaIdentification.PrintMissesAsync(seeds.Select(int.Parse));
        return 0;
    case ["misses", .. var seeds]:
        await Misses.PrintAsync(seeds.Select(int.Parse));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: table COMMAND [PART...] | stage [large] FILES | misses [manga] SEED... | record DIR"
        );
        return 2;
}

static (string Name, Func<Task<List<Figure>>> Measure)[] Parts(string command) =>
    [
        ("identify", async () => [.. await Identification.MeasureAsync(), await Sharing.MeasureAsync(command)]),
        ("comicvine", ComicVineIdentification.MeasureAsync),
        ("manga", MangaIdentification.MeasureAsync),
        ("links", Linking.MeasureLinksAsync),
        ("resolve", () => Linking.MeasureResolveAsync(command)),
        ("dump", () => GcdDump.MeasureAsync(command)),
        ("names", () => Task.FromResult<List<Figure>>([.. Names.Measure()])),
        ("scan", () => FirstScan.MeasureAsync(command)),
        ("kills", () => Kills.MeasureAsync(command)),
        ("disks", () => BadDisks.MeasureAsync(command)),
        ("faults", () => Sweep.MeasureAsync(command)),
        ("together", () => Together.MeasureAsync(command)),
        ("size", () => Size.MeasureAsync(command)),
        ("costs", async () => [await Costs.MeasureTimeAsync(command), await Costs.MeasureMemoryAsync(command)]),
        ("scrobble", () => Scrobbling.MeasureAsync(command)),
        ("komga", () => KomgaImport.MeasureAsync(command)),
        ("undo", async () => [await RoundTrip.MeasureAsync(command)]),
        ("tui", () => Browsing.MeasureAsync(command)),
        ("reconcile", () => Reconciling.MeasureAsync(command)),
        ("sites", () => Fetching.MeasureAsync(command)),
        ("download", () => KilledDownload.MeasureAsync(command)),
        ("convert", () => Converting.MeasureAsync(command)),
        ("serve", () => Crowd.MeasureAsync(command)),
    ];
