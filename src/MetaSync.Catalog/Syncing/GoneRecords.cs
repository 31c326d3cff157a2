using MetaSync.Catalog.Storage;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Syncing;

/// <summary>Notes that a source has deleted records, or merged them into others. What they said is kept.</summary>
internal static class GoneRecords
{
    /// <returns>The books that are left with a record that is gone.</returns>
    public static List<(string Path, ExternalId Id)> Mark(CatalogContext catalog, List<ExternalId> ids)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        var issues = catalog.IssueRecords.Where(record => ids.Contains(record.Id) && !record.IsGone).ToList();
        var series = catalog.SeriesRecords.Where(record => ids.Contains(record.Id) && !record.IsGone).ToList();
        issues.ForEach(record => record.IsGone = true);
        series.ForEach(record => (record.IsGone, record.IsListStale) = (true, true));
        catalog.SaveChanges();

        var reopened = issues.SelectMany(gone => ReopenIfMerged(catalog, gone)).ToList();
        List<ExternalId> lost = [.. issues.Select(record => record.Id), .. series.Select(record => record.Id)];
        return
        [
            .. (
                from identity in catalog.Identities
                join row in catalog.Rows on identity.BookId equals row.Id
                where lost.Contains(identity.Id) && !reopened.Contains(row.Id)
                select new { row.Path, identity.Id }
            )
                .AsEnumerable()
                .Select(each => (each.Path, each.Id)),
        ];
    }

    /// <summary>Where the series now lists another issue under that number, an automatic match is made anew.</summary>
    private static List<long> ReopenIfMerged(CatalogContext catalog, IssueRecord gone)
    {
        var hasSuccessor = catalog
            .IssueRecords.Where(record => record.SeriesId == gone.SeriesId && !record.IsGone)
            .Select(record => record.Listed)
            .AsEnumerable()
            .Any(issue => issue.Number == gone.Listed.Number);
        var books = catalog
            .Books.Where(book => hasSuccessor && book.IssueId == gone.Id)
            .Where(book => !catalog.Decisions.Any(each => each.BookId == book.Id && each.Kind == DecisionKind.IsIssue))
            .ToList();
        books.ForEach(book => book.Reopen());
        return books.ConvertAll(book => book.Id);
    }
}
