using System.CommandLine;
using MetaSync.Catalog.Scanning;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

internal sealed class WatchCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _folders = ScanCommand.FoldersArgument();
    private readonly Option<bool> _write = SyncJob.WriteOption();
    private readonly Option<bool> _full = PlanJob.FullOption();

    public WatchCommand()
        : base(
            "watch",
            "Sync as files arrive, and on a schedule, until stopped",
            "watch",
            "watch ~/Comics --write --yes"
        )
    {
        Add(_folders);
        Add(_write);
        Add(_full);
    }

    public override string Guide =>
        "A file is read once it has stopped growing. The times are the settings under Watching.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        if (run.Get(_write) && !run.IsConfirmed)
        {
            throw new UsageException("`watch --write` changes files while you are away, so it needs --yes.");
        }

        var (store, folders) = (await run.OpenCatalogAsync(token), run.Get(_folders) ?? []);
        var job = new SyncJob(run, store, run.Get(_write), folders) { IsFull = run.Get(_full) };
        run.Screen.Note("Watching. Ctrl-C stops it.");
        try
        {
            await new Watcher(store, run.Display, run.Settings.Watch, run.Surroundings.Clock).WatchAsync(
                folders,
                SyncAsync,
                token
            );
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            run.Screen.Note("Stopped watching.");
        }

        return ExitStatus.Done;

        async Task<DateTimeOffset?> SyncAsync(ScanReport scan)
        {
            var status = await job.RunAsync(scan, wait: false, token);
            await run.Surroundings.Out.FlushAsync(token);
            return status is ExitStatus.Paused
                ? job.ResumeAt ?? run.Surroundings.Clock.GetUtcNow() + run.Settings.OutageWait
                : null;
        }
    }
}
