using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Reading;

/// <summary>What a command did to one book, or to an issue that has no file.</summary>
/// <param name="Changed">False where it was so already.</param>
/// <param name="Reads">How many stand now.</param>
/// <param name="KeptBy">The trackers that keep a read which was taken back, since they cannot forget one.</param>
public sealed record ReadOutcome(
    string Label,
    BookRow? Book,
    ExternalId? Issue,
    bool Changed,
    int Reads,
    IReadOnlyList<string> KeptBy
);

/// <summary>
/// Records what the user says of reading, and queues it for the trackers. It needs no network, and each call is one
/// batch that <c>undo</c> takes back.
/// </summary>
public sealed class Reader(CatalogStore store, TimeProvider clock)
{
    /// <summary>Gives the outcomes, and keeps nothing.</summary>
    public bool IsTrial { get; init; }

    /// <exception cref="UsageException">It is no whole number from 1 to 5.</exception>
    public static int Rating(string typed) =>
        typed.AsInteger() is >= 1 and <= 5 and var stars
            ? stars
            : throw new UsageException($"{typed} is no rating. Give a whole number from 1 to 5.");

    /// <param name="again">Whether it is a further read even where that date has one.</param>
    public IReadOnlyList<ReadOutcome> Read(Selection what, ReadDate date, int? rating = null, bool again = false) =>
        Record("read", what, rating is null ? null : Stars(rating), everyCopy: false, (log, subject) =>
            Reading(log, subject, date, again)
        );

    /// <summary>Takes back every read, and the progress; or only the latest read.</summary>
    public IReadOnlyList<ReadOutcome> Unread(Selection what, bool onlyLast = false) =>
        Record("unread", what, null, everyCopy: true, (log, subject) =>
        {
            var reads = log.Of(subject).Where(read => read.Standing is not ReadStanding.Withdrawn);
            var before = new ReadingState(
                [.. (onlyLast ? reads.TakeLast(1) : reads).Select(log.StateOf)],
                log.ProgressOf(subject.BookId) is { } progress && (!onlyLast || progress.IsFinished)
                    ? [progress.ToState()]
                    : [],
                []
            );
            return (before, before.Undone());
        });

    /// <param name="rating">Null clears it.</param>
    public IReadOnlyList<ReadOutcome> Rate(Selection what, int? rating) =>
        Record("rate", what, Stars(rating), everyCopy: true, (_, _) => (ReadingState.None, ReadingState.None));

    /// <param name="note">Null takes the bookmark away.</param>
    public IReadOnlyList<ReadOutcome> Bookmark(long book, int page, string? note) =>
        Record("bookmark", Selection.Of(Core.Querying.Query.OfBooks([book])), null, everyCopy: false, (log, _) =>
        {
            var mark = new MarkState(
                MarkKind.Bookmark,
                page,
                PagesOf(book, page),
                clock.GetUtcNow(),
                Note: note is "" ? null : note
            );
            MarkState[] old = [.. log.MarksOf(book).Where(mark.Is).Select(each => each.ToState())];
            MarkState[] added = note is null ? [] : [mark];
            return (new([], old, added), new([], added, old));
        });

    /// <summary>Stores the page reached, which is no batch. Reaching the last page counts as one read.</summary>
    /// <returns>Whether it finished the book.</returns>
    public bool TurnTo(long book, int page, ReadDate date)
    {
        var (pages, subject, finishes) = (PagesOf(book, page), new Subject(book), false);
        store.Write(catalog => ReadLog.Change(catalog, clock.GetUtcNow(), [subject], log =>
                {
                    var wasFinished = log.ProgressOf(book)?.IsFinished ?? log.Standing(subject).Count > 0;
                    (var next, finishes) = new PageProgress(0, pages, wasFinished).TurnTo(page);
                    var read = finishes ? Reading(log, subject, date, again: false).After : ReadingState.None;
                    log.Apply(
                        subject,
                        read with
                        {
                            Marked = [new(MarkKind.Progress, page, pages, date.At, next.IsFinished)],
                        }
                    );
                }), keeps: !IsTrial);
        return finishes;
    }

    private static Assignment Stars(int? rating) =>
        new(Field.Rating, Operation.Set, Outbox.Stars(rating is null ? null : Rating($"{rating}")));

