using MetaSync.Catalog.Linking;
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
        var stated = answer
            .Subjects.DistinctBy(subject => subject.Id)
            .ToDictionary(subject => subject.Id, subject => subject.Links);
        var series = KeepSeries(catalog, answer.Series, namesAreCurrent, stated);
        var issues = KeepIssues(catalog, answer.Issues, stated);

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

        var showing = LinkStore
            .BooksWith(catalog, [.. series, .. issueIds])
            .Union(LinkStore.State(catalog, stated))
            .Union(LinkAudit.Review(catalog, [.. series, .. issueIds]));
        return new([.. series.Union(issues.Values)], [.. books.Select(book => book.Id).Union(showing)]);
    }

    /// <summary>Each record of an answer, with the ids that it names.</summary>
    public static IEnumerable<(ExternalId Id, IReadOnlyList<ExternalId> Links)> Statements(Answer answer) =>
        [
            .. answer.Series.Select(each => (each.Id, each.Links)),
            .. answer.Issues.Select(each => (each.Id, each.Links)),
            .. answer.Subjects.Select(each => (each.Id, each.Links)),
        ];

    /// <summary>Derives the stated links of all series and issues anew.</summary>
    public static void Restate(CatalogContext catalog) =>
        LinkStore.State(
            catalog,
            Statements(
                    new(
                        [.. catalog.SeriesRecords.Select(record => record.Series)],
                        [.. catalog.IssueRecords.Select(record => record.Listed)]
                    )
                )
                .Where(record => record.Links.Count > 0)
                .ToDictionary()
        );

    private static List<ExternalId> KeepSeries(
        CatalogContext catalog,
        IReadOnlyList<SourceSeries> described,
        bool namesAreCurrent,
        Dictionary<ExternalId, IReadOnlyList<ExternalId>> stated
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
                Note(stated, series.Id, record?.Series.Links, merged.Links);
                record ??= catalog
                    .SeriesRecords.Add(
                        new()
                        {
                            Id = series.Id,
                            Source = series.Id.Source,
                            Series = merged,
                        }
                    )
                    .Entity;
                // A series that has fewer issues than it had, or than are held, has lost some.
                record.IsListStale |=
                    merged.IssueCount < record.Series.IssueCount
                    || (
                        namesAreCurrent
                        && merged.IssueCount
                            < catalog.IssueRecords.Count(issue => issue.SeriesId == series.Id && !issue.IsGone)
                    );
                record.HasDetails |= merged.Body is not null;
                (record.Series, record.TitleKey) = (merged, SeriesTitle.From(merged.Name)?.Key ?? "");

                changed.Add(series.Id);
            }
        }

        return changed;
    }

    /// <returns>The new and changed issues, each with its series.</returns>
    private static Dictionary<ExternalId, ExternalId> KeepIssues(
        CatalogContext catalog,
        IReadOnlyList<SourceIssue> described,
        Dictionary<ExternalId, IReadOnlyList<ExternalId>> stated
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
            Note(stated, issue.Id, record?.Listed.Links, merged.Links);
            if (record is null)
            {
                added.Add(
                    record = new()
                    {
                        Id = issue.Id,
                        Source = issue.Id.Source,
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

    private static void Note(
        Dictionary<ExternalId, IReadOnlyList<ExternalId>> stated,
        ExternalId record,
        IReadOnlyList<ExternalId>? before,
        IReadOnlyList<ExternalId> after
    )
    {
        if (!after.SequenceEqual(before ?? []) && !record.IsProvisional)
        {
            stated[record] = after;
        }
    }

    /// <summary>A record's own equality compares its lists by reference.</summary>
    private static bool Differ<T>(T before, T after) => CatalogJson.Write(before) != CatalogJson.Write(after);
}
