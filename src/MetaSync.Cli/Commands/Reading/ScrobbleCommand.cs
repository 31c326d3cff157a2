using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class ScrobbleCommand : MetaSyncCommand
{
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
    private readonly Option<string> _tracker = new("--tracker")
    {
        Description = "Only this tracker",
        HelpName = "metron|anilist|komga|kavita",
        CompletionSources = { _ => Completions("metron", "anilist", "komga", "kavita") },
    };
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    public ScrobbleCommand()
        : base(
            "scrobble",
            "Send your reads and ratings to Metron, AniList, Komga and Kavita",
            "scrobble",
            "scrobble --list",
            "scrobble --backlog --tracker metron --wait"
        )
    {
        Add(_query);
        new Option[] { _list, _backlog, _dismiss, _retry, _tracker, _wait }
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
            run.Get(_tracker) is { } word ? run.Sources.TrackerSetup(word).Name : null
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
            OutboxList.Print(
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
            var count = outbox.Dismiss(query, to, run.Surroundings.Clock.GetUtcNow());
            run.Tell(
                $"{count.Of("entry", "entries")} will not be sent, unless you say --retry.",
                new JsonObject { ["dismissed"] = count }
            );
            return ExitStatus.Done;
        }

        return await SendAsync(run, store, query, to, token);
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
        await job.Exchange.ScrobbleAsync(
            DecideAsync,
            step => run.Display.ShowAsync(() => SourceJob.PersistAsync(run, run.Get(_wait), step, token)),
            token
        );
        if (run.WantsJson)
        {
            var json = new JsonObject
            {
                ["requests"] = run.Sources.RequestsSent - sentBefore,
                ["resumeAt"] = JsonShapes.Time(trackers.Min(session => session.Stop?.ResumeAt)),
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

        return run.Stops.Report() ?? (someFailed ? ExitStatus.SomeFilesFailed : ExitStatus.Done);

        async Task DecideAsync()
        {
            if (run.Get(_backlog) || run.Get(_retry))
            {
                var now = run.Surroundings.Clock.GetUtcNow();
                _ = run.Get(_retry) ? outbox.Retry(query, to, now) : outbox.AcceptBacklog(query, to, now);
            }

            if (run.IsConfirmed || run.Surroundings.InputIsTerminal)
            {
                await job.AskAsync(offers: !run.Get(_backlog) && !run.Get(_retry), token);
            }
        }
    }
}
