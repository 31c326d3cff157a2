using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Scanning;

/// <summary>Stores what a scan found, a batch to a transaction.</summary>
internal sealed class ScanWriter(CatalogStore store)
{
    public const int BatchSize = 500;

    public void Add(IReadOnlyList<Arrival> arrivals) => Write(arrivals, (catalog, batch) =>
        {
            var (bookId, fileId) = (catalog.LastId<Book>(), catalog.LastId<BookFile>());
            var books = Array.ConvertAll(batch, arrival =>
            {
                (arrival.File.Id, arrival.File.BookId) = (++fileId, ++bookId);
                var facts = new BookFacts(new() { Id = bookId }, arrival.File, arrival.Root) { Order = catalog.Order };
                facts.Book.TitleKey = facts.TitleKey;
                return facts;
            });
            catalog.InsertAll(Array.ConvertAll(books, facts => facts.Book));
            catalog.InsertAll(Array.ConvertAll(books, facts => facts.File));
            Projection.Insert(catalog, Array.ConvertAll(books, Projection.Of));
        });

    /// <summary>Gives books their files' new place or content. The user's decisions always stay.</summary>
    public void Update(IReadOnlyList<(long FileId, Arrival Arrival)> changes) => Write(changes, (catalog, batch) =>
        {
            var arrivals = batch.ToDictionary();
            var files = Tracked(catalog, [.. arrivals.Keys]);
            files.ForEach(file => file.Presence = Presence.Present);
            catalog.SaveChanges();
            var books = BookLoader.Load(catalog, files.ConvertAll(file => file.BookId));
            foreach (
                var before in books
                    .SelectMany(facts => facts.EachFile())
                    .Where(facts => arrivals.ContainsKey(facts.File.Id))
                    .ToList()
            )
            {
                Update(catalog, before, arrivals[before.File.Id]);
            }

            Projection.Rebuild(catalog, files.ConvertAll(file => file.BookId));
        });

    public void Mark(IReadOnlyList<(long FileId, Presence Presence)> marks) => Write(marks, (catalog, batch) =>
        {
            var presences = batch.ToDictionary();
            var files = Tracked(catalog, [.. presences.Keys]);
            files.ForEach(file => file.Presence = presences[file.Id]);
            Projection.Rebuild(catalog, files.ConvertAll(file => file.BookId));
        });

    private static List<BookFile> Tracked(CatalogContext catalog, List<long> ids) =>
        [.. catalog.Files.Where(file => ids.Contains(file.Id))];

    private static void Update(CatalogContext catalog, BookFacts before, Arrival arrival)
    {
        var (old, file) = (before.File, arrival.File);
        (file.Id, file.BookId) = (old.Id, old.BookId);
        file.NamedAs = Path.GetFileName(file.Path) == Path.GetFileName(old.Path) ? old.NamedAs : null;

        // A file that is being copied, or is on a failing share, may well come back as it was.
        file.Fingerprint ??= old.Fingerprint;
        var hasSamePages = file.Fingerprint == old.Fingerprint;
        file.Covers = hasSamePages ? old.Covers : null;
        EditsInFile.Absorb(before.Book, old, file);
        var needsAnotherLook = !hasSamePages || NeedsAnotherLook(before, before.Through(file, arrival.Root));
        if (file.Problem is null && needsAnotherLook && !before.Decided(DecisionKind.IsIssue).Any())
        {
            before.Book.Reopen();
        }

        catalog.Entry(old).CurrentValues.SetValues(file);
    }

    /// <summary>A match survives a new name, unless that name contradicts it and no cover speaks for it.</summary>
    private static bool NeedsAnotherLook(BookFacts before, BookFacts after)
    {
        var (was, now) = (before.Clues(), after.Clues());
        var hasNewIds = now.Ids.Except(was.Ids).Any(id => id != before.Book.IssueId);
        if (before.Book.Status is not BookStatus.Matched)
        {
            return hasNewIds || Gist.Of(was) != Gist.Of(now);
        }

        var contradicts =
            now is { Title: { } title, Number: not null, IsNameless: false }
            && (
                now.Number != (was.Number ?? now.Number)
                || title.Compare(was.Title ?? title) < TitleLikeness.Near
                || Math.Abs((now.Year - was.Year) ?? 0) > 1
            );
        return hasNewIds || (contradicts && before.Book.CoverAgrees is not true);
    }

    private void Write<T>(IReadOnlyList<T> items, Action<CatalogContext, T[]> write)
    {
        foreach (var batch in items.Chunk(BatchSize))
        {
            store.Write(catalog => write(catalog, batch));
        }
    }

    /// <summary>What a book's name and tags say that could change a verdict.</summary>
    private sealed record Gist(
        string Folder,
        Core.Matching.Reading Reading,
        int? Year,
        int? SeriesYear,
        int? Volume,
        string? Publisher
    )
    {
        public static Gist Of(BookClues book) =>
            new(
                book.Folder,
                book.Readings[0],
                book.Year,
                book.SeriesYear ?? book.FolderYear,
                book.Volume,
                book.Publisher
            );
    }
}
