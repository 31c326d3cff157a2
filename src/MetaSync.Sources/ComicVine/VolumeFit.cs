using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>How well a volume suits a book, as far as can be told before its issues are listed.</summary>
internal sealed class VolumeFit(SourceSeries series)
{
    /// <summary>A volume that is slower than a quarterly is an annual, or is found at the second try.</summary>
    private const int FewestIssuesInAYear = 4;
    private const int YearsOfDelay = 2;

    /// <summary>A doubt about the date or the name weighs as much as being this many numbers off.</summary>
    private const int Untimely = 10;
    private const int Unstated = 20;

    private readonly Dictionary<SeriesTitle, TitleLikeness> _likeness = [];

    public SourceSeries Series => series;

    private Extent Extent => field ??= Extent.Of(series);

    /// <summary>Zero where nothing speaks against the volume, and null where it cannot be the book's.</summary>
    public double? RemotenessFrom(BookClues book, Reading reading)
    {
        double? ofName = (LikenessTo(reading.Title), reading.IsGuess) switch
        {
            (TitleLikeness.Same, false) => 0,
            (TitleLikeness.Same, true) or (TitleLikeness.Near, false) => Unstated,
            _ => null,
        };
        return ofName is not null && MayHold(book)
            ? ofName + Extent.DistanceTo(reading.Number) + (IsTimely(book) ? 0 : Untimely)
            : null;
    }

    /// <summary>A folder may hold several volumes, so its year counts only for a book that has none.</summary>
    private static int? Began(BookClues book) => book.SeriesYear ?? (book.Year is null ? book.FolderYear : null);

    private TitleLikeness LikenessTo(SeriesTitle? title) =>
        title is null ? TitleLikeness.Unrelated
        : _likeness.TryGetValue(title, out var held) ? held
        : _likeness[title] = VolumeNames.Compare(series, title);

    private bool MayHold(BookClues book) =>
        !(book.Year < series.YearBegan - 1)
        && !(Began(book) < series.YearBegan - 1)
        && (book.Language ?? series.Language) == (series.Language ?? book.Language)
        && (series.IsCollection || !book.SaysCollection);

    private bool IsTimely(BookClues book)
    {
        if (Began(book) is { } began)
        {
            return !(began > series.YearBegan + 1);
        }

        var perYear = book.Title?.Words[^1] is "annual" || series.IsCollection ? 0.5 : FewestIssuesInAYear;
        var earlier = Math.Max(0, (book.Number?.Position - Extent.Lowest) ?? series.IssueCount ?? 0);
        return !(book.Year > series.YearBegan + YearsOfDelay + (earlier / perYear));
    }
}
