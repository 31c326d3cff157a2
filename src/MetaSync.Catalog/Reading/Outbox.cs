using MetaSync.Catalog.Storage;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Reading;

/// <summary>Queues what has happened to some books, for the trackers that are connected. It sends nothing.</summary>
internal sealed class Outbox
{
    private readonly CatalogContext _catalog;
    private readonly DateTimeOffset _now;
    private readonly List<TrackerState> _trackers;
    private readonly Dictionary<long, BookRow> _rows;
    private readonly Dictionary<Subject, List<OutboxEntry>> _entries;

    public Outbox(CatalogContext catalog, List<long> books, List<ExternalId> issues, DateTimeOffset now)
    {
        (_catalog, _now) = (catalog, now);
        _trackers = [.. catalog.Trackers.Where(tracker => tracker.IsConnected)];
        _rows = catalog.Rows.AsNoTracking().Where(row => books.Contains(row.Id)).ToDictionary(row => row.Id);
        _entries = catalog
            .Outbox.Where(entry => books.Contains(entry.BookId!.Value) || issues.Contains(entry.IssueId!))
            .AsEnumerable()
            .GroupBy(Subject.Of)
            .ToDictionary(entries => entries.Key, entries => entries.ToList());
    }

    public IEnumerable<string> Servers =>
        _trackers.Where(tracker => tracker.Kind is TrackerKind.Server).Select(tracker => tracker.Name);

    /// <summary>A rating that the user sets or clears is sent. One that is only no longer edited is not.</summary>
    /// <param name="undoneSince">For an undo, the time of what it undoes. What was sent since is taken back.</param>
    public static void QueueRating(
        CatalogContext catalog,
        Subject subject,
        IReadOnlyList<string>? stars,
        DateTimeOffset now,
        DateTimeOffset? undoneSince
    )
    {
        var outbox = new Outbox(catalog, [subject.BookId ?? 0], subject.IssueId is { } issue ? [issue] : [], now);
        var sent = outbox
            .Ratings(subject)
            .FirstOrDefault(entry => entry.State is EntryState.Sent && entry.ChangedAt >= undoneSince);
        outbox.Rate(subject, stars ?? (sent is null ? null : Stars(sent.Replaces)));
    }

    public static IReadOnlyList<string> Stars(int? rating) => rating is { } stars ? [stars.AsText()] : [];

    public IReadOnlyList<OutboxEntry> Of(Subject subject) => _entries.GetValueOrDefault(subject, []);

    /// <summary>Oldest first.</summary>
    public IEnumerable<OutboxEntry> Ratings(Subject subject) =>
        Of(subject).Where(entry => entry.Kind is EntryKind.Rating).OrderBy(entry => entry.Id);

    /// <param name="books">Those that it is a read of.</param>
    public IEnumerable<OutboxEntry> Of(ReadEvent read, List<long> books) =>
        SubjectsOf(read, books).SelectMany(Of).Where(entry => entry.Read == read || entry.ReadId == read.Id);

    public void Queue(ReadEvent read, List<long> books, Func<string, bool> isMeant)
    {
        var subject = Subject.Of(read);
        foreach (var tracker in _trackers.Where(tracker => isMeant(tracker.Name) && Takes(tracker, subject)))
        {
            // A read that is taken back and made again is still the one that the tracker has, or may have.
            if (!Of(subject).Any(entry => entry.Read == read && entry.Tracker == tracker.Name))
            {
                Add(tracker.Name, EntryKind.Read, subject).Read = read;
            }
        }

        foreach (var server in Servers.Where(isMeant))
        {
            books.ForEach(book => QueueFor(server, book, EntryKind.Read, read));
        }
    }

    /// <summary>
    /// Undoes the taking back of a read: it goes where it was to go, and where it has been unmarked since.
    /// </summary>
    public void Requeue(ReadEvent read, List<long> books, IReadOnlyList<string> queuedFor)
    {
        var unmarked = books
            .SelectMany(book => Of(new(book)))
            .Where(entry =>
                entry is { Kind: EntryKind.Unread, DatedAs: not null } && entry.ChangedAt >= read.WithdrawnAt
            )
            .Select(entry => entry.Tracker)
            .ToList();
        books.ForEach(book => Drop(new(book), entry => entry.Kind is EntryKind.Unread));
        Queue(read, books, tracker => queuedFor.Contains(tracker) || unmarked.Contains(tracker));
    }

