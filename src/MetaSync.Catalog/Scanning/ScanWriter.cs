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
                var facts = new BookFacts(new() { Id = bookId }, arrival.File, arrival.Root);
                facts.Book.TitleKey = facts.TitleKey;
                return facts;
            });
            catalog.InsertAll(Array.ConvertAll(books, facts => facts.Book));
            catalog.InsertAll(Array.ConvertAll(books, facts => facts.File));
            Projection.Insert(catalog, Array.ConvertAll(books, Projection.Of));
        });

    /// <summary>Gives books their files' new place or content. The user's decisions always stay.</summary>
    public void Update(IReadOnlyList<(long BookId, Arrival Arrival)> changes) => Write(changes, (catalog, batch) =>
        {
            var arrivals = batch.ToDictionary();
            foreach (var before in BookFacts.Load(catalog, arrivals.Keys))
            {
                var (root, file) = arrivals[before.Book.Id];
                (file.Id, file.BookId) = (before.File.Id, before.Book.Id);

                // A file that is being copied, or is on a failing share, may well come back as it was.
                file.Fingerprint ??= before.File.Fingerprint;
                var hasSamePages = file.Fingerprint == before.File.Fingerprint;
                file.Covers = hasSamePages ? before.File.Covers : null;
                var after = new BookFacts(before.Book, file, root);
                if (
                    file.Problem is null
                    && !before.Decided(DecisionKind.IsIssue).Any()
                    && (!hasSamePages || NeedsAnotherLook(before, after))
                )
                {
                    before.Book.Reopen();
                }

                before.Book.TitleKey = after.TitleKey;
                catalog.Entry(before.File).CurrentValues.SetValues(file);
            }

            Projection.Rebuild(catalog, arrivals.Keys);
        });

    public void Mark(IReadOnlyList<(long BookId, Presence Presence)> marks) => Write(marks, (catalog, batch) =>
        {
            var presences = batch.ToDictionary();
            var ids = presences.Keys.ToList();
            foreach (var file in catalog.Files.Where(file => ids.Contains(file.BookId)))
            {
                file.Presence = presences[file.BookId];
            }

            Projection.Rebuild(catalog, ids);
        });

    /// <summary>A match survives a new name, unless that name contradicts it and no cover speaks for it.</summary>
    private static bool NeedsAnotherLook(BookFacts before, BookFacts after)
    {
        var (was, now) = (before.Clues(), after.Clues());
        var hasNewIds = now.Ids.Except(was.Ids).Any(id => id != before.Book.IssueId);
        if (before.Book.Status is not BookStatus.Matched)
        {
            return hasNewIds
                || (
                    was.Folder,
                    was.Title,
                    was.Number,
                    was.Year,
                    was.SeriesYear,
                    was.FolderYear,
                    was.Volume,
                    was.Publisher
                )
                    != (
                        now.Folder,
                        now.Title,
                        now.Number,
                        now.Year,
                        now.SeriesYear,
                        now.FolderYear,
                        now.Volume,
                        now.Publisher
                    );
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
}
