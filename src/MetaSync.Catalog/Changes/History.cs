using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Changes;

public sealed record BatchSummary(long Id, DateTimeOffset At, string Command, int Changes, int Undone);

/// <summary>What has been changed, and the plans that take it back.</summary>
public sealed class History(CatalogStore store)
{
    private const int BooksAtOnce = 500;

    /// <summary>The batch that an undo would take back; null for none.</summary>
    public long? Last() =>
        store.Read(catalog =>
            catalog
                .Batches.Where(batch =>
                    !batch.IsUndo
                    && catalog.Changes.Any(change => change.BatchId == batch.Id && change.State == ChangeState.Done)
                )
                .OrderByDescending(batch => batch.Id)
                .Select(batch => (long?)batch.Id)
                .FirstOrDefault()
        );

    /// <summary>Newest first. With a query, only what touched its books.</summary>
    public IReadOnlyList<BatchSummary> List(Query query) =>
        store.Read(catalog =>
        {
            var changes = Of(catalog, query);
            return catalog
                .Batches.OrderByDescending(batch => batch.Id)
                .Select(batch => new BatchSummary(
                    batch.Id,
                    batch.At,
                    batch.Command,
                    changes.Count(change => change.BatchId == batch.Id),
                    changes.Count(change => change.BatchId == batch.Id && change.State == ChangeState.Undone)
                ))
                .AsEnumerable()
                .Where(batch => batch.Changes > 0)
                .ToList();
        });

    /// <summary>Whether a plan leaves a book with another path and other bytes than it had a short while ago.</summary>
    public bool ChangesBothPathAndBytes(ChangePlan plan, DateTimeOffset since)
    {
        var recent = store.Read(catalog =>
            (
                from change in catalog.Changes
                join batch in catalog.Batches on change.BatchId equals batch.Id
                where change.State == ChangeState.Done && !batch.IsUndo && batch.At >= since
                select new { change.BookId, change.Kind }
            )
                .AsEnumerable()
                .Select(change => (change.BookId, change.Kind))
                .ToHashSet()
        );
        return !plan.IsUndo
            && plan.Items.Any(item =>
                item is { Outlook: Outlook.WillChange, BookId: { } book }
                && item.Kind switch
                {
                    ChangeKind.Move => recent.Contains((book, ChangeKind.Write)),
                    ChangeKind.Write => recent.Contains((book, ChangeKind.Move)),
                    _ => item.Kind is ChangeKind.Create
                        && Path.GetDirectoryName(item.Path) == Path.GetDirectoryName(item.Target),
                }
            );
    }

    /// <summary>What a killed command left open is settled first, since that may be the last batch.</summary>
    /// <param name="batchId">Null for the last batch that has anything of the query's books left to undo.</param>
    public async Task<ChangePlan> PlanUndoAsync(
        long? batchId,
        Query query,
        IJobObserver observer,
        CancellationToken token
    )
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
        return PlanUndo(batchId, query);
    }

    private ChangePlan PlanUndo(long? batchId, Query query) =>
        store.Read(catalog =>
        {
            var standing = Of(catalog, query).Where(change => change.State == ChangeState.Done);
            var batches = catalog.Batches.Where(batch =>
                !batch.IsUndo && standing.Any(change => change.BatchId == batch.Id)
            );
            var batch = batches
                .Where(each => batchId == null || each.Id == batchId)
                .OrderBy(each => each.Id)
                .LastOrDefault()
                ?? throw new UsageException(
                    (batchId is null ? "There is nothing" : $"Batch {batchId} has nothing")
                        + " to undo. `metasync history` shows the batches."
                );

            // A book's changes are taken back together and in reverse, so that one which is refused stops the earlier.
            var changes = standing
                .Where(change => change.BatchId == batch.Id)
                .OrderByDescending(change => change.Id)
                .Select(change => new { change.Id, change.BookId })
                .ToList();
            var roots = catalog.Roots.ToList();
            var closed = roots.ToDictionary(root => root.Id, root => RootList.WhyClosed(catalog, root));
            var reversal = new Reversal(store, catalog, batch.Id);
            var items = changes
                .GroupBy(change => change.BookId ?? -change.Id, change => change.Id)
                .Chunk(BooksAtOnce)
                .SelectMany(books =>
                {
                    var facts = BookLoader
                        .Load(catalog, [.. books.Select(book => book.Key)], withRecords: true)
                        .ToDictionary(book => book.Book.Id);
                    var ids = books.SelectMany(book => book).ToList();
                    var whole = catalog
                        .Changes.Where(change => ids.Contains(change.Id))
                        .ToDictionary(change => change.Id);
                    return books.Select(book =>
                        reversal.Of([.. book.Select(id => whole[id])], facts.GetValueOrDefault(book.Key))
                    );
                })
                .Select(item => WhyClosed(item) is { } reason ? item.Fail($"its root is {reason}") : item)
                .Select(new PlanSpool(store).Stow);
            return new ChangePlan($"undo {batch.Id} ({batch.Command})", [.. items]) { IsUndo = true };

            string? WhyClosed(PlanItem item) =>
                item
                    .Steps.Where(step => step.Change.Kind is not ChangeKind.Decision)
                    .SelectMany(step => new[] { step.Change.Path, step.Change.Target })
                    .Select(path => RootList.Enclosing(roots, path) is var (root, _) ? closed[root.Id] : null)
                    .FirstOrDefault(reason => reason is not null);
        });

    /// <summary>A book that was removed has no row, and is still found by the path that it had.</summary>
    private static IQueryable<Change> Of(CatalogContext catalog, Query query)
    {
        var changes = catalog.Changes.Where(change =>
            change.State == ChangeState.Done || change.State == ChangeState.Undone
        );
        var (books, paths) = (
            catalog.Where(query),
            query.Terms.OfType<Term.Under>().SelectMany(term => term.Paths).ToList()
        );
        var ids = query.Terms is [Term.WithBookId named] ? named.Ids : [];
        return query.Terms.Count == 0
            ? changes
            : changes.Where(change =>
                books.Any(row => row.Id == change.BookId)
                || paths.Contains(change.Path)
                || ids.Contains(change.BookId ?? 0)
            );
    }
}
