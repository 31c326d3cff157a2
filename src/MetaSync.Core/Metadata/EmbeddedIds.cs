using System.Text.RegularExpressions;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>Finds the ids that taggers and downloaders leave in notes, links and file names.</summary>
public static partial class EmbeddedIds
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The ids in free text: Notes, Tags, Web, GTIN or an identifier.</summary>
    public static IEnumerable<ExternalId> InText(string? text) =>
        string.IsNullOrEmpty(text)
            ? []
            : Stated(text)
                .Concat(Addresses.IdsIn(text).Where(id => id.Kind is IdKind.Issue or IdKind.Series))
                .Concat(InIssueIdBrackets(text))
                .OfType<ExternalId>()
                .Distinct();

    /// <summary>An id as a person types it, or the address of a page that holds one.</summary>
    public static ExternalId? AsTyped(string text) =>
        ExternalId.From(text)
        ?? Addresses.IdIn(text)
        ?? (PartedNumber().IsMatch(text) ? null : InText(text.Contains('/') ? text : $"urn:{text}").FirstOrDefault());

    /// <summary>Mylar ends a download's name with the Comic Vine id: <c>[__913302__]</c>.</summary>
    public static ExternalId? InFileName(string name) => Create(SourceNames.ComicVine, MylarName().Match(name));

    /// <summary>An ISBN or UPC given as bare digits.</summary>
    public static ExternalId? Barcode(string? digits) =>
        ExternalId.Create(SourceNames.Isbn, IdKind.Issue, digits)
        ?? ExternalId.Create(SourceNames.Upc, IdKind.Issue, digits);

    /// <summary>The page of a book, in the form that holds its id; null where its database has none.</summary>
    public static string? LinkTo(ExternalId id) =>
        id.Kind == SourceNames.KindOfBareId(id.Source) ? Addresses.Of(id) : null;

    /// <summary>True where Comic Vine Scraper was told never to look this book up.</summary>
    public static bool SayToSkip(BookMetadata tags) =>
        tags.List(Field.Notes)
            .Concat(tags.List(Field.Tag))
            .Any(text => text.Contains("CVDBSKIP", StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<ExternalId?> Stated(string text) =>
        [
            .. Urn().Matches(text).Select(urn => Create(urn.Groups["source"].Value, urn)),
            .. Prefixed().Matches(text).Select(id => Create(id.Groups["source"].Value, id)),
            .. ComicVineNote().Matches(text).Select(id => Create(SourceNames.ComicVine, id)),
            .. MetronTaggerNote().Matches(text).Select(id => Create(SourceNames.Metron, id)),
        ];

    /// <summary>
    /// <c>[Issue ID N]</c> names no database. It belongs to the source that its sentence names, and comicbox, which
    /// names none, means Comic Vine. Any other is left alone.
    /// </summary>
    private static IEnumerable<ExternalId?> InIssueIdBrackets(string text)
    {
        var start = 0;
        foreach (Match bracket in IssueIdBracket().Matches(text))
        {
            var author = BracketAuthor().Match(text[start..bracket.Index]);
            start = bracket.Index + bracket.Length;
            if (author.Success)
            {
                var source = author.Groups["source"];
                yield return Create(source.Success ? source.Value : SourceNames.ComicVine, bracket);
            }
        }
    }

    private static ExternalId? Create(string source, Match found) =>
        found.Success
            ? ExternalId.Create(
                source,
                found.Groups["series"].Success ? IdKind.Series : SourceNames.KindOfBareId(source),
                found.Groups["id"].Value
            )
            : null;

    /// <summary>Of <c>metron:1,234</c>, the first digits would be another issue's id.</summary>
    [GeneratedRegex(@"^[^/]*:[0-9]+[.,'’\s][0-9]")]
    private static partial Regex PartedNumber();

    [GeneratedRegex(@"\[__(?<id>[0-9]+)__\]")]
    private static partial Regex MylarName();

    [GeneratedRegex(
        @"\burn:(?<source>[a-z]+):(?:issue:|4000-|(?<series>series:|volume:|4050-))?(?<id>[a-z0-9-]+)(?![a-z0-9:-])",
        AnyCase
    )]
    private static partial Regex Urn();

    [GeneratedRegex(@"\b(?<source>CVDB|CMXDB)(?<id>[0-9]+)|\[(?<source>ASIN)(?<id>[A-Z0-9]{10})\]", AnyCase)]
    private static partial Regex Prefixed();

    [GeneratedRegex(
        @"ComicVine \[(?<id>[0-9]+)\]|comicvine_(?:issue|(?<series>volume))[:=] ?(?<id>[0-9]+)"
            + @"|^(?:4000|(?<series>4050))-(?<id>[0-9]+)$",
        AnyCase
    )]
    private static partial Regex ComicVineNote();

    [GeneratedRegex(@"metrontagger[^\[]{0,200}\[issue_id: ?(?<id>[0-9]+)\]", AnyCase)]
    private static partial Regex MetronTaggerNote();

    [GeneratedRegex(@"\[Issue ID (?<id>[a-z0-9-]+)\]", AnyCase)]
    private static partial Regex IssueIdBracket();

    [GeneratedRegex(
        @"(?<source>Comic ?Vine|Metron|Grand Comics Database|MangaDex|MangaUpdates|Kitsu|AniList)\b|with comicbox",
        AnyCase | RegexOptions.RightToLeft
    )]
    private static partial Regex BracketAuthor();
}
