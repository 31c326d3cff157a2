using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>Weighs the title and number of one reading against an issue.</summary>
internal static class NameEvidence
{
    public const int SameTitle = 30;
    private const int SameNumber = 20;

    /// <summary>Null where the series is the title's annual, special or sequel, or the other way round.</summary>
    public static Evidence? Title(BookClues book, Reading reading, SourceSeries series, Knowledge known)
    {
        if (book.Choices.SeriesOfTitle.Contains(series.Id))
        {
            return new(EvidenceKind.Title, SameTitle, "you matched this title to this series before");
        }

        if (reading.Title is not { } title)
        {
            return new(EvidenceKind.Title, 0, "the file has no title", Force.NeedsProof);
        }

        var likeness = known.Compare(title, series);
        if (
            likeness is TitleLikeness.Offshoot
            && char.IsAsciiDigit(title.Key[^1])
            && title == SeriesTitle.From($"{series.Name} {series.YearBegan}")
        )
        {
            return new(EvidenceKind.Title, SameTitle + 15, "same title, followed by the series' first year");
        }

        var dropsAnOffshootMark =
            reading.IsGuess && book.Title is { } stated && known.Compare(stated, series) is TitleLikeness.Offshoot;
        return likeness switch
        {
            TitleLikeness.Same when dropsAnOffshootMark => book.Number is null
                ? new(EvidenceKind.Title, SameTitle, "it may be a special of this series", Force.Veto)
                : null,
            TitleLikeness.Same when !reading.IsGuess => new(EvidenceKind.Title, SameTitle, "same title"),
            TitleLikeness.Same => new(EvidenceKind.Title, 10, $"the title may be \"{title}\"", Force.NeedsProof),
            TitleLikeness.Near when !reading.IsGuess => new(EvidenceKind.Title, 10, "a like title", Force.NeedsProof),
            TitleLikeness.Unrelated when !reading.IsGuess => new(
                EvidenceKind.Title,
                0,
                "another title",
                Force.NeedsProof
            ),
            _ => null,
        };
    }

    public static Evidence Number(BookClues book, Reading reading, SourceIssue issue, Knowledge known)
    {
        var series = known.SeriesOf(issue);
        return reading.Number switch
        {
            null when known.IsListed(series.Id) && known.IssuesOf(series).Count() == 1 && issue.Number.Whole is <= 1 =>
                new(EvidenceKind.Number, SameNumber, "no number, and the series has one issue"),
            null when IsOnlyAnnualOfItsYear(book, reading, issue, known) => new(
                EvidenceKind.Number,
                SameNumber,
                "the only annual of that year"
            ),
            null => new(EvidenceKind.Number, 0, "the file has no number", Force.NeedsProof),
            var number when number == issue.Number => new(EvidenceKind.Number, SameNumber, "same number"),
            var number when issue.Numbers().Contains(number) => new(
                EvidenceKind.Number,
                SameNumber,
                $"{number} is the issue's second number"
            ),
            { IsRange: true } range => new(EvidenceKind.Number, -40, $"the file is a pack, {range}", Force.Veto),
            _ when book.IsNumberedByVolume
                    && series.IsCollection
                    && issue.Number.Whole is 1
                    && known.IssuesOf(series).Count() == 1 => new(
                EvidenceKind.Number,
                0,
                "the volume may be a series of its own",
                Force.NeedsProof
            ),
            var number => new(EvidenceKind.Number, -30, $"the file says {number}", Force.Veto),
        };
    }

    private static bool IsOnlyAnnualOfItsYear(BookClues book, Reading reading, SourceIssue issue, Knowledge known) =>
        reading.Title?.Words[^1] is "annual"
        && book.Year is { } year
        && known.IsListed(issue.SeriesId)
        && known.IssuesOf(known.SeriesOf(issue)).Where(other => other.CoverDate?.Year == year).SequenceEqual([issue]);
}
