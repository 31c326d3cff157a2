using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>An entry as the user is told of it.</summary>
/// <param name="ReadAt">For a read that has a date.</param>
public sealed record OutboxLine(
    string Tracker,
    EntryKind Kind,
    EntryState State,
    string Reason,
    string Label,
    long? BookId,
    ExternalId? Id,
    DateTimeOffset? ReadAt,
    int? Rating
);

/// <summary>The outbox with the backlog, and what the user may decide of them. It sends nothing.</summary>
public sealed class OutboxView(CatalogStore store)
{
    /// <summary>Oldest first.</summary>
    /// <param name="tracker">Null for all.</param>
    public IReadOnlyList<OutboxLine> List(Query query, string? tracker = null) =>
        store.Read(catalog =>
        {
            var lines = Assess(catalog, query, tracker, entry => entry.State != EntryState.Received);
            var labels = Subject.Labels(catalog, lines.Select(line => Subject.Of(line.Entry)));
            return lines
                .OrderBy(line => (line.Entry.Read?.At ?? line.Entry.ChangedAt, line.Entry.Id))
                .Select(line => new OutboxLine(
                    line.Entry.Tracker,
                    line.Entry.Kind,
                    line.State,
                    line.Reason,
                    labels[Subject.Of(line.Entry)],
                    line.Entry.BookId,
                    line.Id,
                    line.Entry.Read?.At,
                    line.Entry.Rating
                ))
                .ToList();
        });

    /// <summary>
    /// For each tracker and state, the entries that are still open, and those that were sent since some time.
    /// </summary>
    public IReadOnlyDictionary<(string Tracker, EntryState State), int> Count(DateTimeOffset sentSince) =>
        store.Read(catalog =>
            Assess(catalog, Query.All, null, entry =>
                    entry.State != EntryState.Received
                    && entry.State != EntryState.Dismissed
                    && (entry.State != EntryState.Sent || entry.ChangedAt >= sentSince)
                )
                .CountBy(line => (line.Entry.Tracker, line.State))
                .ToDictionary()
        );

    public bool HasFailedSince(DateTimeOffset time) =>
        store.Read(catalog => catalog.Outbox.Any(entry => entry.State == EntryState.Failed && entry.ChangedAt >= time));

    /// <summary>Queues the backlog. A scrobbler's collection is compared with it before any is sent.</summary>
    public int AcceptBacklog(Query query, string? tracker, DateTimeOffset now) =>
        Decide(query, tracker, now, state => state is EntryState.Offered, EntryState.Pending);

    /// <summary>Declines the backlog; and of a query's books, all that has not left.</summary>
    public int Dismiss(Query query, string? tracker, DateTimeOffset now) =>
        Decide(
            query,
            tracker,
            now,
            state => state is EntryState.Offered || (query.Terms.Count > 0 && state is not EntryState.Dismissed),
            EntryState.Dismissed
        );

    /// <summary>Queues anew what has failed or was dismissed.</summary>
    public int Retry(Query query, string? tracker, DateTimeOffset now) =>
        Decide(query, tracker, now, state => state is EntryState.Failed or EntryState.Dismissed, EntryState.Pending);

    /// <summary>Whether a tracker can be told something now, or has to be asked what has arrived.</summary>
    public bool IsAnythingDue(string tracker) =>
        store.Read(catalog =>
            catalog
                .Trackers.Where(state => state.Name == tracker)
                .ToList()
                .SelectMany(state =>
                    Assess(
                        catalog,
                        state,
                        [
                            .. Entries(catalog, state)
                                .Where(entry =>
                                    entry.State == EntryState.Pending
                                    || entry.State == EntryState.Sending
                                    || entry.State == EntryState.Uncertain
                                ),
                        ]
                    )
                )
                .Any(line => line.State is not EntryState.Waiting)
        );

    private static IQueryable<OutboxEntry> Entries(CatalogContext catalog, TrackerState tracker) =>
        catalog.Outbox.Where(entry => entry.Tracker == tracker.Name).Include(entry => entry.Read);

