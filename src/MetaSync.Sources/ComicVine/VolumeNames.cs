using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>How a volume's name and aliases stand to a title.</summary>
internal static class VolumeNames
{
    /// <summary>A title that ends in the volume's first year is the volume's too.</summary>
    public static TitleLikeness Compare(SourceSeries series, SeriesTitle title) =>
        series.YearBegan is { } year && title == SeriesTitle.From($"{series.Name} {year}")
            ? TitleLikeness.Same
            : series.Titles().Select(title.Compare).DefaultIfEmpty(TitleLikeness.Unrelated).Max();

    public static bool HasWordsOf(SourceSeries series, SeriesTitle title) =>
        series.Titles().Any(name => title.Words.All(word => name.Key.Contains(word, StringComparison.Ordinal)));

    /// <summary>A search ranks by relevance, so once a page ends on a stranger the rest are strangers too.</summary>
    public static bool EndsOnWordsOf(Answer page, SeriesTitle title) =>
        page.Series is [.., var last] && HasWordsOf(last, title);

    /// <summary>The titles that a book may have, likeliest first.</summary>
    public static IEnumerable<SeriesTitle> Of(BookClues book) =>
        book
            .Readings.OrderBy(reading => reading.IsGuess)
            .Select(reading => reading.Title)
            .OfType<SeriesTitle>()
            .Distinct();
}