    /// <summary>A read of that date which was taken back stands again, since a tracker may have it.</summary>
    private static (ReadingState Before, ReadingState After) Reading(
        ReadLog log,
        Subject subject,
        ReadDate date,
        bool again
    )
    {
        var reads = log.Of(subject);
        var same = reads
            .Where(read => read.At is { } at && date.Covers(at) && !(again && read.Standing is ReadStanding.Stands))
            .MinBy(read => read.Standing);
        if (same is { Standing: ReadStanding.Stands })
        {
            return (ReadingState.None, ReadingState.None);
        }

        // A tracker knows a read by its instant, so no two may share one.
        var at = date.At;
        while (reads.Exists(read => read.At == at))
        {
            at = at.AddSeconds(1);
        }

        var before = same is null ? new(at, ReadEvent.ByUser, ReadStanding.Withdrawn) : ReadState.Of(same);
        MarkState[] open =
            log.ProgressOf(subject.BookId) is { IsFinished: false } progress
            && (progress.At <= date.At || date.Covers(progress.At))
                ? [progress.ToState()]
                : [];
        return (
            new([before], open, []),
            new(
                [before with { Standing = ReadStanding.Stands }],
                Array.ConvertAll(open, mark => mark with { IsFinished = true }),
                []
            )
        );
    }

    private int PagesOf(long book, int page) =>
        store.Read(catalog => catalog.Rows.Find(book)) switch
        {
            null => throw Matching.Decisions.NoSuchBook(),
            { Pages: { } pages } when page >= 1 && page <= pages => pages,
            var row => throw new UsageException(PageProgress.NoSuchPage(row.Label(), row.Pages ?? 0, page)),
        };

    private List<ReadOutcome> Record(
        string command,
        Selection what,
        Assignment? rating,
        bool everyCopy,
        Func<ReadLog, Subject, (ReadingState Before, ReadingState After)> decide
    ) =>
        store.Write(
            catalog =>
            {
                var (subjects, now) = (what.Find(catalog, everyCopy), clock.GetUtcNow());
                var ids = subjects.Select(subject => subject.BookId).OfType<long>().ToList();
                var books = catalog
                    .Books.Where(book => rating != null && ids.Contains(book.Id))
                    .ToDictionary(book => book.Id);
                var (labels, changes, outcomes) = (
                    Subject.Labels(catalog, subjects),
                    new List<Change>(),
                    new List<ReadOutcome>()
                );
                ReadLog.Change(catalog, now, subjects, log =>
                {
                    foreach (var subject in subjects)
                    {
                        var (before, after) = decide(log, subject);
                        log.Apply(subject, after);
                        var (oldEdits, newEdits) = Rate(
                            log,
                            subject,
                            books.GetValueOrDefault(subject.BookId ?? 0),
                            rating
                        );
                        if (!after.IsEmpty() || newEdits is not null)
                        {
                            changes.Add(
                                new()
                                {
                                    BookId = subject.BookId,
                                    Path = labels[subject],
                                    Before = new()
                                    {
                                        Reading = before with { Issue = subject.IssueId },
                                        Edits = oldEdits,
                                    },
                                    After = new()
                                    {
                                        Reading = after with { Issue = subject.IssueId },
                                        Edits = newEdits,
                                    },
                                }
                            );
                        }

                        var changed = !after.IsEmpty() || (command is "rate" && newEdits is not null);
                        outcomes.Add(
                            new(
                                labels[subject],
                                null,
                                subject.IssueId,
                                changed,
                                log.Standing(subject).Count,
                                KeptBy(log, subject, after)
                            )
                        );
                    }
                });
                Projection.Rebuild(catalog, books.Keys);
                Ledger.Record(catalog, command, now, changes);
                var rows = catalog.Rows.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
                return subjects
                    .Zip(outcomes, (subject, outcome) =>
                        outcome with
                        {
                            Book = rows.GetValueOrDefault(subject.BookId ?? 0),
                        }
                    )
                    .ToList();
            },
            keeps: !IsTrial
        );

    /// <returns>The book's edits before and after; nulls where they stay.</returns>
    private static (Edits? Before, Edits? After) Rate(ReadLog log, Subject subject, Book? book, Assignment? rating)
    {
        if (rating is null)
        {
            return default;
        }

        // An issue with no file has its rating only in the outbox.
        var before =
            book is null && log.Outbox.Ratings(subject).LastOrDefault() is { } last
                ? Edits.None.With(Stars(last.Rating))
                : book?.Edits ?? Edits.None;
        var after = before.With(rating);

        // Even a rating that the book has already, since the tracker may have another.
        log.Outbox.Rate(subject, rating.Values);
        book?.Edits = after;
        return CatalogJson.Write(before) == CatalogJson.Write(after) ? default : (before, after);
    }

    private static List<string> KeptBy(ReadLog log, Subject subject, ReadingState after) =>
        [
            .. log.Of(subject)
                .Where(read => read.Standing is ReadStanding.Withdrawn && after.Reads.Any(state => state.Is(read)))
                .SelectMany(log.EntriesOf)
                .Where(entry => entry is { SentAs: not null, State: EntryState.Sent or EntryState.Received })
                .Select(entry => entry.Tracker)
                .Distinct(),
        ];
}
