using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Reading;

/// <summary>
/// The reads and page marks of some books and issues, loaded at once. Every change to them goes through here, and
/// brings the outbox and the books' rows along in the same transaction.
/// </summary>
internal sealed class ReadLog
{
    private readonly CatalogContext _catalog;
    private readonly DateTimeOffset _now;
    private readonly ILookup<long, ExternalId> _issuesOfBook;
    private readonly ILookup<ExternalId, long> _booksOfIssue;
    private readonly Dictionary<long, long> _files;
    private readonly Dictionary<Subject, List<ReadEvent>> _reads;
    private readonly Dictionary<long, List<PageMark>> _marks;
    private readonly List<long> _books;
    private readonly List<ExternalId> _issues;

    /// <param name="now">Matters only to a change.</param>
    public ReadLog(CatalogContext catalog, IReadOnlyCollection<Subject> subjects, DateTimeOffset now = default)
    {
        (_catalog, _now) = (catalog, now);
        var named = subjects.Select(subject => subject.BookId).OfType<long>().ToList();
        var ofIssues = catalog.Identities.Where(identity => identity.Kind == IdKind.Issue);
        var issues = _issues = [
            .. ofIssues.Where(identity => named.Contains(identity.BookId)).Select(identity => identity.Id),
            .. subjects.Select(subject => subject.IssueId).OfType<ExternalId>(),
        ];
        var identities = ofIssues
            .Where(identity => issues.Contains(identity.Id))
            .Select(identity => new { identity.BookId, identity.Id })
            .ToList();
        _issuesOfBook = identities.ToLookup(identity => identity.BookId, identity => identity.Id);
        _booksOfIssue = identities.ToLookup(identity => identity.Id, identity => identity.BookId);
        var books = _books = [.. named.Union(identities.Select(identity => identity.BookId))];
        _files = catalog
            .Files.Where(file => books.Contains(file.BookId) && file.Presence != Presence.Removed)
            .GroupBy(file => file.BookId, (book, files) => new { Book = book, First = files.Min(file => file.Id) })
            .ToDictionary(files => files.Book, files => files.First);
        _reads = catalog
            .Reads.Where(read => books.Contains(read.BookId!.Value) || issues.Contains(read.IssueId!))
            .AsEnumerable()
            .GroupBy(Subject.Of)
            .ToDictionary(reads => reads.Key, reads => reads.ToList());
        _marks = catalog
            .PageMarks.Where(mark => named.Contains(mark.BookId))
            .AsEnumerable()
            .GroupBy(mark => mark.BookId)
            .ToDictionary(marks => marks.Key, marks => marks.ToList());
    }

    public Outbox Outbox => field ??= new(_catalog, _books, _issues, _now);

    public static void Change(
        CatalogContext catalog,
        DateTimeOffset now,
        IReadOnlyCollection<Subject> subjects,
        Action<ReadLog> change
    )
    {
        catalog.SaveChanges();
        var log = new ReadLog(catalog, subjects, now);
        change(log);
        catalog.SaveChanges();
        Projection.FlagReads(catalog, log._books);
    }

    /// <summary>Oldest first, withdrawn ones too. A book has its own, and those of its issue as such.</summary>
    public List<ReadEvent> Of(Subject subject) =>
        [
            .. _issuesOfBook[subject.BookId ?? 0]
                .Select(issue => new Subject(null, issue))
                .Append(subject)
                .SelectMany(each => _reads.GetValueOrDefault(each, []))
                .OrderBy(read => read.At),
        ];

    public List<ReadEvent> Standing(Subject subject) =>
        Of(subject).FindAll(read => read.Standing is ReadStanding.Stands);

    public IReadOnlyList<PageMark> MarksOf(long? book) => _marks.GetValueOrDefault(book ?? 0, []);

    public PageMark? ProgressOf(long? book) =>
        MarksOf(book).Where(mark => mark.Kind is MarkKind.Progress).MaxBy(mark => mark.At);

    /// <param name="isNews">False for a read of long ago, which is offered to the trackers and not queued.</param>
    public ReadEvent Add(Subject subject, DateTimeOffset? at, string origin, bool isNews)
    {
        var read = new ReadEvent
        {
            BookId = subject.BookId,
            FileId = FileOf(subject.BookId),
            IssueId = subject.IssueId,
            At = at,
            Origin = origin,
        };
        _catalog.Reads.Add(read);
        _reads[subject] = [.. _reads.GetValueOrDefault(subject, []), read];
        if (ProgressOf(subject.BookId) is { } progress && progress.At <= at)
        {
            progress.IsFinished = true;
        }

        if (isNews)
        {
            Outbox.Queue(read, BooksOf(read), tracker => tracker != origin);
        }

        return read;
    }

