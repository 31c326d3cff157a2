using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Matching;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

/// <summary>How <c>sync</c> and <c>match</c> end. It is made before the work, to count the requests.</summary>
internal sealed class SyncReport(Invocation run, CatalogStore store)
{
    private readonly int _sentBefore = run.Sources.RequestsSent;

    /// <summary>When the first of the sources that paused can be asked again.</summary>
    public DateTimeOffset? ResumeAt => run.Sources.Sessions.Min(session => session.Stop?.ResumeAt);

    private int Requests => run.Sources.RequestsSent - _sentBefore;

    public ExitStatus Finish(Identifier identifier, ScanReport? scan = null, ExchangeJob? reads = null)
    {
        var summary = new Shelf(store).Summarize(run.Sources.Enabled);
        if (run.WantsJson)
        {
            var json = summary.ToJson();
            (json["scan"], json["requests"], json["resumeAt"]) = (scan?.ToJson(), Requests, JsonShapes.Time(ResumeAt));
            reads?.AddTo(json);
            run.Screen.Json(json);
        }
        else
        {
            run.Screen.Line(summary.Describe() + (Requests > 0 ? $" It took {Requests.Of("request")}." : ""));
        }

        var someFailed = reads?.Report() is true || scan?.Failed > 0 || identifier.FailedCovers > 0;
        foreach (var advice in Advice(summary))
        {
            run.Screen.Note(advice);
        }

        return run.Stops.Report(summary.Backlog) ?? (someFailed ? ExitStatus.SomeFilesFailed : ExitStatus.Done);
    }

    private IEnumerable<string> Advice(CatalogSummary summary)
    {
        if (summary[BookStatus.Review] > 0)
        {
            yield return "Run `metasync review` to settle the doubtful books.";
        }

        if (summary.WithLinkConflicts > 0)
        {
            yield return $"The links of {summary.WithLinkConflicts.Of("book")} are in conflict. "
                + "`metasync links conflicts` shows them.";
        }

        foreach (var kind in new RootList(store).List().Select(state => state.Root.Kind).Distinct())
        {
            if (
                run.Sources.Ready.For(kind).All(session => session.IsBystander)
                && run.Settings.Order[kind] is [var first, ..]
                && run.Sources.Find(first) is { } source
                && run.Sources.WhySkipped(source) is { } reason
            )
            {
                yield return $"The catalog holds what the files' tags and names say. {reason}";
                if (kind is LibraryKind.Comics)
                {
                    yield return "A folder of manga or books needs no account: `metasync roots add DIR --kind manga`.";
                }
            }
        }
    }
}
