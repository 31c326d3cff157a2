using System.CommandLine;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Reading;
using MetaSync.Formats;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class ImportReadsCommand : MetaSyncCommand
{
    private const int MostPaths = 20;

    private readonly Argument<string?> _from = new("FROM")
    {
        Description = "komga, kavita, metron, or the path of ComicRack's ComicDb.xml. With none, all that have a login",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string[]> _map = new("--map")
    {
        Description = "A folder in ComicDb.xml, and where it is here",
        HelpName = "THEIRS=OURS",
    };

    public ImportReadsCommand()
        : base(
            "import",
            "Bring in reads, progress and ratings. Nothing is sent",
            "reads import komga --dry-run",
            "reads import ComicDb.xml --map \"J:\\Comics=/mnt/Comics\""
        )
    {
        Add(_from);
        Add(_map);
    }

    public override string Guide =>
        """
            The other side's folders are found by the files that both have, and are shown. --dry-run keeps nothing.
            A first import becomes the other trackers' backlog, which `metasync scrobble` offers.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, from) = (await run.OpenForReadsAsync(token), run.Get(_from));
        var isFile = from is not null && (File.Exists(from) || from.AsSpan().ContainsAny("./\\"));
        foreach (
            var import in isFile ? [FromFile(run, store, from!)] : await FromTrackersAsync(run, store, from, token)
        )
        {
            Print(run, import);
        }

        if (run.IsDryRun)
        {
            run.Screen.Note("Nothing was kept.");
        }

        ExchangeJob.Advise(run, new(new OutboxView(store).Count(DateTimeOffset.MaxValue)));
        return run.Stops.Report() ?? ExitStatus.Done;
    }

    private static void Print(Invocation run, ImportReport import)
    {
        if (run.WantsJson)
        {
            run.Screen.Json(import.ToJson());
            return;
        }

        import.DescribeFolders().Prepend(import.Describe()).ToList().ForEach(run.Screen.Line);
        import
            .Unplaced.Take(MostPaths)
            .ToList()
            .ForEach(path => run.Screen.Note($"{path}: no book in the catalog is this one."));
        if (import.Unplaced.Count > MostPaths)
        {
            run.Screen.Note($"And {Words.Figure(import.Unplaced.Count - MostPaths)} more, which --json lists.");
        }
    }

    private ImportReport FromFile(Invocation run, CatalogStore store, string file)
    {
        var rules = (run.Get(_map) ?? []).Select(rule =>
            PathRule.From(rule)
            ?? throw new UsageException($"--map {rule}: give both folders, as in J:\\Comics=/mnt/Comics.")
        );
        try
        {
            return File.Exists(file)
                ? new ComicRackImport(store, run.Surroundings.Clock).Import(file, new([.. rules]), run.IsDryRun)
                : throw new UsageException($"{file}: there is no such file.");
        }
        catch (BadFileException bad)
        {
            throw new UsageException($"{file}: {bad.Message}. Nothing was imported.", bad);
        }
    }

    private async Task<IReadOnlyList<ImportReport>> FromTrackersAsync(
        Invocation run,
        CatalogStore store,
        string? name,
        CancellationToken token
    )
    {
        var trackers = (name is null ? run.Sources.Trackers : [run.Sources.Tracker(name)])
            .Where(session => session.Tracker is not ISeriesTracker)
            .ToList();
        if (trackers.Count == 0 || run.Get(_map) is [_, ..])
        {
            throw new UsageException(
                trackers.Count == 0
                    ? "Reads come from komga, kavita or metron, after `metasync login` and not offline; "
                        + "or from a ComicDb.xml."
                    : "--map is for a ComicDb.xml. A server's rules are a setting, such as Sources:Komga:Paths."
            );
        }

        var exchange = new ReadExchange(store, trackers, run.Settings.Reading) { IsTrial = run.IsDryRun };
        await SourceJob.RunAsync(run, wait: false, () => exchange.ImportAsync(_ => true, token), token);
        return exchange.Imports;
    }
}
