using System.Text.RegularExpressions;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Books;

/// <summary>How a file's title stands to a record's, from furthest to nearest.</summary>
internal enum TitleAgreement
{
    None,

    /// <summary>One has more words, or they differ by a slip. So do <c>Dune</c> and <c>Dune Messiah</c>.</summary>
    Loose,

    /// <summary>The file adds a subtitle, which may be the title proper of a later book in a series.</summary>
    FileHasMore,

    /// <summary>The record adds a subtitle, as people leave one out.</summary>
    RecordHasMore,
    Same,
}

/// <summary>A book's title and subtitle, without what shops add: <c>(Penguin Classics)</c>, <c>A Novel</c>.</summary>
public sealed partial record BookTitle
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly SeriesTitle _whole;

    private BookTitle(SeriesTitle whole, SeriesTitle main) => (_whole, Main) = (whole, main);

    /// <summary>What precedes the subtitle; but all of it, where the subtitle makes it another book.</summary>
    public SeriesTitle Main { get; }

    /// <summary>The title, or null if the text has no letter or digit.</summary>
    public static BookTitle? From(string? text)
    {
        var bare = Bracket()
            .Replace(text ?? "", bracket =>
                AnotherBook().IsMatch(bracket.Groups["inside"].Value) ? bracket.Value : " "
            );
        bare = TrailingArticle().Replace(Blurb().Replace(bare.Trim(), ""), "${article} ${title}");
        if ((SeriesTitle.From(bare) ?? SeriesTitle.From(text)) is not { } whole)
        {
            return null;
        }

        var hasSubtitle = SubtitleMark().Split(bare, 2) is [_, var subtitle] && !AnotherBook().IsMatch(subtitle.Trim());
        return new(whole, (hasSubtitle ? SeriesTitle.From(SubtitleMark().Split(bare)[0]) : null) ?? whole);
    }

    public override string ToString() => _whole.ToString();

    internal TitleAgreement FitTo(BookTitle record) =>
        _whole == record._whole ? TitleAgreement.Same
        : _whole == record.Main ? TitleAgreement.RecordHasMore
        : Main == record._whole ? TitleAgreement.FileHasMore
        : Main == record.Main || _whole.Compare(record._whole) is TitleLikeness.Near ? TitleAgreement.Loose
        : TitleAgreement.None;

    [GeneratedRegex(@"[(\[](?<inside>[^()\[\]]*)[)\]]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"(?:[:_,]| -) ?(?:an? (?:novel|novella|memoir|thriller)|roman|novela)\z", AnyCase)]
    private static partial Regex Blurb();

    [GeneratedRegex(@"^(?<title>.+), (?<article>the|an?)\z", AnyCase)]
    private static partial Regex TrailingArticle();

    /// <summary>A file name cannot hold a colon, and has a dash or an underscore in its place.</summary>
    [GeneratedRegex(@"[:：]|_ | [-–—] |[;,] or\b", AnyCase)]
    private static partial Regex SubtitleMark();

    [GeneratedRegex(
        @"^(?:(?:vol(?:ume)?|v|book|part|tome|band)\.? ?(?:[0-9]+|[ivx]+|one|two|three|four|five|six)\b|[0-9]{1,3}\z)"
            + @"|\b(?:graphic|manga|plays?|screenplay|abridged|adaptation|summary|study guide|workbook|companion)\b",
        AnyCase
    )]
    private static partial Regex AnotherBook();
}
