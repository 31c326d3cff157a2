using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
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

/// <param name="RefreshedTo">The time up to which a source's edits are known.</param>
public sealed record CatalogSummary(
    IReadOnlyDictionary<BookStatus, int> Books,
    int AwaitingDetails,
    int WithUnreadTags,
    DateTimeOffset? RefreshedTo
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

    public BookDetails Show(BookRow row) =>
        store.Read(catalog =>
        {
            var facts = BookFacts.Load(catalog, [row.Id], withRecords: true).Single();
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

    public CatalogSummary Summarize() =>
        store.Read(catalog => new CatalogSummary(
            catalog
                .Rows.GroupBy(row => row.Status)
                .Select(rows => new { rows.Key, Count = rows.Count() })
                .ToDictionary(rows => rows.Key, rows => rows.Count),
            Syncing.DetailFetcher.IssuesWanted(catalog).Count(),
            catalog.Files.Count(file => file.TagProblem != null && file.Presence == Presence.Present),
            catalog.Cursors.Min(cursor => (DateTimeOffset?)cursor.Since)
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
            facts.Issue is { IsGone: true } gone ? $"{gone.Id} has been deleted or merged at its source" : null,
            .. found,
            .. merged
                .OverruledIds.Where(id => id.Source is not (SourceNames.Isbn or SourceNames.Upc))
                .Where(id => !found.Any(remark => remark.Contains($"{id} ", StringComparison.Ordinal)))
                .Select(id => $"its id {id} is contradicted by a more trusted origin, so the id is not shown"),
        ];
    }
}
