using System.CommandLine;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

/// <summary>
/// What <c>sync</c> and <c>match</c> share: work that spends quota, may pause, and ends with a summary.
/// </summary>
internal sealed class SourceJob(Invocation run, CatalogStore store)
{
    private readonly int _sentBefore = run.RequestsSent;
    private Identifier? _identifier;
    private SourceException? _stop;

    public DateTimeOffset? ResumeAt => _stop?.ResumeAt;

    private int Requests => run.RequestsSent - _sentBefore;

    public static Option<bool> WaitOption() =>
        MetaSyncCommand.Flag("--wait", "Sleep through a spent quota or an outage, and go on");

    public async Task RunAsync(bool wait, Func<Identifier, Task> work, CancellationToken token)
    {
        if (run.MetronIsSkipped is not null)
        {
            return;
        }

        var session = run.Metron.Session;
        _identifier = new(store, session, run.Settings.Matching);
        try
        {
            await run.Display.ShowAsync(async () =>
            {
                await (
                    wait
                        ? new Patience(session, run.Settings.OutageWait).PersistAsync(() => work(_identifier), token)
                        : work(_identifier)
                );
                return true;
            });
        }
        catch (SourceException stop)
        {
            _stop = stop;
        }
    }

    public ExitStatus Finish(ScanReport? scan = null)
    {
        var summary = new Shelf(store).Summarize();
        if (run.WantsJson)
        {
            var json = summary.ToJson();
            (json["scan"], json["requests"], json["resumeAt"]) = (scan?.ToJson(), Requests, ResumeAt);
            run.Screen.Json(json);
        }
        else
        {
            var cost = Requests > 0 ? $" It took {Requests.Of("request")}." : "";
            run.Screen.Line(summary.Describe() + cost);
        }

        if (summary[BookStatus.Review] > 0)
        {
            run.Screen.Note("Run `metasync review` to settle the doubtful books.");
        }

        var status = scan?.Failed > 0 || _identifier?.FailedCovers > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
        if (run.MetronIsSkipped is { } reason)
        {
            run.Screen.Note($"The catalog holds what the files' tags and names say. {reason}");
        }
        else if (_stop is not null)
        {
            var (message, stopped) = run.Explain(_stop, summary.Backlog());
            run.Screen.Note(message);

            // Offline, the job has done all that was asked of it.
            return _stop.Trouble is SourceTrouble.Offline ? status : stopped;
        }

        return status;
    }
}
