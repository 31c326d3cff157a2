using MetaSync.Core.Text;

namespace MetaSync.Core.Matching.Manga;

/// <summary>Tells apart different works of one title, by their creators, their years and their lengths.</summary>
internal static class WorkEvidence
{
    public static Evidence? Creators(MangaBook book, MangaEntry entry)
    {
        var named = book.Creators.Concat(book.PossibleCreators);
        if (entry.Creators.FirstOrDefault(creator => named.Any(creator.Is)) is { } shared)
        {
            return new(EvidenceKind.Creator, 30, $"by {shared}, as the file says");
        }

        var (ours, theirs) = (Latin(book.Creators), Latin(entry.Creators));
        return ours.Count > 0 && theirs.Count > 0 && !ours.Exists(name => theirs.Exists(name.SharesWordWith))
            ? new(EvidenceKind.Creator, -30, $"by {theirs[0]}, and the file says {ours[0]}", Force.NeedsProof)
            : null;

        static List<PersonName> Latin(IEnumerable<PersonName> names) => [.. names.Where(name => name.IsLatin)];
    }

    /// <summary>
    /// A translation may come out at any time after the original, so a later year says nothing. A colored edition
    /// is dated by its coloring, which its files are not.
    /// </summary>
    public static Evidence? Year(MangaBook book, MangaEntry entry) =>
        entry.Series.YearBegan switch
        {
            not { } => null,
            _ when entry.IsColored => null,
            { } began when new[] { book.SeriesYear, book.Clues.Year }.Min() is { } year && year < began - 1 => new(
                EvidenceKind.Year,
                -30,
                $"it began in {began}, and the file is of {year}",
                Force.NeedsProof
            ),
            { } began when book.SeriesYear == began => new(EvidenceKind.SeriesYear, 20, "same first year"),
            _ => null,
        };

    /// <summary>A number without a mark may count volumes or chapters, of which there are more.</summary>
    public static Evidence? Length(MangaBook book, MangaEntry entry, TitleFit fit)
    {
        var series = entry.Series;
        var isOneShot = series.Format is MangaFormats.OneShot;
        var volumes = series.IssueCount ?? (isOneShot ? 0 : null);
        var chapters = series.ChapterCount ?? (isOneShot ? 1 : null);
        var number = book.Clues.Chapter ?? (book.Clues.IsNumberedByVolume ? null : fit.Reading?.Number);
        return IsPast(book.Volume, volumes) ? Ended(volumes is > 0 and { } last ? last.Of("volume") : "no volume")
            : IsPast(number?.Position, chapters) ? Ended(chapters.GetValueOrDefault().Of("chapter"))
            : null;

        static Evidence Ended(string length) =>
            new(EvidenceKind.Number, -30, $"it ended with {length}", Force.NeedsProof);
    }

    /// <summary>Extras, and editions that are cut differently, run a little past the final count.</summary>
    private static bool IsPast(double? number, int? count) => number >= count + (count / 10) + 1;
}
