namespace MetaSync.Core.Values;

public enum IdKind
{
    Issue,
    Series,
}

/// <summary>
/// What a database or a barcode calls an issue or a series: <c>metron:1</c>, <c>comicvine:series:796</c>,
/// <c>isbn:9781607066019</c>. Two ids are equal when they print alike.
/// </summary>
public sealed record ExternalId : ITextValue<ExternalId>
{
    private const char ProvisionalMark = '~';

    private ExternalId(string source, IdKind kind, string value) => (Source, Kind, Value) = (source, kind, value);

    /// <summary>One of <see cref="SourceNames"/>.</summary>
    public string Source { get; }

    public IdKind Kind { get; }

    public string Value { get; }

    /// <summary>True for a series that the source has described without giving its id.</summary>
    public bool IsProvisional => Value[0] == ProvisionalMark;

    /// <summary>The id, or null if the source is unknown or the value is none of that source's.</summary>
    public static ExternalId? Create(string source, IdKind kind, string? value)
    {
        var name = SourceNames.Find(source);
        var clean = name is null || value is null ? null : Clean(name, value.Trim());
        return name is null || string.IsNullOrEmpty(clean) ? null : new(name, kind, clean);
    }

    public static ExternalId Provisional(string source, string description) =>
        new(source, IdKind.Series, ProvisionalMark + description);

    public static ExternalId? From(string? text) =>
        text?.Trim().Split(':', 3) switch
        {
            [var source, var value] => Create(source, IdKind.Issue, value),
            [var source, "series", [ProvisionalMark, .. var description]] => Provisional(source, description),
            [var source, var kind, var value] => kind.ToLowerInvariant() switch
            {
                "issue" => Create(source, IdKind.Issue, value),
                "series" or "volume" => Create(source, IdKind.Series, value),
                _ => null,
            },
            _ => null,
        };

    public override string ToString() => Kind is IdKind.Series ? $"{Source}:series:{Value}" : $"{Source}:{Value}";

    private static string? Clean(string source, string value) =>
        source switch
        {
            SourceNames.Isbn => Barcode(value) is { } isbn && HasIsbnCheckDigit(isbn) ? isbn : null,
            SourceNames.Upc => Barcode(value) is { Length: >= 12 and <= 18 } upc ? upc : null,
            _ when SourceNames.HasNumericIds(source) => value.All(char.IsAsciiDigit)
            && value.TrimStart('0') is { Length: <= 9 } digits
                ? digits
                : null,
            _ => value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-') ? value : null,
        };

    private static bool HasIsbnCheckDigit(string code) =>
        code switch
        {
            { Length: 10 } => code.Select((digit, at) => (digit == 'X' ? 10 : digit - '0') * (10 - at)).Sum() % 11 == 0,
            ['9', '7', ..] and { Length: 13 } => code.Select((digit, at) => (digit - '0') * (1 + (at % 2 * 2))).Sum()
                % 10
                == 0,
            _ => false,
        };

    private static string? Barcode(string value)
    {
        var code = string.Concat(value.Where(letter => letter is not ('-' or ' '))).ToUpperInvariant();
        return code.TrimEnd('X').All(char.IsAsciiDigit) ? code : null;
    }
}
