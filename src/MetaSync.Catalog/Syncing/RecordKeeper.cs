using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Syncing;

/// <param name="Series">The series that are new or changed, or have an issue that is.</param>
/// <param name="Books">The books whose rows must be derived anew.</param>
internal sealed record RecordChanges(List<ExternalId> Series, List<long> Books);

/// <summary>Stores what a source has said, without losing what it said before and does not repeat.</summary>
internal static class RecordKeeper
{
    /// <param name="namesAreCurrent">
    /// False for answers that may have been held, here or in the source's cache, since before a series was renamed.
    /// </param>
    public static RecordChanges Keep(CatalogContext catalog, Answer answer, bool namesAreCurrent = false)
    {
        var series = KeepSeries(catalog, answer.Series, namesAreCurrent);
        var issues = KeepIssues(catalog, answer.Issues);
        var issueIds = issues.Keys.ToList();
        var books = catalog
            .Books.Where(book => series.Contains(book.SeriesId!) || issueIds.Contains(book.IssueId!))
            .ToList();
        foreach (var book in books)
        {
            book.SeriesId = book.IssueId is null
                ? book.SeriesId
                : issues.GetValueOrDefault(book.IssueId) ?? book.SeriesId;
        }

        return new([.. series.Union(issues.Values)], books.ConvertAll(book => book.Id));
    }

    private static List<ExternalId> KeepSeries(
        CatalogContext catalog,
        IReadOnlyList<SourceSeries> described,
        bool namesAreCurrent
    )
    {
        var ids = described.Select(series => series.Id).ToList();
        var held = catalog.SeriesRecords.Where(record => ids.Contains(record.Id)).ToDictionary(record => record.Id);
        var changed = new List<ExternalId>();
        foreach (var series in described.DistinctBy(series => series.Id))
        {
            var record = held.GetValueOrDefault(series.Id);
            var merged = namesAreCurrent || record is null ? series.Over(record?.Series) : record.Series.Over(series);
            if (record is null || Differ(record.Series, merged))
            {
                record ??= catalog.SeriesRecords.Add(new() { Id = series.Id, Series = merged }).Entity;
                (record.Series, record.TitleKey) = (merged, SeriesTitle.From(merged.Name)?.Key ?? "");
                changed.Add(series.Id);
            }
        }

        return changed;
    }

    /// <returns>The new and changed issues, each with its series.</returns>
    private static Dictionary<ExternalId, ExternalId> KeepIssues(
        CatalogContext catalog,
        IReadOnlyList<SourceIssue> described
    )
    {
        var held = described
            .Select(issue => issue.Id)
            .Chunk(500)
            .SelectMany(ids => catalog.IssueRecords.Where(record => Enumerable.Contains(ids, record.Id)))
            .ToDictionary(record => record.Id);
        var added = new List<IssueRecord>();
        var changed = new Dictionary<ExternalId, ExternalId>();
        foreach (var issue in described.DistinctBy(issue => issue.Id))
        {
            var record = held.GetValueOrDefault(issue.Id);
            var merged = issue.Over(record?.Whole);
            if (record is null)
            {
                added.Add(
                    record = new()
                    {
                        Id = issue.Id,
                        SeriesId = issue.SeriesId,
                        Listed = issue,
                    }
                );
            }
            else if (!Differ(record.Whole, merged))
            {
                continue;
            }

            record.IsGone &= merged.Modified == record.Listed.Modified;
            record.Hold(merged);
            changed[issue.Id] = merged.SeriesId;
        }

        catalog.InsertAll(added);
        return changed;
    }

    /// <summary>A record's own equality compares its lists by reference.</summary>
    private static bool Differ<T>(T before, T after) => CatalogJson.Write(before) != CatalogJson.Write(after);
}
