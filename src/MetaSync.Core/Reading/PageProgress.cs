using MetaSync.Core.Text;

namespace MetaSync.Core.Reading;

/// <summary>Where a reader is in a book.</summary>
/// <param name="Page">Counted from 1.</param>
/// <param name="IsFinished">Whether this pass through the book has been counted as a read.</param>
public record PageProgress(int Page, int Pages, bool IsFinished)
{
    /// <summary>The sentence for a page that a book lacks.</summary>
    public static string NoSuchPage(string book, int pages, int page) =>
        $"{book} has {pages.Of("page")}, and no page {page}.";

    /// <summary>
    /// A pass counts once, on reaching the last page. Leafing back does not begin another, unless it goes back into
    /// the first half.
    /// </summary>
    public (PageProgress Next, bool Finishes) TurnTo(int page) =>
        (
            this with
            {
                Page = page,
                IsFinished = page >= Pages || (IsFinished && page * 2 > Pages),
            },
            page >= Pages && !IsFinished
        );
}
