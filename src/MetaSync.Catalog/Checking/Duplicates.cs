using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Formats;

namespace MetaSync.Catalog.Checking;

/// <param name="HaveSamePages">False where they are different scans of one issue.</param>
/// <param name="Books">The better copy first.</param>
/// <param name="Reason">Why that one is better.</param>
public sealed record DuplicateSet(bool HaveSamePages, IReadOnlyList<BookRow> Books, string Reason);

public sealed class Duplicates(CatalogStore store)
{
    private const int SetsAtOnce = 200;

    /// <summary>The sets that hold any of a query's books. The formats of one book are no duplicates.</summary>
    public IEnumerable<DuplicateSet> Find(Query query)
    {
        using var catalog = store.Connect(tracking: false);
        var asked = catalog.Where(query).Select(row => row.Id).ToHashSet();
        var copies = (
            from book in catalog.Books
            join file in catalog.Files on book.Id equals file.BookId
            where
                file.Presence == Presence.Present
                && file.Problem == null
                && catalog.Rows.Any(row => row.Id == book.Id && row.Status != BookStatus.Ignored)
            select new Sighting(book.Id, file.Fingerprint, book.IssueId, file.Format)
        ).ToList();
        var samePages = copies.GroupBy(copy => copy.Fingerprint).Select(alike => (alike.AsEnumerable(), true));
        var sameIssue = copies
            .Where(copy => copy.Issue is not null)
            .GroupBy(copy => copy.Issue)
            .Where(alike => alike.DistinctBy(copy => copy.Fingerprint).Count() > 1)
            .Select(alike => (alike.AsEnumerable(), false));
        var sets = samePages
            .Concat<(IEnumerable<Sighting> Alike, bool HaveSamePages)>(sameIssue)
            .Where(set => set.Alike.Count() > 1 && set.Alike.Any(copy => asked.Contains(copy.Book)));
        foreach (var some in sets.Chunk(SetsAtOnce))
        {
            var ids = some.SelectMany(set => set.Alike, (_, copy) => copy.Book).ToList();
            var rows = catalog.Rows.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
            foreach (var (alike, haveSamePages) in some)
            {
                var known = alike.Where(copy => rows.ContainsKey(copy.Book));
                if (
                    SetOf(known.Select(copy => new Copy(rows[copy.Book], copy.Issue, copy.Format)), haveSamePages) is
                    { } set
                )
                {
                    yield return set;
                }
            }
        }
    }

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

    private sealed record Sighting(long Book, string? Fingerprint, ExternalId? Issue, BookFormat? Format);

    private sealed record Copy(BookRow Row, ExternalId? Issue, BookFormat? Format);
}
