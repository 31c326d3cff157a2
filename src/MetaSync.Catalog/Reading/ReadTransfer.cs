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
        var reads = books.SelectMany(book => log.Of(new(book)), (_, read) => (long?)read.Id).ToList();
        var receipts = catalog
            .Outbox.Where(entry =>
                reads.Contains(entry.ReadId) && (entry.State == EntryState.Sent || entry.State == EntryState.Received)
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
    /// The change that gives a book what it lacks of an export. What it has from a tracker by now may be one of those
    /// reads, or only its echo under the tracker's date.
    /// </summary>
    public static (ReadingState Before, ReadingState After) Restoring(
        CatalogContext catalog,
        long book,
        ReadingState? exported
    )
    {
        var (before, after) = (new List<ReadState>(), new List<ReadState>());
        var log = exported is null ? null : new ReadLog(catalog, [new(book)]);
        var held = log?.Of(new(book)) ?? [];
        foreach (var read in exported?.Reads ?? [])
        {
            if ((held.Find(read.Is) ?? held.Find(each => IsSame(read, each))) is not { } same)
            {
                before.Add(new(read.At, read.Origin, ReadStanding.Withdrawn));
                after.Add(read);
                continue;
            }

            held.Remove(same);
            var told = log!.EntriesOf(same).Where(entry => entry.State is EntryState.Sent or EntryState.Received);
            List<Receipt> receipts =
            [
                .. (read.Receipts ?? []).ExceptBy(told.Select(entry => entry.Tracker), receipt => receipt.Tracker),
            ];
            var keepsStanding = same is { Origin: ReadEvent.ByUser, Standing: not ReadStanding.Withdrawn };
            Set(same, keepsStanding ? same.Standing : read.Standing, receipts);
        }

        foreach (var echo in held.Where(each => exported!.Reads.Any(read => IsEcho(read, each))))
        {
            Set(echo, ReadStanding.Withdrawn, []);
        }

        List<MarkState> marks = [.. (exported?.Marked ?? []).Where(each => !log!.MarksOf(book).Any(each.Is))];
        return (new(before, [], marks) { IsRestored = true }, new(after, marks, []) { IsRestored = true });

        void Set(ReadEvent read, ReadStanding standing, List<Receipt> receipts)
        {
            if (standing != read.Standing || receipts.Count > 0)
            {
                before.Add(ReadState.Of(read));
                after.Add(new(read.At, read.Origin, standing, receipts));
            }
        }
    }

    private static bool IsSame(ReadState exported, ReadEvent held) =>
        exported.Standing is not ReadStanding.Withdrawn
        && held.Standing is not ReadStanding.Withdrawn
        && held.Origin != exported.Origin
        && held.Absorbs(exported.At);

    private static bool IsEcho(ReadState exported, ReadEvent held) =>
        (exported.Receipts ?? []).Any(receipt =>
            receipt.Tracker == held.Origin && receipt.DatedAs is { } dated && held.Absorbs(dated)
        );
}
