using System.Text;
using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>Reads an id as a person types or pastes it, and says what is wrong with one that is none.</summary>
public static partial class TypedId
{
    /// <param name="prefix">What a bare value is, such as <c>comicvine</c> or <c>metron:series</c>.</param>
    /// <exception cref="UsageException">The message says what to give instead.</exception>
    public static ExternalId Read(string typed, string? prefix = null) =>
        TryRead(typed, prefix) ?? throw new UsageException(WhyNot(Tidy(typed), Named(Tidy(typed), prefix)));

    /// <exception cref="UsageException">It is no id, or that of something else.</exception>
    public static ExternalId ReadIssue(string typed) =>
        Read(typed) is { Kind: IdKind.Issue } id
            ? id
            : throw new UsageException($"{typed} is no issue. Give one such as metron:6730.");

    /// <summary>As <see cref="Read"/>, but null for what is no id.</summary>
    public static ExternalId? TryRead(string typed, string? prefix = null)
    {
        var text = Tidy(typed);
        return EmbeddedIds.AsTyped(Named(text, null))
            ?? (prefix is null ? Bare(text) : EmbeddedIds.AsTyped(Named(text, prefix)));
    }

    /// <summary>The source, or source and kind, that a column's heading or an option names; else null.</summary>
    public static string? Prefix(string heading)
    {
        var words = Folding
            .Words(Hump().Replace(heading, " "))
            .Where(word => word is not ("id" or "ids" or "url" or "10" or "13"))
            .ToList();
        var kind = words.Count > 1 ? ExternalId.FindKind(words[^1]) : null;
        var source = SourceNames.Find(string.Concat(words.SkipLast(kind is null ? 0 : 1)));
        return source is null || kind is null ? source : $"{source}:{kind.Value.ToString().ToLowerInvariant()}";
    }

    /// <summary>
    /// A spreadsheet that takes a code for a number drops its leading zeros, which a heading lets us put back.
    /// </summary>
    private static string Named(string text, string? prefix) =>
        Label().Replace(text, label => $"{label.Groups["name"]}:") switch
        {
            var named when prefix is null || named.Contains(':') => named,
            { Length: >= 7 and < 10 } digits when prefix is SourceNames.Isbn => $"{prefix}:{digits.PadLeft(10, '0')}",
            { Length: 11 or 16 } digits when prefix is SourceNames.Upc => $"{prefix}:0{digits}",
            var bare => $"{prefix}:{bare}",
        };

    /// <summary>Spreadsheets keep digits as text by a quote or a formula, and some write whole numbers with a fraction.
    /// </summary>
    private static string Tidy(string typed)
    {
        var text = string.Concat(
            Folding
                .Compose(typed)
                .Normalize(NormalizationForm.FormKC)
                .Select(letter => letter is >= '\u2010' and <= '\u2015' ? '-' : letter)
        );
        return WholeFraction().Replace(text.Trim().Trim('=', '"', '\'', '<', '>', '\uFEFF', '\u200B', ' '), "");
    }

    /// <summary>
    /// What is known by its form alone. Ten digits are an ISBN only if they check, since no id is that long.
    /// </summary>
    private static ExternalId? Bare(string text) =>
        text.Contains(':') ? null
        : Guid.TryParseExact(text, "D", out _) ? ExternalId.Create(SourceNames.MangaDex, IdKind.Series, text)
        : Sku().IsMatch(text) ? ExternalId.Create(SourceNames.Sku, IdKind.Issue, text)
        : ExternalId.Create(SourceNames.OpenLibrary, IdKind.Issue, text)
            ?? (
                IsbnForm().IsMatch(text.Replace("-", "").Replace(" ", ""))
                    ? ExternalId.Create(SourceNames.Isbn, IdKind.Issue, text)
                    : EmbeddedIds.Barcode(text)
            );

    private static string WhyNot(string text, string named)
    {
        var source = named.Contains(':') ? SourceNames.Find(named.Split(':')[0]) : null;
        var value = named.Split(':')[^1].Replace("-", "").Replace(" ", "");
        return text switch
        {
            _ when Rounded().IsMatch(text) =>
                $"{text} was rounded by a spreadsheet. Format the column as text, and enter the codes again.",
            _ when source is null or SourceNames.Isbn && IsbnForm().IsMatch(value) =>
                $"{text} is no ISBN: its check digit is wrong. Compare it with the book.",
            _ when source is SourceNames.Isbn => $"{text} is no ISBN, which has 10 or 13 digits.",
            _ when source is SourceNames.Upc => $"{text} is no UPC, which has 12 digits, or 17 with its add-on.",
            _ when source is not null =>
                $"{text} is no id of {SourceNames.Title(source)}. Copy it, or its page's address, again.",
            _ when text.Length > 0 && text.All(char.IsAsciiDigit) =>
                $"{text} could be anyone's id. Say whose, as in metron:{text}, comicvine:{text} or gcd:{text}.",
            _ when text.Contains("metron.cloud/", StringComparison.OrdinalIgnoreCase) =>
                $"{text} holds no id, and Metron cannot look such an address up. `metasync search TITLE` finds ids.",
            _ => $"{text} is no id. Give one such as metron:6730, comicvine:series:796 or isbn:9781607066019, "
                + "or an address with the number in it. `metasync search TITLE` finds ids.",
        };
    }

    [GeneratedRegex(
        @"^(?<name>isbn|upc|ean|sku)(?:-?1[03](?=[: ]))?:? *",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Label();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=[0-9])")]
    private static partial Regex Hump();

    [GeneratedRegex(@"(?<=^[0-9]+)[.,]00?$")]
    private static partial Regex WholeFraction();

    [GeneratedRegex(@"^[0-9][.,][0-9]+[Ee]\+?[0-9]+$")]
    private static partial Regex Rounded();

    [GeneratedRegex(@"^(?:[0-9]{9}[0-9Xx]|97[89][0-9]{10})$")]
    private static partial Regex IsbnForm();

    /// <summary>Diamond's <c>JAN120485</c>, and Lunar's <c>0124DC001</c>.</summary>
    [GeneratedRegex(
        @"^(?:(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[0-9]{6}|[0-9]{4}[A-Z]{2}[0-9]{3,4})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Sku();
}
