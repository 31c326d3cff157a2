namespace MetaSync.Core.Matching;

/// <summary>What the books of one title in one folder have in common, before any database is asked.</summary>
internal sealed class SiblingTraits(IReadOnlyList<BookClues> books)
{
    private readonly HashSet<ulong> _repeatedPages =
    [
        .. books
            .Where(book => book.Covers.Count > 0)
            .GroupBy(book => book.Covers[0].Bits)
            .Where(alike => alike.DistinctBy(book => book.Number).Count() > 1)
            .Select(alike => alike.Key),
    ];

    public bool ShareYear { get; } = books.Count >= 3 && books.DistinctBy(book => book.Year).Count() == 1;

    /// <summary>A page that opens several different issues is a scanner's credit, and no cover.</summary>
    public bool ShareFirstPage(BookClues book) => book.Covers.Count > 0 && _repeatedPages.Contains(book.Covers[0].Bits);
}
