using System.CommandLine;
using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands;

/// <summary>Runs work that spends quota, and may pause.</summary>
internal static class SourceJob
{
    public static Option<bool> WaitOption() =>
        MetaSyncCommand.Flag("--wait", "Sleep through a spent quota or an outage, and go on");

    /// <summary>Every source gets a fresh start, and the work is shown as it goes.</summary>
    public static Task RunAsync(Invocation run, bool wait, Func<Task> work, CancellationToken token) =>
        run.Display.ShowAsync(() =>
        {
            ServiceSession.Resume(run.Sources.Sessions);
            return PersistAsync(run, wait, work, token);
        });

    /// <summary>For a later part of a job, in which what has stopped stays stopped.</summary>
    public static Task PersistAsync(Invocation run, bool wait, Func<Task> work, CancellationToken token) =>
        PatienceIf(wait, run)?.PersistAsync(work, token) ?? work();

    public static Patience? PatienceIf(bool wait, Invocation run) =>
        wait ? new(run.Sources.Sessions, run.Settings.OutageWait) : null;
}
