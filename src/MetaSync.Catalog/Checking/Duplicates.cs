using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Formats;

namespace MetaSync.Catalog.Checking;

/// <param name="HaveSamePages">False where they are different scans of one issue.</param>
/// <param name="Books">The better copy first.</param>
/// <param name="Reason">Why that one is better.</param>
public sealed record DuplicateSet(bool HaveSamePages, IReadOnlyList<BookRow> Books, string Reason);

public sealed class Duplicates(CatalogStore store)
{
    /// <summary>The sets that hold any of a query's books. The formats of one book are no duplicates.</summary>
    public IReadOnlyList<DuplicateSet> Find(Query query) =>
        store.Read(catalog =>
        {
            var asked = catalog.Where(query).Select(row => row.Id).ToHashSet();
            var copies = (
                from row in catalog.Rows
                join book in catalog.Books on row.Id equals book.Id
                join file in catalog.Files on row.Id equals file.BookId
                where file.Presence == Presence.Present && file.Problem == null && row.Status != BookStatus.Ignored
                select new Copy(row, file.Fingerprint, book.IssueId, file.Format)
            ).ToList();
            var samePages = copies.GroupBy(copy => copy.Fingerprint).Select(alike => SetOf(alike, haveSamePages: true));
            var sameIssue = copies
                .Where(copy => copy.Issue is not null)
                .GroupBy(copy => copy.Issue)
                .Where(alike => alike.DistinctBy(copy => copy.Fingerprint).Count() > 1)
                .Select(alike => SetOf(alike, haveSamePages: false));
            return samePages
                .Concat(sameIssue)
                .OfType<DuplicateSet>()
                .Where(set => set.Books.Any(book => asked.Contains(book.Id)))
                .ToList();
        });

    /// <summary>More pages, then larger pictures, then a file that can be tagged, then the older book.</summary>
    private static DuplicateSet? SetOf(IEnumerable<Copy> alike, bool haveSamePages)
    {
        var ranked = alike
            .OrderByDescending(copy => haveSamePages ? default : (copy.Row.Pages, copy.Row.Size))
            .ThenByDescending(copy => (copy.Format is BookFormat.Zip, copy.Issue is not null))
            .ThenBy(copy => copy.Row.Id)
            .DistinctBy(copy => copy.Row.Id)
            .ToList();
        return ranked is not [var best, var next, ..]
            ? null
            : new(
                haveSamePages,
                ranked.ConvertAll(copy => copy.Row),
                best.Row.Pages > next.Row.Pages ? "it has more pages"
                    : !haveSamePages && best.Row.Size > next.Row.Size ? "its pages are larger"
                    : best.Format != next.Format ? "it can be tagged"
                    : best.Issue != next.Issue && next.Issue is null ? "it is matched"
                    : "it came first"
            );
    }

    private sealed record Copy(BookRow Row, string? Fingerprint, Core.Values.ExternalId? Issue, BookFormat? Format);
}
