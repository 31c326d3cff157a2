using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Fetches the details of matched issues, and of series whose books have no issue. Each costs a request.
/// </summary>
/// <param name="ofEverySeries">Whether the series of matched books are fetched too, for their sidecars.</param>
internal sealed class DetailFetcher(CatalogStore store, SourceSession session, bool ofEverySeries)
{
    public bool HasReopenedBooks { get; private set; }

    public static IQueryable<IssueRecord> IssuesWanted(CatalogContext catalog) =>
        catalog
            .IssueRecords.Where(record => !record.HasCurrentDetails && !record.IsGone)
            .Where(record => Shown(catalog, BookStatus.Matched).Any(book => book.IssueId == record.Id));

    public async Task FetchAsync(CancellationToken token)
    {
        var ids = store.Read(catalog =>
            IssuesWanted(catalog)
                .OrderBy(record => record.FailedAt)
                .ThenBy(record => record.SeriesId)
                .ThenBy(record => record.Id)
                .Select(record => record.Id)
                .AsEnumerable()
                .Concat(SeriesWanted(catalog))
                .ToList()
        );
        var failures = new Failures();
        foreach (var (done, id) in ids.Index())
        {
            session.Report(Stage.FetchingDetails, done, ids.Count, ids.Count - done);
            using var turn = await store.TakeTurnAsync("ask", token);
            if (store.Read(catalog => IsStillWanted(catalog, id)))
            {
                await failures.TryAsync(
                    async () => Keep(id, await session.Source.FindAsync([id], token)),
                    () => PutLast(id)
                );
            }
        }

        failures.ThrowIfAny();
    }

    private static IQueryable<Book> Shown(CatalogContext catalog, BookStatus status) =>
        catalog.Books.Where(book => catalog.Rows.Any(row => row.Id == book.Id && row.Status == status));

    /// <summary>An issue's details bring the publisher, so a series is fetched only where nothing else has.</summary>
    private IEnumerable<ExternalId> SeriesWanted(CatalogContext catalog) =>
        catalog
            .SeriesRecords.Where(record =>
                !record.HasDetails
                && Shown(catalog, ofEverySeries ? BookStatus.Matched : BookStatus.Series)
                    .Concat(Shown(catalog, BookStatus.Series))
                    .Any(book => book.SeriesId == record.Id)
            )
            .Select(record => record.Id)
            .AsEnumerable()
            .Where(id => !id.IsProvisional);

    private bool IsStillWanted(CatalogContext catalog, ExternalId id) =>
        id.Kind is IdKind.Issue
            ? catalog.IssueRecords.Any(record => record.Id == id && !record.HasCurrentDetails && !record.IsGone)
            : catalog.SeriesRecords.Find(id) is { HasDetails: false } series
                && (ofEverySeries || series.Series.Publisher is null);

    private void Keep(ExternalId id, Answer answer)
    {
        var orphans = store.Write(catalog =>
        {
            var changed = RecordKeeper.Keep(catalog, answer);
            if (id.Kind is IdKind.Series)
            {
                catalog.SeriesRecords.Find(id)!.HasDetails = true;
            }
            else
            {
                // Even details that are older than the list row, from the source's cache, are not asked for again.
                var record = catalog.IssueRecords.Find(id)!;
                (record.HasCurrentDetails, record.IsGone, record.FailedAt) = (true, answer.Issues.Count == 0, null);
            }

            Projection.Rebuild(catalog, answer.Series.Count > 0 ? changed.Books : ReopenIfMerged(catalog, id));
            return answer.Series.Count > 0
                ? []
                : catalog
                    .Rows.Where(row => catalog.Books.Any(book => book.Id == row.Id && book.IssueId == id))
                    .Select(row => row.Path)
                    .ToList();
        });
        orphans.ForEach(path =>
            session.Observer.Warn(path, $"{id} has been deleted or merged at its source. What is known of it is kept")
        );
    }

    /// <summary>Where the series now lists another issue under that number, an automatic match is made anew.</summary>
    private List<long> ReopenIfMerged(CatalogContext catalog, ExternalId id)
    {
        var gone = catalog.IssueRecords.Find(id);
        var hasSuccessor =
            gone is not null
            && catalog
                .IssueRecords.Where(record => record.SeriesId == gone.SeriesId && record.Id != id && !record.IsGone)
                .AsEnumerable()
                .Any(record => record.Listed.Number == gone.Listed.Number);
        var books = catalog
            .Books.Where(book => hasSuccessor && book.IssueId == id)
            .Where(book => !catalog.Decisions.Any(each => each.BookId == book.Id && each.Kind == DecisionKind.IsIssue))
            .ToList();
        books.ForEach(book => book.Reopen());
        HasReopenedBooks |= books.Count > 0;
        return books.ConvertAll(book => book.Id);
    }

    private void PutLast(ExternalId id) =>
        store.Write(catalog =>
        {
            catalog.IssueRecords.Find(id)?.FailedAt = session.Now;
        });
}
