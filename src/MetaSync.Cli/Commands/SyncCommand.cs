using System.CommandLine;
using MetaSync.Catalog.Scanning;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands;

internal sealed class SyncCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _folders = ScanCommand.FoldersArgument();
    private readonly Option<bool> _wait = SourceJob.WaitOption();
    private readonly Option<bool> _write = SyncJob.WriteOption();
    private readonly Option<bool> _full = PlanJob.FullOption();

    public SyncCommand()
        : base(
            "sync",
            "Scan folders, identify their books, fetch what is new, and exchange reads",
            "sync ~/Comics",
            "sync --wait --write --yes"
        )
    {
        Add(_folders);
        Add(_wait);
        Add(_write);
        Add(_full);
    }

    public override string Guide =>
        """
            No file is changed without --write. It can be stopped at any time, and goes on when it is run again.
            Exit status: 0 done, 1 failed, 2 wrong usage, settings or credentials, 3 some files failed, 75 paused.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, folders) = (await run.OpenCatalogAsync(token), run.Get(_folders) ?? []);
        var job = new SyncJob(run, store, run.Get(_write), folders) { IsFull = run.Get(_full) };

        // A wrong connection setting stops the command before the scan.
        _ = run.Sources.Ready;
        var scan = await run.Display.ShowAsync(() => new Scanner(store, run.Display).ScanAsync(folders, token));
        return await job.RunAsync(scan, run.Get(_wait), token);
    }
}