    public void QueueForServers(long book, EntryKind kind, string? except = null)
    {
        foreach (var server in Servers.Where(server => server != except))
        {
            QueueFor(server, book, kind, null);
        }
    }

    /// <summary>
    /// A server keeps one state a book, so the latest word replaces the earlier. A page undoes no read.
    /// </summary>
    public OutboxEntry QueueFor(string server, long book, EntryKind kind, ReadEvent? read)
    {
        Drop(new(book), entry => entry.Tracker == server && (kind is not EntryKind.Progress || entry.Kind == kind));
        var entry = Add(server, kind, new(book));
        entry.Read = read;
        return entry;
    }

    /// <param name="stars">Empty to clear it; null only to take back what is not yet sent.</param>
    public void Rate(Subject subject, IReadOnlyList<string>? stars)
    {
        Drop(subject, entry => entry.Kind is EntryKind.Rating);
        foreach (
            var tracker in _trackers.Where(tracker =>
                stars is not null && tracker.Kind is TrackerKind.Scrobbler && Takes(tracker, subject)
            )
        )
        {
            Add(tracker.Name, EntryKind.Rating, subject).Rating = stars is [var value] ? value.AsInteger() : null;
        }
    }

    /// <summary>Drops what has not left. What may have arrived stays, to be read back.</summary>
    public void Cancel(ReadEvent read, List<long> books)
    {
        foreach (var subject in SubjectsOf(read, books))
        {
            Drop(subject, entry => entry.Read == read && entry.State is not EntryState.Dismissed);
        }
    }

    /// <summary>Notes that a tracker has a read.</summary>
    public void Note(ReadEvent read, Receipt receipt, EntryState state, string? reason = null)
    {
        var subject = Subject.Of(read);
        Drop(subject, entry => entry.Read == read && entry.Tracker == receipt.Tracker);
        var entry = Add(receipt.Tracker, EntryKind.Read, subject);
        (entry.Read, entry.SentAs, entry.DatedAs) = (read, receipt.SentAs, receipt.DatedAs);
        entry.Become(state, _now, reason);
    }

    private static IEnumerable<Subject> SubjectsOf(ReadEvent read, List<long> books) =>
        books.Select(book => new Subject(book)).Union([Subject.Of(read)]);

    /// <summary>A book of the tracker's kind is taken even without its id there, which it may get later.</summary>
    private bool Takes(TrackerState tracker, Subject subject) =>
        (tracker.Kind, _rows.GetValueOrDefault(subject.BookId ?? 0)) switch
        {
            (TrackerKind.Server, _) => false,
            (var kind, null) => kind is TrackerKind.Scrobbler,
            var (kind, row) => row.Kind == (kind is TrackerKind.Scrobbler ? LibraryKind.Comics : LibraryKind.Manga)
                || row.Ids.Any(id => id.Source == tracker.Name),
        };

    private OutboxEntry Add(string tracker, EntryKind kind, Subject subject)
    {
        var entry = new OutboxEntry
        {
            Tracker = tracker,
            Kind = kind,
            BookId = subject.BookId,
            IssueId = subject.IssueId,
            ChangedAt = _now,
        };
        _entries[subject] = [.. Of(subject), _catalog.Outbox.Add(entry).Entity];
        return entry;
    }

    private void Drop(Subject subject, Func<OutboxEntry, bool> isMeant)
    {
        foreach (
            var entry in Of(subject)
                .Where(entry =>
                    entry.State is EntryState.Pending or EntryState.Failed or EntryState.Dismissed && isMeant(entry)
                )
                .ToList()
        )
        {
            _catalog.Outbox.Remove(entry);
            _entries[subject].Remove(entry);
        }
    }
}