    private static List<Line> Assess(
        CatalogContext catalog,
        Query query,
        string? tracker,
        System.Linq.Expressions.Expression<Func<OutboxEntry, bool>> isMeant
    )
    {
        var books = query.Terms.Count == 0 ? null : catalog.Where(query).Select(row => (long?)row.Id).ToHashSet();
        var issues = query.Terms.OfType<Term.WithExternalId>().Select(term => term.Id).ToList();
        return
        [
            .. catalog
                .Trackers.Where(state => tracker == null || state.Name == tracker)
                .ToList()
                .SelectMany(state =>
                    Assess(catalog, state, [.. Entries(catalog, state).Where(isMeant), .. Backlog.Of(catalog, state)])
                )
                .Where(line => books?.Contains(line.Entry.BookId) is not false || issues.Contains(line.Entry.IssueId!)),
        ];
    }

    private static List<Line> Assess(CatalogContext catalog, TrackerState tracker, List<OutboxEntry> entries)
    {
        var title = SourceNames.Title(tracker.Name);
        var open = entries.FindAll(entry => entry.State is EntryState.Pending or EntryState.Offered);
        var books = open.Select(entry => entry.BookId).OfType<long>().ToList();
        var isServer = tracker.Kind is TrackerKind.Server;
        var addresses = new AddressBook(catalog, tracker.Name, isServer ? [] : open.Select(Subject.Of));
        var served = ServerSender
            .Served(catalog, tracker.Name)
            .Where(each => books.Contains(each.BookId))
            .Select(each => (long?)each.BookId)
            .ToHashSet();
        var shown = catalog.Rows.Where(row => books.Contains(row.Id)).Select(row => (long?)row.Id).ToHashSet();
        return entries.ConvertAll(entry =>
        {
            var address =
                isServer || entry.State is not (EntryState.Pending or EntryState.Offered)
                    ? new(entry.SentAs)
                    : addresses.Of(Subject.Of(entry));
            var waitsFor =
                entry.State is not EntryState.Pending ? null
                : isServer
                    ? (
                        served.Contains(entry.BookId) || tracker.ImportedAt is null
                            ? null
                            : $"{title} does not have the file yet"
                    )
                : address.WhyNot
                    ?? (
                        tracker.Kind is TrackerKind.SeriesTracker && !shown.Contains(entry.BookId)
                            ? "the book was removed"
                            : null
                    )
                    ?? (
                        entry.Reason is RatingSender.Uncollected && Collection.Find(catalog, address.Id!) is null
                            ? entry.Reason
                            : null
                    );
            return new Line(
                entry,
                waitsFor is null ? AsShown(entry.State) : EntryState.Waiting,
                waitsFor ?? Reason(entry, title),
                address.Id
            );
        });
    }

    /// <summary>To the user, one that is being sent is as uncertain as one whose answer was lost.</summary>
    private static EntryState AsShown(EntryState state) => state is EntryState.Sending ? EntryState.Uncertain : state;

    private static string Reason(OutboxEntry entry, string title) =>
        entry.State switch
        {
            EntryState.Offered => "it is of the backlog, which `metasync scrobble --backlog` sends",
            EntryState.Pending => entry.Reason is null or RatingSender.Uncollected
                ? "it goes with the next `scrobble` or `sync`"
                : entry.Reason,
            EntryState.Sending => "it is under way, or its command was killed; it is read back before it is sent again",
            EntryState.Uncertain => $"{entry.Reason}; it is read back before it is sent again",
            EntryState.Failed => $"{entry.Reason}; `metasync scrobble --retry` tries again",
            EntryState.Dismissed => "you said not to send it; `metasync scrobble --retry` does",
            _ => entry.Reason ?? $"{title} has taken it",
        };

    private int Decide(
        Query query,
        string? tracker,
        DateTimeOffset now,
        Func<EntryState, bool> isMeant,
        EntryState state
    ) =>
        store.Write(catalog =>
        {
            var lines = Assess(catalog, query, tracker, entry =>
                    entry.State == EntryState.Pending
                    || entry.State == EntryState.Failed
                    || entry.State == EntryState.Dismissed
                )
                .FindAll(line => isMeant(line.State) && line.Entry.Read?.Standing is not ReadStanding.Withdrawn);
            catalog.Outbox.AddRange(lines.Where(line => line.State is EntryState.Offered).Select(line => line.Entry));
            lines.ForEach(line => line.Entry.Become(state, now));
            foreach (var name in lines.Select(line => line.Entry.Tracker).Distinct())
            {
                catalog.Trackers.Find(name)!.MustImportFirst |= state is EntryState.Pending;
            }

            return lines.Count;
        });

    private sealed record Line(OutboxEntry Entry, EntryState State, string Reason, ExternalId? Id);
}
