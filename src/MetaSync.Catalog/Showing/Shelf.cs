using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Formats;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Showing;

/// <summary>All that can be told of one book.</summary>
/// <param name="Remarks">Problems with the file, and ids in it that were not believed.</param>
public sealed record BookDetails(
    BookRow Row,
    BookFormat? Format,
    IReadOnlyList<string> Files,
    bool IsIdentified,
    MergedMetadata Metadata,
    IReadOnlyList<Suggestion> Suggestions,
    IReadOnlyList<string> Remarks,
    CoverHash? Cover,
    DateTimeOffset? AskAgainAt
);

/// <param name="AwaitingDetails">For each source, the issues whose details it is yet to be asked for.</param>
/// <param name="RefreshedTo">For each source, the time up to which its edits are known.</param>
public sealed record CatalogSummary(
    IReadOnlyDictionary<BookStatus, int> Books,
    IReadOnlyDictionary<string, int> AwaitingDetails,
    int WithUnreadTags,
    int WithLinkConflicts,
    IReadOnlyDictionary<string, DateTimeOffset> RefreshedTo
)
{
    public int Total => Books.Values.Sum();

    public int this[BookStatus status] => Books.GetValueOrDefault(status);
}

/// <summary>Reads the catalog. It changes nothing and asks no source.</summary>
public sealed class Shelf(CatalogStore store)
{
    public IEnumerable<BookRow> List(Query query)
    {
        using var catalog = store.Connect();
        foreach (var row in catalog.Where(query).InOrder(query).AsNoTracking())
        {
            yield return row;
        }
    }

    /// <summary>Cheap for any size of library, where the order is the shelf's.</summary>
    public IReadOnlyList<BookRow> First(Query query, int count) =>
        store.Read(catalog => catalog.Where(query).InOrder(query).Take(count).ToList());

    public IReadOnlyList<long> Ids(Query query) =>
        store.Read(catalog => catalog.Where(query).InOrder(query).Select(row => row.Id).ToList());

    /// <summary>Null for a book that has gone since its row was read.</summary>
    public BookDetails? Find(long book) => First(Query.OfBooks([book]), 1) is [var row] ? Show(row) : null;

    public BookDetails Show(BookRow row) =>
        store.Read(catalog =>
        {
            var facts = BookLoader.Load(catalog, [row.Id], withRecords: true).Single();
            var merged = facts.Merge();
            return new BookDetails(
                row,
                facts.File.Format,
                [.. facts.EachFile().Select(each => each.Path)],
                facts.Book.SeriesId is not null,
                merged,
                facts.Book.Findings?.Suggestions ?? [],
                [.. Remarks(facts, merged).OfType<string>()],
                facts.File.Covers is [var cover, ..] ? cover : null,
                facts.Book.AskAgainAt
            );
        });

    /// <param name="sources">Those whose details count as wanted.</param>
    public CatalogSummary Summarize(params IEnumerable<IMetadataSource> sources) =>
        store.Read(catalog => new CatalogSummary(
            catalog
                .Rows.GroupBy(row => row.Status)
                .Select(rows => new { rows.Key, Count = rows.Count() })
                .ToDictionary(rows => rows.Key, rows => rows.Count),
            sources.ToDictionary(
                source => source.Name,
                source => Syncing.DetailFetcher.IssuesWanted(catalog, source.Name, source.Traits.Details).Count()
            ),
            catalog.Files.Count(file => file.TagProblem != null && file.Presence == Presence.Present),
            catalog.Rows.Count(row => row.HasLinkConflict),
            catalog.Cursors.ToDictionary(cursor => cursor.Source, cursor => cursor.Since)
        ));

    private static IEnumerable<string?> Remarks(BookFacts facts, MergedMetadata merged)
    {
        var found = facts.Book.Findings?.Remarks ?? [];
        return
        [
            facts.File.Problem,
            facts.File.TagProblem,
            facts.Book.PartOf is null
                ? null
                : $"it is pages {facts.Book.FirstPage} to {facts.Book.LastPage} of its file",
            .. (facts.Records?.Gone ?? []).Select(id =>
                $"{id} has been deleted or merged at its source, or never was there"
            ),
            .. (facts.Records?.Issue?.Conflicts ?? []).Select(ids =>
                $"its links lead to both {string.Join(" and ", ids)}; `metasync link` or `unlink` settles that"
            ),
            .. (facts.Records?.Issue?.Disputes ?? [])
                .Concat(facts.Records?.Series.Disputes ?? [])
                .Select(link => $"{link.Reason}; `metasync link` or `unlink` settles that"),
            .. (facts.Records?.Discredited ?? []).Select(id =>
                $"its id {id} names another issue, so the id is not shown"
            ),
            .. found,
            .. merged
                .OverruledIds.Where(id => !id.IsCode)
                .Where(id => !found.Any(remark => remark.Contains($"{id} ", StringComparison.Ordinal)))
                .Select(id => $"its id {id} is contradicted by a more trusted origin, so the id is not shown"),
        ];
    }
}
