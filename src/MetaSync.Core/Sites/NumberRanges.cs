using System.Globalization;
using System.Text.RegularExpressions;

namespace MetaSync.Core.Sites;

/// <summary>Numbers as people list them: <c>3</c>, <c>100-200</c>, <c>1, 5..9, 300-</c>, <c>-20</c>.</summary>
public sealed partial class NumberRanges
{
    private readonly List<(double From, double To)> _ranges;

    private NumberRanges(List<(double, double)> ranges) => _ranges = ranges;

    /// <summary>Infinite where a range is open.</summary>
    public double Highest => _ranges.Max(range => range.To);

    /// <exception cref="UsageException">It is no such list.</exception>
    public static NumberRanges Parse(string text)
    {
        var list = List().Match(text.Trim().ToLowerInvariant() is "all" ? "0-" : text);
        var ranges = list.Groups["range"]
            .Captures.Select(range => Dash().Split(range.Value))
            .Select(ends =>
                (From: Number(ends[0]) ?? double.NegativeInfinity, To: Number(ends[^1]) ?? double.PositiveInfinity)
            )
            .ToList();
        return ranges is [] || ranges.Exists(range => range.From > range.To)
            ? throw new UsageException($"\"{text}\" is no list of numbers. Write it as 3, 100-200 or 1,5-9,300-.")
            : new(ranges);
    }

    public bool Contains(double? number) => _ranges.Exists(range => number >= range.From && number <= range.To);

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex(
        """
            \A\s*(?:
              (?<range>(?>
                [0-9]+(?:\.[0-9]+)? (?:\s*(?:[-–—]|\.\.)\s*(?:[0-9]+(?:\.[0-9]+)?)?)?
                | (?:[-–—]|\.\.)\s*[0-9]+(?:\.[0-9]+)?
              ))
              (?:[\s,;]+|\z)
            )+\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex List();

    [GeneratedRegex(@"[-–—]|\.\.")]
    private static partial Regex Dash();
}
