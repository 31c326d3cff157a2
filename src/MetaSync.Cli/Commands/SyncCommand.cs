using System.CommandLine;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli.Commands;

internal sealed class SyncCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _folders = ScanCommand.FoldersArgument();
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    public SyncCommand()
        : base("sync", "Scan folders, identify their books, and fetch what is new", "sync ~/Comics", "sync --wait")
    {
        Add(_folders);
        Add(_wait);
    }

    public override string Guide =>
        """
            No file is changed. It can be stopped at any time, and goes on from there when it is run again.
            Exit status: 0 done, 1 failed, 2 wrong usage, settings or credentials, 3 some files failed, 75 paused.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var session = run.Metron.Session;
        var scanner = new Scanner(store, run.Display);
        var scan = await run.Display.ShowAsync(() => scanner.ScanAsync(run.Get(_folders) ?? [], token));
        if (!run.WantsJson)
        {
            run.Screen.Line(scan.Describe());
        }

        var job = new SourceJob(run, store);
        await job.RunAsync(
            run.Get(_wait),
            identifier => new Synchronizer(store, session, identifier).SyncAsync(token),
            token
        );
        return job.Finish(scan);
    }
}
