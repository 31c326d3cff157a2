using System.Text.RegularExpressions;

namespace MetaSync.Core.Values;

/// <summary>The names are stored and shown, so they never change.</summary>
public enum IdKind
{
    /// <summary>Also a book's edition.</summary>
    Issue,

    /// <summary>Also a book's work.</summary>
    Series,
    Creator,
    Character,
    Team,
    Arc,
    Publisher,
}

/// <summary>
/// What a database or a barcode calls something: <c>metron:1</c>, <c>comicvine:series:796</c>,
/// <c>isbn:9781607066019</c>. Two ids are equal when they print alike.
/// </summary>
public sealed partial record ExternalId : ITextValue<ExternalId>
{
    private const char ProvisionalMark = '~';

    /// <summary>MangaUpdates' ids have seven characters, and its legacy numbers fewer.</summary>
    private const int MangaUpdatesLength = 7;

    // Links are followed by the hundred thousand, so the text and its hash are made once.
    private readonly string _text;
    private readonly int _hash;

    private ExternalId(string source, IdKind kind, string value)
    {
        (Source, Kind, Value) = (source, kind, value);
        _text = kind is IdKind.Issue ? $"{source}:{value}" : $"{source}:{kind.ToString().ToLowerInvariant()}:{value}";
        _hash = _text.GetHashCode(StringComparison.Ordinal);
    }

    /// <summary>One of <see cref="SourceNames"/>.</summary>
    public string Source { get; }

    public IdKind Kind { get; }

    public string Value { get; }

    /// <summary>True for a series that the source has described without giving its id.</summary>
    public bool IsProvisional => Value[0] == ProvisionalMark;

    /// <summary>True for a code that is printed or traded, of which one issue may have several.</summary>
    public bool IsCode => Source is SourceNames.Isbn or SourceNames.Upc or SourceNames.Sku;

    /// <summary>The id, or null if the source is unknown or the value is none of that source's.</summary>
    public static ExternalId? Create(string source, IdKind kind, string? value)
    {
        var name = SourceNames.Find(source);
        return (name, name is null || value is null ? null : Clean(name, value.Trim())) switch
        {
            (null, _) or (_, null or "") => null,
            (SourceNames.MangaUpdates, { Length: < MangaUpdatesLength } old) => Create(
                SourceNames.MangaUpdatesLegacy,
                kind,
                old
            ),
            (SourceNames.OpenLibrary, [.., 'M'] edition) => new(name, IdKind.Issue, edition),
            (SourceNames.OpenLibrary, [.., 'W'] work) => new(name, IdKind.Series, work),
            (SourceNames.OpenLibrary, var author) => new(name, IdKind.Creator, author),
            var (_, clean) => new(name, kind is IdKind.Issue ? SourceNames.KindOfBareId(name) : kind, clean),
        };
    }

    public static ExternalId Provisional(string source, string description) =>
        new(source, IdKind.Series, ProvisionalMark + description);

    public static ExternalId? From(string? text) =>
        text?.Trim().Split(':', 3) switch
        {
            [var source, var value] => Create(source, SourceNames.KindOfBareId(source), value),
            [var source, "series", [ProvisionalMark, .. var description]] => Provisional(source, description),
            [var source, var name, var value] when FindKind(name) is { } kind => Create(source, kind, value),
            _ => null,
        };

    /// <summary>The kind that a database or a person means by a word, or null.</summary>
    public static IdKind? FindKind(string word) =>
        word.Trim().ToLowerInvariant() switch
        {
            "issue" or "edition" => IdKind.Issue,
            "series" or "volume" or "manga" or "work" => IdKind.Series,
            "creator" or "person" or "author" => IdKind.Creator,
            "character" => IdKind.Character,
            "team" => IdKind.Team,
            "arc" or "storyarc" or "story_arc" => IdKind.Arc,
            "publisher" => IdKind.Publisher,
            _ => null,
        };

    public bool Equals(ExternalId? other) => _hash == other?._hash && _text == other._text;

    public override int GetHashCode() => _hash;

    public override string ToString() => _text;

    private static string? Clean(string source, string value) =>
        source switch
        {
            SourceNames.Isbn => Barcodes.Isbn(value),
            SourceNames.Upc => Barcodes.Upc(value),
            SourceNames.OpenLibrary => OpenLibraryKey().IsMatch(value) ? value.ToUpperInvariant() : null,
            SourceNames.Sku or SourceNames.Wikidata => Word(value.Replace(" ", ""))?.ToUpperInvariant(),
            SourceNames.MangaUpdates when value.Length > MangaUpdatesLength && value.All(char.IsAsciiDigit) => InBase36(
                value
            ),
            SourceNames.MangaDex or SourceNames.MangaUpdates => Word(value)?.ToLowerInvariant(),
            _ when SourceNames.IsSite(source) => value.Any(letter => letter is <= ' ' or ':') ? null : value,
            SourceNames.Kitsu or SourceNames.Asin => Word(value),
            _ => value.All(char.IsAsciiDigit) && value.TrimStart('0') is { Length: <= 9 } digits ? digits : null,
        };

    /// <summary>MangaUpdates' API gives in decimal the number that its pages give in base 36.</summary>
    private static string? InBase36(string digits)
    {
        var slug = "";
        for (var left = long.TryParse(digits, out var number) ? number : 0; left > 0; left /= 36)
        {
            slug = "0123456789abcdefghijklmnopqrstuvwxyz"[(int)(left % 36)] + slug;
        }

        return slug is "" ? null : slug.PadLeft(MangaUpdatesLength, '0');
    }

    private static string? Word(string value) =>
        value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-') ? value : null;

    [GeneratedRegex(@"^[Oo][Ll][0-9]{1,12}[MWAmwa]\z")]
    private static partial Regex OpenLibraryKey();
}
