using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Lists;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Browsing;

/// <summary>A series in a database, with what the user has of it.</summary>
public sealed record SeriesEntry(SourceSeries Series, int Owned, int Read, bool IsFollowed, bool IsMirrored);

/// <summary>An issue in a database, with what the user has of it.</summary>
public sealed record IssueEntry(ExternalId Id, ExternalId SeriesId, BookMetadata Metadata, Slot Slot);

/// <summary>
/// Walks the records that the catalog holds, from publisher to series to issue, and from an issue to the others with
/// one of its creators, characters or arcs.
/// </summary>
public sealed class Explorer(CatalogStore store)
{
    /// <summary>The fields that lead from an issue to others.</summary>
    public static IReadOnlyList<Field> Subjects { get; } = [.. Fields.Credits, Field.Arc, Field.Character, Field.Team];

    /// <summary>Each with its count of series. Null stands for the series whose publisher is not known yet.</summary>
    public IReadOnlyList<(string? Name, int Series)> Publishers() =>
        store.Read(catalog =>
            Held(catalog)
                .CountBy(series => series.Publisher ?? "", StringComparer.OrdinalIgnoreCase)
                .OrderBy(each => each.Key is "")
                .ThenBy(each => each.Key, NaturalOrder.Instance)
                .Select(each => (each.Key is "" ? null : each.Key, each.Value))
                .ToList()
        );

    public IReadOnlyList<SeriesEntry> SeriesOf(string? publisher) =>
        Mark(
            store.Read(catalog =>
                Held(catalog)
                    .Where(series => string.Equals(series.Publisher, publisher, StringComparison.OrdinalIgnoreCase))
                    .OrderBy(series => series.Name, NaturalOrder.Instance)
                    .ThenBy(series => series.YearBegan)
                    .ToList()
            )
        );

    public IReadOnlyList<SeriesEntry> Mark(IReadOnlyList<SourceSeries> series) =>
        store.Read(catalog =>
        {
            var ids = series.Select(each => each.Id).ToList();
            var books = (
                from identity in catalog.Identities
                join row in catalog.Rows on identity.BookId equals row.Id
                where ids.Contains(identity.Id)
                select new { identity.Id, row.Read }
            ).ToLookup(book => book.Id, book => book.Read);
            var (followed, mirrored) = (
                Following.Series(catalog).ToHashSet(),
                catalog.Mirrors.Select(mirror => mirror.Id).ToHashSet()
            );
            return series
                .Select(each => new SeriesEntry(
                    each,
                    books[each.Id].Count(),
                    books[each.Id].Count(isRead => isRead),
                    followed.Contains(each.Id),
                    mirrored.Contains(each.Id)
                ))
                .ToList();
        });

    public IReadOnlyList<IssueEntry> IssuesOf(ExternalId series) =>
        Issues(records => records.Where(record => record.SeriesId == series));

    public IssueEntry? Issue(ExternalId id) =>
        Issues(records => records.Where(record => record.Id == id)) is [var issue] ? issue : null;

    /// <summary>Those whose details are held, since no list row names its people.</summary>
    public IReadOnlyList<IssueEntry> IssuesWith(Field field, string name)
    {
        var fields = Fields.Credits.Contains(field) ? Fields.Credits : [field];
        var ids = store.Read(catalog => QuickReads.IssuesMentioning(catalog, name));
        return
        [
            .. Issues(records => records.Where(record => ids.Contains(record.Id)))
                .Where(issue => fields.Any(each => issue.Metadata.List(each).Contains(name))),
        ];
    }

    /// <summary>
    /// Fetches an issue's details, unless they are held. A source that stops says why in its session.
    /// </summary>
    public async Task DescribeAsync(ExternalId issue, SourceSet sources, CancellationToken token)
    {
        if (
            sources.Named(issue.Source) is { } session
            && !store.Read(catalog =>
                catalog.IssueRecords.Any(record => record.Id == issue && record.HasCurrentDetails)
            )
        )
        {
            await session.AttemptAsync(() => new Intake(store, session).DescribeAsync([issue], token));
        }
    }

    private static IEnumerable<SourceSeries> Held(CatalogContext catalog) =>
        catalog.SeriesRecords.Where(record => !record.IsGone).Select(record => record.Series);

    private List<IssueEntry> Issues(Func<IQueryable<IssueRecord>, IQueryable<IssueRecord>> choose) =>
        store.Read(catalog =>
        {
            var records = choose(catalog.IssueRecords.Where(record => !record.IsGone)).ToList();
            var held = new HeldRecords(catalog).Load(records.Select(record => record.SeriesId));
            var issues = records
                .Select(record => (Issue: record.Whole, held.Series(record.SeriesId)?.Series))
                .Where(each => each.Series is not null)
                .OrderBy(each => each.Series!.Name, NaturalOrder.Instance)
                .ThenBy(each => (each.Series!.YearBegan, each.Issue.Number.Position ?? double.MaxValue))
                .ToList();
            var slots = Holdings.Find(catalog, issues.ConvertAll(each => ListEntry.Of(each.Series!, each.Issue)));
            return issues
                .Zip(slots, (each, slot) =>
                    new IssueEntry(
                        each.Issue.Id,
                        each.Issue.SeriesId,
                        BookMetadata.Combine([each.Series!.Describe(), each.Issue.Describe()]),
                        slot
                    )
                )
                .ToList();
        });
}
