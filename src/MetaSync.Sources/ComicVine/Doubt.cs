using MetaSync.Core.Matching;

namespace MetaSync.Sources.ComicVine;

/// <summary>Whether a verdict is worth more requests.</summary>
internal static class Doubt
{
    public static bool Remains(Verdict verdict) =>
        verdict.Status is not BookStatus.Matched
        || !(verdict.IsProven || verdict.Candidates[0].IsPresumed || IsDatedExactly(verdict));

    /// <summary>True for a match that has the very year which the book gives, for itself or for its series.</summary>
    public static bool IsDatedExactly(Verdict verdict) =>
        verdict.Accepted is { Issue: { } issue, Series: var series }
        && (
            verdict.Book.Year is { } year
                ? year == issue.CoverDate?.Year || year == issue.StoreDate?.Year
                : (verdict.Book.SeriesYear ?? verdict.Book.FolderYear) is { } began && began == series.YearBegan
        );
}
