using MetaSync.Catalog.Storage;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Reading;

/// <summary>Takes a book's reading to another book, or to another catalog.</summary>
internal static class ReadTransfer
{
    /// <summary>
    /// What was recorded through a file goes with it to its new book, and so comes back when a merge is undone. What
    /// was recorded through a file that has since been removed goes with the first that moves.
    /// </summary>
    public static void Follow(CatalogContext catalog, BookFile file, long owner)
    {
        var (book, moving) = (file.BookId, file.Id);
        var others = catalog
            .Files.Where(other => other.Id != moving && other.Presence != Presence.Removed)
            .Select(other => (long?)other.Id);
        var reads = catalog.Reads.Where(read => read.BookId == book && !others.Contains(read.FileId));
        catalog
            .Outbox.Where(entry =>
                entry.BookId == book && (entry.ReadId == null || reads.Any(read => read.Id == entry.ReadId))
            )
            .ExecuteUpdate(set => set.SetProperty(entry => entry.BookId, owner));
        reads.ExecuteUpdate(set =>
            set.SetProperty(read => read.BookId, owner).SetProperty(read => read.FileId, moving)
        );
        catalog
            .PageMarks.Where(mark => mark.BookId == book && !others.Contains(mark.FileId))
            .ExecuteUpdate(set => set.SetProperty(mark => mark.BookId, owner).SetProperty(mark => mark.FileId, moving));
    }

    /// <summary>Each read comes with the trackers that have it, so that no other catalog sends it again.</summary>
    public static Dictionary<long, ReadingState> Export(CatalogContext catalog, IReadOnlyCollection<long> books)
    {
        var log = new ReadLog(catalog, [.. books.Select(book => new Subject(book))]);
        var receipts = catalog
            .Outbox.Where(entry =>
                entry.ReadId != null && (entry.State == EntryState.Sent || entry.State == EntryState.Received)
            )
            .ToLookup(entry => entry.ReadId, entry => new Receipt(entry.Tracker, entry.SentAs, entry.DatedAs));
        return books
            .Select(book => (Book: book, State: StateOf(book)))
            .Where(each => !each.State.IsEmpty())
            .ToDictionary();

        ReadingState StateOf(long book) =>
            new(
                [.. log.Of(new(book)).Select(read => ReadState.Of(read) with { Receipts = [.. receipts[read.Id]] })],
                [.. log.MarksOf(book).OrderBy(mark => mark.At).Select(mark => mark.ToState())],
                []
            );
    }

    /// <summary>
    /// The part of an export that a book lacks. A read that it has from a tracker by now is not lacking.
    /// </summary>
    public static ReadingState Lacking(CatalogContext catalog, long book, ReadingState? exported)
    {
        var log = exported is null ? null : new ReadLog(catalog, [new(book)]);
        var reads = log?.Of(new(book)).FindAll(read => read.Standing is not ReadStanding.Withdrawn) ?? [];
        return new(
            [
                .. (exported?.Reads ?? []).Where(each =>
                    !reads.Exists(read => IsSame(each, read))
                    && !(each.Standing is ReadStanding.Withdrawn && log!.Of(new(book)).Exists(each.Is))
                ),
            ],
            [.. (exported?.Marked ?? []).Where(each => !log!.MarksOf(book).Any(each.Is))],
            []
        )
        {
            IsRestored = true,
        };
    }

    private static bool IsSame(ReadState exported, ReadEvent held) =>
        exported.Is(held)
        || (held.Origin != exported.Origin && held.Absorbs(exported.At))
        || (exported.Receipts ?? []).Any(receipt =>
            receipt.Tracker == held.Origin && receipt.DatedAs is { } dated && held.Absorbs(dated)
        );
}