    /// <summary>Sets a book's progress, or one of its bookmarks.</summary>
    public void Mark(long book, MarkState state)
    {
        Unmark(book, state);
        var mark = new PageMark
        {
            BookId = book,
            FileId = FileOf(book),
            Kind = state.Kind,
            Page = state.Page,
            Pages = state.Pages,
            IsFinished = state.IsFinished,
            Note = state.Note,
            At = state.At,
        };
        _marks[book] = [.. MarksOf(book), _catalog.PageMarks.Add(mark).Entity];
    }

    public void Unmark(long book, MarkState state)
    {
        _catalog.PageMarks.RemoveRange(MarksOf(book).Where(state.Is));
        _marks.GetValueOrDefault(book)?.RemoveAll(state.Is);
    }

    /// <summary>A read as it is now, with all that an undo needs to bring it back.</summary>
    public ReadState StateOf(ReadEvent read) =>
        ReadState.Of(read) with
        {
            QueuedFor =
            [
                .. EntriesOf(read)
                    .Where(entry => entry.State is EntryState.Pending or EntryState.Failed)
                    .Select(entry => entry.Tracker),
            ],
        };

    public IEnumerable<OutboxEntry> EntriesOf(ReadEvent read) => Outbox.Of(read, BooksOf(read));

    /// <summary>Makes a change of the user's, or takes one back.</summary>
    public void Apply(Subject subject, ReadingState state, bool isUndo = false)
    {
        var wasBegun = IsBegun(subject);
        var marked = isUndo ? MarkedOnServers(subject) : [];
        foreach (var wanted in state.Reads)
        {
            // Books that were read together, and then merged, have one read each.
            var known = Of(subject).FindAll(wanted.Is);
            foreach (var read in known.Count > 0 ? known : [Add(subject, wanted.At, wanted.Origin, isNews: false)])
            {
                Set(
                    read,
                    wanted,
                    isNews: !state.IsRestored && (known.Count == 0 || read.Standing != wanted.Standing),
                    isUndo
                );
            }
        }

        if (subject.BookId is not { } book)
        {
            return;
        }

        state.Unmarked.ToList().ForEach(mark => Unmark(book, mark));
        state.Marked.ToList().ForEach(mark => Mark(book, mark));
        if (state.IsRestored)
        {
            return;
        }

        var becomesUnread = wasBegun.IsRead
            ? !IsBegun(subject).IsRead
            : wasBegun.IsOpen && IsBegun(subject) is (false, false);
        if (becomesUnread && !isUndo)
        {
            Outbox.QueueForServers(book, EntryKind.Unread);
        }

        foreach (var (server, until) in marked.Where(_ => becomesUnread))
        {
            Outbox.QueueFor(server, book, EntryKind.Unread, null).ChangedAt = until;
        }

        if (state.Marked.Any(mark => mark is { Kind: MarkKind.Progress, IsFinished: false }))
        {
            Outbox.QueueForServers(book, EntryKind.Progress);
        }
    }

    private (bool IsRead, bool IsOpen) IsBegun(Subject subject) =>
        (Standing(subject).Count > 0, ProgressOf(subject.BookId) is not null);

    /// <summary>
    /// The servers that may have one of a book's reads, each with the time until which that read stood. An undo leaves
    /// alone all others, and whatever has happened on these since.
    /// </summary>
    private Dictionary<string, DateTimeOffset> MarkedOnServers(Subject subject) =>
        (
            from server in Outbox.Servers
            from read in Of(subject)
            where
                read.Origin == server
                || EntriesOf(read).Any(entry => entry.Tracker == server && entry.DatedAs is not null)
            let until = read.Standing is ReadStanding.Stands ? _now : read.WithdrawnAt
            where until is not null
            group until.Value by server
        ).ToDictionary(times => times.Key, times => times.Max());

    private void Set(ReadEvent read, ReadState wanted, bool isNews, bool isUndo)
    {
        foreach (var receipt in wanted.Receipts ?? [])
        {
            Outbox.Note(read, receipt, EntryState.Sent);
        }

        if (wanted.Standing is ReadStanding.Withdrawn)
        {
            Outbox.Cancel(read, BooksOf(read));
        }
        else if (isNews && isUndo)
        {
            Outbox.Requeue(read, BooksOf(read), wanted.QueuedFor ?? []);
        }
        else if (isNews && wanted.Standing is ReadStanding.Stands)
        {
            Outbox.Queue(read, BooksOf(read), _ => true);
        }

        (read.Standing, read.WithdrawnAt) = (
            wanted.Standing,
            wanted.Standing is ReadStanding.Withdrawn && !isUndo ? _now : null
        );
    }

    private List<long> BooksOf(ReadEvent read) => read.BookId is { } book ? [book] : [.. _booksOfIssue[read.IssueId!]];

    private long? FileOf(long? book) => _files.TryGetValue(book ?? 0, out var file) ? file : null;
}
