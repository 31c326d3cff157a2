using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Values;

/// <summary>
/// The number of an issue, chapter or volume. <c>001</c> equals <c>1</c>, <c>½</c> equals <c>0.5</c> and <c>1.AU</c>
/// equals <c>1au</c>; but <c>1AU</c>, <c>1.1</c> and the range <c>1-12</c> are each something other than <c>1</c>.
/// </summary>
public sealed partial class IssueNumber : IEquatable<IssueNumber>, ITextValue<IssueNumber>
{
    private readonly string _text;

    private IssueNumber(string text)
    {
        _text = text;
        var twice = NumberedTwice().Match(text);
        Second = twice.Success ? From(twice.Groups["second"].Value) : null;

        var main = WithDecimals(twice.Success ? twice.Groups["first"].Value : text);
        var parts = Parts().Match(main);
        var figure = parts.Groups["figure"].Value;
        Position = double.TryParse(figure, CultureInfo.InvariantCulture, out var at) && double.IsFinite(at) ? at : null;
        IsRange = Range().IsMatch(main);
        Key = figure + string.Concat(parts.Groups["rest"].Value.Where(Distinguishes)).ToLowerInvariant();
    }

    /// <summary>The same text for all spellings of one number.</summary>
    public string Key { get; }

    /// <summary>Where the number sorts: 23.1 for <c>23.1</c>, 6 for <c>6AU</c>, null for <c>∞</c>.</summary>
    public double? Position { get; }

    /// <summary>The legacy number of an issue written <c>12 [512]</c>.</summary>
    public IssueNumber? Second { get; }

    /// <summary>True for a pack such as <c>1-12</c>.</summary>
    public bool IsRange { get; }

    /// <summary>Where a pack ends; for any other number, its <see cref="Position"/>.</summary>
    public double? Last => IsRange ? From(Key.Split('-')[1])?.Position : Position;

    /// <summary>The value of a number that is nothing but digits, else null.</summary>
    public int? Whole => Key.AsInteger();

    public static IssueNumber? From(string? text)
    {
        var bare = text?.Trim().TrimStart('#', ' ').TrimStart();
        return string.IsNullOrEmpty(bare) ? null : new(Padding().Replace(DecimalComma().Replace(bare, "."), ""));
    }

    public static IssueNumber Of(int number) => new(number.AsText());

    public static bool operator ==(IssueNumber? left, IssueNumber? right) => left?.Key == right?.Key;

    public static bool operator !=(IssueNumber? left, IssueNumber? right) => !(left == right);

    /// <summary>
    /// Whether a book of this number holds the other: it is the same, or a pack with the other in it.
    /// </summary>
    public bool Covers(IssueNumber other) =>
        this == other || (IsRange && other.Whole is { } whole && whole >= Position && whole <= Last);

    public bool Equals(IssueNumber? other) => this == other;

    public override bool Equals(object? obj) => Equals(obj as IssueNumber);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    /// <summary>The number as it was written, without leading zeros.</summary>
    public override string ToString() => _text;

    private static bool Distinguishes(char letter) => letter is not (' ' or '.' or '[' or ']' or '(' or ')');

    private static string WithDecimals(string text) =>
        Fraction()
            .Replace(text, fraction => (fraction.Groups["whole"].Success ? fraction.Groups["whole"].Value : "0")
                + fraction.Groups["part"].Value switch
                {
                    "¼" => ".25",
                    "¾" => ".75",
                    _ => ".5",
                });

    /// <summary>That of <c>6,5</c>. With more digits after it, it may part thousands or a list.</summary>
    [GeneratedRegex(@"(?<=^[0-9]+),(?=5$)")]
    private static partial Regex DecimalComma();

    /// <summary>Zeros before a number or the end of a range, and a fraction that is all zeros.</summary>
    [GeneratedRegex(@"(?<=^|-)0+(?=[0-9])|(?<=^-?[0-9]+)\.0+$")]
    private static partial Regex Padding();

    [GeneratedRegex(@"^(?<first>\S+?)\s*[\[(]#?(?<second>[0-9]+)[\])]$")]
    private static partial Regex NumberedTwice();

    [GeneratedRegex(@"^(?:(?<whole>[0-9]+) ?)??(?<part>[½¼¾]|1/2$)")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^(?<figure>-?[0-9]+(?:\.[0-9]+)*)?(?<rest>.*)$", RegexOptions.Singleline)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[0-9.]+-[0-9]")]
    private static partial Regex Range();
}
