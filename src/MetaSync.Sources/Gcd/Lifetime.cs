using MetaSync.Core.Matching;

namespace MetaSync.Sources.Gcd;

/// <summary>The years in which a series came out. An end that is null is open.</summary>
internal sealed record Lifetime(int? First, int? Last)
{
    /// <summary>False only where the book's year rules the series out. A year either way is allowed for.</summary>
    public bool MayHold(BookClues book) =>
        (book.Year ?? book.SeriesYear ?? book.FolderYear) is not { } year || !(year < First - 1 || year > Last + 1);
}
