using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class ScrobbleCommand : MetaSyncCommand
{
    /// <summary>Of the entries that are done with, a table shows only the latest.</summary>
    private const int MostSent = 20;

    private readonly QueryArgument _query = new("QUERY", isRequired: false)
    {
        Description = "The books that --list, --backlog, --dismiss or --retry is about",
    };
    private readonly Option<bool> _list = Flag("--list", "Send nothing, and show each entry's state and why");
    private readonly Option<bool> _backlog = Flag("--backlog", "Send the earlier reads too, with their own dates");
    private readonly Option<bool> _dismiss = Flag(
        "--dismiss",
        "Decline the backlog; with a query, all that is unsent of its books"
    );
    private readonly Option<bool> _retry = Flag("--retry", "Send what has failed or was dismissed");
    private readonly Option<string> _to = new("--to")
    {
        Description = "Only this tracker",
        HelpName = "metron|anilist|komga|kavita",
    };
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    public ScrobbleCommand()
        : base(
            "scrobble",
            "Send your reads and ratings to Metron, AniList, Komga and Kavita",
            "scrobble",
            "scrobble --list",
            "scrobble --backlog --to metron --wait"
        )
    {
        Add(_query);
        new Option[] { _list, _backlog, _dismiss, _retry, _to, _wait }
            .ToList()
            .ForEach(Add);
    }

    public override string Guide =>
        """
            It first brings in what was read in Komga and Kavita, and then sends the oldest first. It can be stopped
            at any time: a read whose answer was lost is looked for before it is sent again, which can take a minute.
            Reads from before a login, or from a first import, are a backlog. It is offered, and --yes accepts it.
            Exit status: 0 done, 2 wrong usage or credentials, 3 some were refused, 75 paused.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, query) = (await run.OpenForReadsAsync(token), _query.Read(run));
        var (outbox, to) = (
            new OutboxView(store),
            run.Get(_to) is { } word ? run.Sources.TrackerSetup(word).Name : null
        );
        var choices = new[] { _list, _backlog, _dismiss, _retry }.Count(run.Get);
        if (choices > 1 || (choices == 0 && query.Terms.Count > 0 && !run.IsDryRun))
        {
            throw new UsageException(
                "Give one of --list, --backlog, --dismiss and --retry. A query goes only with those."
            );
        }

        if (run.Get(_list) || run.IsDryRun)
        {
            List(
                run,
                [
                    .. outbox
                        .List(query, to)
                        .Where(line => run.Get(_list) || line.State is not (EntryState.Sent or EntryState.Dismissed)),
                ]
            );
            return ExitStatus.Done;
        }

        if (run.Get(_dismiss))
        {
            run.Screen.Note(
                $"{outbox.Dismiss(query, to, run.Surroundings.Clock.GetUtcNow()).Of("entry", "entries")} will not "
                    + "be sent, unless you say --retry."
            );
            return ExitStatus.Done;
        }

        return await SendAsync(run, store, query, to, token);
    }

    private static void List(Invocation run, List<OutboxLine> lines)
    {
        var table = new Table("TRACKER", "STATE", "WHAT", "BOOK", "WHY") { MayCut = false };
        var left = run.WantsJson
            ? []
            : lines
                .Where(line => line.State is EntryState.Sent)
                .SkipLast(MostSent)
                .ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var line in lines.Where(line => !left.Contains(line)))
        {
            var what = line.Kind switch
            {
                EntryKind.Read => $"read {Words.Day(line.ReadAt, run.Surroundings.Clock)}",
                EntryKind.Rating => line.Rating is null ? "no rating" : $"rating {line.Rating}",
                var other => other.Name(),
            };
            table.Add(line.Tracker, OutboxSummary.AsShown(line.State).Name(), what, line.Label, line.Reason);
        }

        run.Print(table, lines.Select(ToJson), "The outbox is empty.");
        if (left.Count > 0)
        {
            run.Screen.Note($"{Words.Figure(left.Count)} more were sent earlier, which --json lists.");
        }
    }

    private static JsonObject ToJson(OutboxLine line) =>
        new()
        {
            ["tracker"] = line.Tracker,
            ["kind"] = line.Kind.Name(),
            ["state"] = OutboxSummary.AsShown(line.State).Name(),
            ["reason"] = line.Reason,
            ["id"] = line.BookId is { } book ? $"{book}" : null,
            ["label"] = line.Label,
            ["target"] = line.Id?.ToString(),
            ["readAt"] = line.ReadAt?.UtcDateTime,
            ["rating"] = line.Rating,
        };

    private static async Task AskAsync(
        Invocation run,
        CatalogStore store,
        List<TrackerSession> trackers,
        bool offers,
        CancellationToken token
    )
    {
        var (outbox, list, clock) = (new OutboxView(store), new TrackerList(store), run.Surroundings.Clock);
        var counts = new OutboxSummary(outbox.Count(DateTimeOffset.MaxValue));
        foreach (var tracker in trackers.Where(tracker => offers && counts.Count(EntryState.Offered, tracker.Name) > 0))
        {
            var dating = tracker.Tracker is IBookServer ? "It dates them today" : "They keep their own dates";
            var question =
                $"{tracker.Title} has not been told of "
                + $"{counts.Count(EntryState.Offered, tracker.Name).Of("earlier read")}. {dating}. Send them?";
            if (await PlanJob.ConfirmAsync(run, question, token))
            {
                outbox.AcceptBacklog(Query.All, tracker.Name, clock.GetUtcNow());
            }
        }

        if (
            !run.IsConfirmed
            && list.OwesWarning
            && trackers.Exists(tracker => tracker.Tracker is IScrobbler && outbox.IsAnythingDue(tracker.Name))
        )
        {
            run.Screen.Note(TrackerList.Warning);
            if (await PlanJob.ConfirmAsync(run, "Send to Metron, now and from now on?", token))
            {
                list.NoteWarned();
            }
        }
    }

    private async Task<ExitStatus> SendAsync(
        Invocation run,
        CatalogStore store,
        Query query,
        string? to,
        CancellationToken token
    )
    {
        if (run.Sources.Accounts.Count == 0)
        {
            throw new UsageException(
                "There is nobody to send to, and your reads are kept. "
                    + "Run `metasync login` for metron, anilist, komga or kavita."
            );
        }

        List<TrackerSession> trackers =
            to is null || run.IsOffline ? [.. run.Sources.Trackers] : [run.Sources.Tracker(to)];
        var (job, outbox, sentBefore) = (
            new ExchangeJob(run, store, trackers),
            new OutboxView(store),
            run.Sources.RequestsSent
        );
        await SourceJob.RunAsync(
            run,
            run.Get(_wait),
            () => job.Exchange.ImportAsync(session => session.Tracker is IBookServer, token),
            token
        );
        if (run.Get(_backlog) || run.Get(_retry))
        {
            var now = run.Surroundings.Clock.GetUtcNow();
            _ = run.Get(_retry) ? outbox.Retry(query, to, now) : outbox.AcceptBacklog(query, to, now);
        }

        if (run.IsConfirmed || run.Surroundings.InputIsTerminal)
        {
            await AskAsync(run, store, trackers, offers: !run.Get(_backlog) && !run.Get(_retry), token);
        }

        await run.Display.ShowAsync(() =>
            SourceJob.PersistAsync(run, run.Get(_wait), () => job.Exchange.SendAsync(isLastTry: true, token), token)
        );
        if (run.WantsJson)
        {
            var json = new JsonObject
            {
                ["requests"] = run.Sources.RequestsSent - sentBefore,
                ["resumeAt"] = trackers.Min(session => session.Stop?.ResumeAt),
            };
            job.AddTo(json);
            run.Screen.Json(json);
        }
        else if (!job.Summary.Trackers.Any())
        {
            run.Screen.Line("There is nothing to send.");
        }

        var someFailed = job.Report();
        if (trackers.Count == 0 && job.Summary.Count(EntryState.Pending) + job.Summary.Count(EntryState.Uncertain) > 0)
        {
            run.Screen.Note("Nothing is sent without the network. Run it again later.");
            return ExitStatus.Paused;
        }

        return run.Sources.ReportStops() ?? (someFailed ? ExitStatus.SomeFilesFailed : ExitStatus.Done);
    }
}
