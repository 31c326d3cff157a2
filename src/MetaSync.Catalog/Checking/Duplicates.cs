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
            var samePages = copies
                .GroupBy(copy => copy.Fingerprint)
                .Where(IsAsked)
                .Select(alike => SetOf(alike, haveSamePages: true));
            var sameIssue = copies
                .Where(copy => copy.Issue is not null)
                .GroupBy(copy => copy.Issue)
                .Where(IsAsked)
                .Where(alike => alike.DistinctBy(copy => copy.Fingerprint).Count() > 1)
                .Select(alike => SetOf(alike, haveSamePages: false));
            return samePages.Concat(sameIssue).OfType<DuplicateSet>().ToList();

            bool IsAsked(IEnumerable<Copy> alike) => alike.Any(copy => asked.Contains(copy.Row.Id));
        });

    /// <summary>
    /// A sound file, then more pages, then larger pictures, then a file that can be tagged, then the older book.
    /// </summary>
    private static DuplicateSet? SetOf(IEnumerable<Copy> alike, bool haveSamePages)
    {
        var ranked = alike
            .OrderByDescending(copy => haveSamePages ? default : (copy.Row.Pages, copy.Row.Size))
            .ThenByDescending(copy => (copy.Format is BookFormat.Zip, copy.Issue is not null))
            .ThenBy(copy => copy.Row.Id)
            .DistinctBy(copy => copy.Row.Id)
            .ToList();
        if (ranked is not [var best, var next, ..])
        {
            return null;
        }

        var sound = ranked.Find(copy => Verifier.Check(copy.Row.Path, fingerprint: null) is null) ?? best;
        return new(
            haveSamePages,
            [.. ranked.OrderBy(copy => copy != sound).Select(copy => copy.Row)],
            sound != best ? "the next is damaged"
                : best.Row.Pages > next.Row.Pages ? "it has more pages"
                : !haveSamePages && best.Row.Size > next.Row.Size ? "its pages are larger"
                : best.Format is BookFormat.Zip && next.Format is not BookFormat.Zip ? "it can be tagged"
                : best.Issue is not null && next.Issue is null ? "it is matched"
                : "it came first"
        );
    }

    private sealed record Copy(BookRow Row, string? Fingerprint, Core.Values.ExternalId? Issue, BookFormat? Format);
}
