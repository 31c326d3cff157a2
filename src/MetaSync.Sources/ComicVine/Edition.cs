using System.Text.RegularExpressions;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>
/// What tells a volume from others of its name. Comic Vine has no field for any of it, so it is read from the words
/// that its editors habitually use.
/// </summary>
/// <param name="Format">The kind of collection; null for single issues, even if there is only one.</param>
internal sealed partial record Edition(string? Format, string? Language, int? Ordinal)
{
    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    private const string Binding =
        @"(?<binding>trade[ ]?paperback|tpb|hard[ ]?cover|hc|omnibus|graphic[ ]novel|o?gn|collected[ ]edition)";

    public static Edition Of(Volume volume)
    {
        var opening = Descriptions.Opening(volume.Description);
        var deck = volume.Deck?.Trim() ?? "";
        return new(
            FormatIn(OpensAsCollection().Match(opening))
                ?? FormatIn(OpensAsCollection().Match(deck))
                ?? FormatIn(EndsAsCollection().Match(volume.Name ?? ""))
                ?? FormatIn(NamesThickIssue().Match(volume.FirstIssue?.Name ?? "")),
            LanguageIn(opening) ?? LanguageIn(deck) ?? PublisherLanguages.Of(volume.Publisher?.Name),
            OpensWithOrdinal().Match(deck).Groups["ordinal"].Value.AsInteger()
        );
    }

    private static string? FormatIn(Match words) =>
        !words.Success
            ? null
            : words.Groups["binding"].Value.ToLowerInvariant() switch
            {
                ['h', ..] => "Hardcover",
                "omnibus" => "Omnibus",
                ['g' or 'o', ..] => "Graphic Novel",
                _ => "Trade Paperback",
            };

    /// <summary>A short word could pass for a language's code, so only a name counts.</summary>
    private static string? LanguageIn(string opening) =>
        OpensAsTranslation()
            .Match(opening)
            .Groups["word"]
            .Captures.Where(word => word.Length > 3)
            .Select(word => Languages.Code(word.Value) ?? LanguageOfNation(word.Value))
            .LastOrDefault(code => code is not null);

    private static string? LanguageOfNation(string nation) =>
        nation.ToLowerInvariant() switch
        {
            "brazilian" => "pt",
            "mexican" or "argentine" or "argentinian" or "chilean" => "es",
            _ => null,
        };

    /// <summary><c>Series of trade paperbacks collecting…</c>, but not <c>Collected in a trade paperback</c>.</summary>
    [GeneratedRegex(
        $$"""
            ^(?: (?!(?:in|into|as|to|from|on|of|for|with|by)\b)[\w-]+[ ] | (?<=\b(?:series|line)[ ])of[ ] ){0,4}?
              {{Binding}}s?\b
            | ^(?:collects|collecting|collection[ ]of[ ]issues)\b
            """,
        AnyCase
    )]
    private static partial Regex OpensAsCollection();

    [GeneratedRegex($@"\b(?:{Binding}|(?:epic|complete|ultimate)[ ]collection|compendium)\)?\s*$", AnyCase)]
    private static partial Regex EndsAsCollection();

    /// <summary><c>Vol. 1: Low Tide</c>, but not <c>Vol. 1 #1</c>, as old magazines were numbered.</summary>
    [GeneratedRegex($@"^\s*(?:{Binding}\s*(?:$|/)|vol(?:ume|\.)?[ ]?(?:1|one)\s*(?:$|[:/-]))", AnyCase)]
    private static partial Regex NamesThickIssue();

    /// <summary><c>French translation of…</c>, <c>A Brazilian Portuguese publication…</c>.</summary>
    [GeneratedRegex(
        """
            ^(?:(?!(?:of|from|in|on|to|for)\b)(?<word>\p{L}+)[ -]){1,4}?
            (?:language|translation|publication|edition|reprint|version|trade|hardcover)s?\b
            """,
        AnyCase
    )]
    private static partial Regex OpensAsTranslation();

    [GeneratedRegex(@"^vol(?:ume|\.)?[ ]?(?<ordinal>[1-9][0-9]?)\b", AnyCase)]
    private static partial Regex OpensWithOrdinal();
}
