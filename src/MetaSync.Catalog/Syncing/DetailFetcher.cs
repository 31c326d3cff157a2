using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Fetches from one source the details of the books' issues, and of series whose books have no issue.
/// </summary>
/// <param name="ofEverySeries">Whether the series of matched books are fetched too, for their sidecars.</param>
internal sealed class DetailFetcher(CatalogStore store, SourceSession session, bool ofEverySeries)
{
    private SourceTraits Traits => session.Source.Traits;

    public static IQueryable<IssueRecord> IssuesWanted(CatalogContext catalog, string source, DetailPolicy policy) =>
        catalog
            .IssueRecords.Where(record =>
                policy != DetailPolicy.Never && record.Source == source && !record.HasCurrentDetails && !record.IsGone
            )
            .Where(record =>
                catalog.Identities.Any(identity =>
                    identity.Id == record.Id
                    && catalog.Rows.Any(row =>
                        row.Id == identity.BookId
                        && row.Status == BookStatus.Matched
                        && (
                            policy == DetailPolicy.Always
                            || row.WantsCreditsOf.Contains(Book.Mark(source))
                            || record.Details != null
                        )
                    )
                )
            );

    /// <param name="stage">Issues are fetched only from a source that has this policy.</param>
    public Task FetchAsync(DetailPolicy stage, CancellationToken token) =>
        session.InTurnsAsync<ExternalId>(
            store,
            Stage.FetchingDetails,
            [.. store.Read(catalog => Wanted(catalog, stage, among: null)).Chunk(Traits.DetailsAtOnce)],
            some =>
                store.Read(catalog => Wanted(catalog, stage, [.. some])) is [_, ..] still
                    ? new Intake(store, session).DescribeAsync(still, token)
                    : Task.CompletedTask,
            token,
            onFailure: some => PutLast([.. some])
        );

    /// <param name="among">Null for all. Another process may have fetched some meanwhile.</param>
    private List<ExternalId> Wanted(CatalogContext catalog, DetailPolicy stage, List<ExternalId>? among)
    {
        var issues = IssuesWanted(catalog, session.Name, stage == Traits.Details ? stage : DetailPolicy.Never);
        var series = SeriesWanted(catalog);
        if (among is not null)
        {
            issues = issues.Where(record => among.Contains(record.Id));
            series = series.Where(record => among.Contains(record.Id));
        }

        // An issue's details bring the publisher, so a series is fetched only where nothing else has.
        var undescribed =
            stage is DetailPolicy.Always && among?.Exists(id => id.Kind is IdKind.Series) is not false
                ? series
                    .Select(record => record.Series)
                    .AsEnumerable()
                    .Where(each => ofEverySeries || Traits.Grain is not Grain.Issue || each.Publisher is null)
                : [];
        return
        [
            .. issues
                .OrderBy(record => record.FailedAt)
                .ThenBy(record => record.SeriesId)
                .ThenBy(record => record.Id)
                .Select(record => record.Id),
            .. undescribed.Select(each => each.Id).Where(id => !id.IsProvisional),
        ];
    }

    private IQueryable<SeriesRecord> SeriesWanted(CatalogContext catalog)
    {
        var (source, ofAll) = (
            session.Name,
            ofEverySeries && Traits is { Grain: Grain.Issue, Details: DetailPolicy.Always }
        );
        var isWholeRecord = Traits.Grain is Grain.Series;
        var books = catalog.Books.Where(book =>
            (ofAll || book.IssueId == null)
            && catalog.Rows.Any(row =>
                row.Id == book.Id && (row.Status == BookStatus.Matched || row.Status == BookStatus.Series)
            )
        );
        return catalog
            .SeriesRecords.Where(record => record.Source == source && !record.HasDetails && !record.IsGone)
            .Where(record =>
                catalog.Identities.Any(identity =>
                    identity.Id == record.Id
                    && books.Any(book => book.Id == identity.BookId && (isWholeRecord || book.SeriesId == record.Id))
                )
            );
    }

    private void PutLast(List<ExternalId> ids)
    {
        var now = session.Now;
        store.Write(catalog =>
            catalog
                .IssueRecords.Where(record => ids.Contains(record.Id))
                .ExecuteUpdate(set => set.SetProperty(record => record.FailedAt, now))
        );
    }
}
