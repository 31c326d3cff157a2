using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching;

/// <summary>Weighs the years and the volume that a book gives.</summary>
internal static class DateEvidence
{
    /// <summary>The least that a year which fits exactly is worth.</summary>
    public const int Exact = 20;
    private const int SameYear = 25;
    private const int WrongYear = -40;

    /// <summary>Within the margin of an exact year, so that no issue wins because its rival has no date.</summary>
    private const int Undated = 15;

    /// <param name="siblingsShareYear">True where several siblings all give one year, which may be the series'.</param>
    public static Evidence? Year(BookClues book, SourceSeries series, SourceIssue issue, bool siblingsShareYear)
    {
        if (book.Year is not { } named)
        {
            return null;
        }

        if (issue.CoverDate is not { } cover)
        {
            return issue.StoreDate is null && named - series.YearBegan is 0 or 1
                ? new(EvidenceKind.Year, Undated, $"undated, in a series that began in {series.YearBegan}")
                : null;
        }

        var (points, text) = (named - cover.Year) switch
        {
            0 => (SameYear, "same year"),
            _ when named == issue.StoreDate?.Year => (SameYear, $"sold in {named}"),

            // Cover dates run up to three months ahead of store dates.
            -1 when cover.Month <= 3 && issue.StoreDate is null => (Exact, $"dated {cover}, so sold in {named}"),
            _ when named == series.YearBegan && siblingsShareYear => (SameYear, $"the series began in {named}"),
            -1 or 1 => (10, $"dated {cover.Year}, a year from {named}"),
            _ when named == series.YearBegan => (10, $"the series began in {named}"),
            _ => (WrongYear, $"dated {cover.Year}, not {named}"),
        };
        return new(EvidenceKind.Year, points, text);
    }

    public static Evidence? SeriesYear(BookClues book, SourceSeries series, SourceIssue? issue)
    {
        if ((book.SeriesYear ?? book.FolderYear) is not { } named || series.YearBegan is not { } began)
        {
            return null;
        }

        // A folder may hold several volumes of its title, so the book's own year outweighs the folder's.
        var wrong = book is { SeriesYear: null, Year: not null } ? -10 : WrongYear;
        var (points, text) = Math.Abs(named - began) switch
        {
            0 => (SameYear, $"the series began in {named}"),
            _ when book.Year is null && named == issue?.CoverDate?.Year => (10, $"the issue is dated {named}"),
            1 => (10, $"the series began in {began}, a year from {named}"),
            _ => (wrong, $"the series began in {began}, not {named}"),
        };
        return new(EvidenceKind.SeriesYear, points, text);
    }

    /// <summary>Databases and collectors count a title's volumes differently, so this is weak either way.</summary>
    public static Evidence? Volume(BookClues book, SourceSeries series) =>
        (book.Volume, series.Volume) switch
        {
            (null, _) or (_, null) => null,
            var (named, listed) when named == listed => new(EvidenceKind.Volume, 10, "same volume"),
            var (named, listed) => new(EvidenceKind.Volume, -5, $"volume {listed}, not {named}"),
        };
}
