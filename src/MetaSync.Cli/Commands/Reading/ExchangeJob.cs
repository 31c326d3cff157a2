using System.Text.Json.Nodes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Reading;

/// <summary>
/// What <c>sync</c> and <c>scrobble</c> share: an exchange of reads, and what is said of it afterwards.
/// </summary>
internal sealed class ExchangeJob(Invocation run, CatalogStore store, IReadOnlyList<TrackerSession>? trackers = null)
{
    private readonly IReadOnlyList<TrackerSession> _trackers = trackers ?? run.Sources.Trackers;
    private readonly OutboxView _outbox = new(store);
    private readonly DateTimeOffset _began = run.Surroundings.Clock.GetUtcNow();

    /// <summary>A person at a terminal gets to answer the warning. Unattended, it can only be said.</summary>
    public ReadExchange Exchange { get; } =
        new(store, trackers ?? run.Sources.Trackers, run.Settings.Reading)
        {
            MayWarnAndSend = run.IsConfirmed || !run.Surroundings.InputIsTerminal,
        };

    /// <summary>As it is when first asked for, so after the exchange.</summary>
    public OutboxSummary Summary => field ??= new(_outbox.Count(_began));

    private IEnumerable<ImportReport> Imports =>
        Exchange.Imports.Where(import =>
            !import.IsEmpty || (import.IsFirst && import.Folders.Count + import.Unplaced.Count > 0)
        );

    public static void Advise(Invocation run, OutboxSummary outbox)
    {
        foreach (var tracker in outbox.Trackers.Where(tracker => outbox.Count(EntryState.Offered, tracker) > 0))
        {
            run.Screen.Note(
                $"{SourceNames.Title(tracker)} has not been told of "
                    + $"{outbox.Count(EntryState.Offered, tracker).Of("earlier read")}. "
                    + $"`metasync scrobble --backlog --tracker {tracker}` sends that backlog, "
                    + "and --dismiss declines it."
            );
        }

        if (outbox.Count(EntryState.Waiting) + outbox.Count(EntryState.Failed) + outbox.Count(EntryState.Uncertain) > 0)
        {
            run.Screen.Note("`metasync scrobble --list` tells why some are not sent.");
        }
    }

    /// <summary>Asks what must be answered before anything is sent.</summary>
    /// <param name="offers">Whether each backlog is offered.</param>
    public async Task AskAsync(bool offers, CancellationToken token)
    {
        var (list, clock) = (new TrackerList(store), run.Surroundings.Clock);
        var counts = new OutboxSummary(_outbox.Count(DateTimeOffset.MaxValue));
        foreach (
            var tracker in _trackers.Where(tracker => offers && counts.Count(EntryState.Offered, tracker.Name) > 0)
        )
        {
            var dating = tracker.Tracker is IBookServer ? "It dates them today" : "They keep their own dates";
            var question =
                $"{tracker.Title} has not been told of "
                + $"{counts.Count(EntryState.Offered, tracker.Name).Of("earlier read")}. {dating}. Send them?";
            if (await run.ConfirmAsync(question, token))
            {
                _outbox.AcceptBacklog(Query.All, tracker.Name, clock.GetUtcNow());
            }
        }

        if (
            !run.IsConfirmed
            && list.OwesWarning
            && _trackers.Any(tracker => tracker.Tracker is IScrobbler && _outbox.IsAnythingDue(tracker.Name))
        )
        {
            run.Screen.Note(TrackerList.Warning);
            if (await run.ConfirmAsync("Send to Metron, now and from now on?", token))
            {
                list.NoteWarned();
            }
        }
    }

    public void AddTo(JsonObject json) =>
        (json["imports"], json["outbox"]) = (JsonShapes.Array(Imports, import => import.ToJson()), Summary.ToJson());

    /// <returns>Whether a tracker has refused an entry in this run.</returns>
    public bool Report()
    {
        foreach (var import in Imports.Where(_ => !run.WantsJson))
        {
            (import.IsFirst ? import.DescribeFolders() : [])
                .Prepend(import.Describe())
                .ToList()
                .ForEach(run.Screen.Line);
            if (import is { IsFirst: true, Unplaced.Count: > 0 and var unplaced })
            {
                run.Screen.Note(
                    $"{unplaced.Of("file")} begun there could not be found here. "
                        + $"`metasync reads import {import.Origin}` names each."
                );
            }
        }

        (run.WantsJson ? [] : Summary.Lines()).ToList().ForEach(run.Screen.Line);
        Advise(run, Summary);
        if (
            !Exchange.MayWarnAndSend
            && Summary.Count(EntryState.Pending, SourceNames.Metron) > 0
            && new TrackerList(store).OwesWarning
        )
        {
            run.Screen.Note("Nothing goes to Metron before you have answered one question. Run `metasync scrobble`.");
        }

        return Summary.Count(EntryState.Failed) > 0 && _outbox.HasFailedSince(_began);
    }
}
