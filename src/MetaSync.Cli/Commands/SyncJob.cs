using System.CommandLine;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Catalog.Writing;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Commands.Making;
using MetaSync.Cli.Commands.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Querying;

namespace MetaSync.Cli.Commands;

/// <summary>What <c>sync</c> and <c>watch</c> do after a scan.</summary>
internal sealed class SyncJob
{
    /// <summary>A watch syncs whenever a file arrives, and that is no reason to ask a site again.</summary>
    private static readonly TimeSpan BetweenVisits = TimeSpan.FromHours(6);

    private readonly Invocation _run;
    private readonly CatalogStore _store;
    private readonly Query? _toWrite;
    private DateTimeOffset _nextVisit;

    /// <param name="folders">Tags are written only under these; with none, everywhere.</param>
    public SyncJob(Invocation run, CatalogStore store, bool writes, string[] folders)
    {
        (_run, _store) = (run, store);
        if (writes)
        {
            run.RequireSomeoneToAsk();
            _toWrite = QueryArgument.Parse(Array.ConvertAll(folders, Path.GetFullPath), isRequired: false);
        }
        else if (run.IsDryRun)
        {
            throw new UsageException("Without --write no file is changed, so --dry-run has no plan to show.");
        }
    }

    /// <summary>Whether every line of the plan is shown.</summary>
    public bool IsFull { get; init; }

    /// <summary>When the source that paused the last run can be asked again.</summary>
    public DateTimeOffset? ResumeAt { get; private set; }

    public static Option<bool> WriteOption() =>
        MetaSyncCommand.Flag("--write", "Then write the tags, as `metasync write` does");

    public async Task<ExitStatus> RunAsync(ScanReport scan, bool wait, CancellationToken token)
    {
        if (!_run.WantsJson)
        {
            _run.Screen.Line(scan.Describe());
        }

        var (report, reads) = (
            new SyncReport(_run, _store),
            new ExchangeJob(_run, await _run.OpenForReadsAsync(token))
        );
        var synchronizer = new Synchronizer(_store, _run.Sources.Ready, reads.Exchange, _run.Settings.Matching)
        {
            Patience = SourceJob.PatienceIf(wait, _run),
        };
        ServiceSession.Resume(_run.Sources.Sessions);
        var works = await new DownloadJob(_run, _store) { IsAside = true }.RunAsync(downloads =>
            synchronizer.SyncAsync(TakeVisit() ? downloads : null, withSeries: _toWrite is not null, token)
        );
        var finished = report.Finish(synchronizer.Identifier, scan, reads);
        var synced = finished is ExitStatus.Done ? DownloadJob.StatusOf(works) : finished;
        ResumeAt = report.ResumeAt;
        if (_toWrite is null || synced is ExitStatus.Failed or ExitStatus.Usage)
        {
            return synced;
        }

        var plan = new WritePlanner(_store, _run.Settings.Writing, _run.Surroundings.Clock).Plan(_toWrite, token);
        var written = await new PlanJob(_run, _store) { IsFull = IsFull }.RunAsync(plan, token);
        return synced is ExitStatus.Done ? written : synced;
    }

    /// <summary>Whether the sites are due a visit. If so, the next is some hours off.</summary>
    private bool TakeVisit()
    {
        var now = _run.Surroundings.Clock.GetUtcNow();
        var isDue = now >= _nextVisit && !_run.IsDryRun;
        _nextVisit = isDue ? now + BetweenVisits : _nextVisit;
        return isDue;
    }
}
