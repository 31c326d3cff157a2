using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Values;

/// <summary>
/// A year, a month of a year, or a day. It prints as <c>2021</c>, <c>2021-11</c> or <c>2021-11-03</c>.
/// </summary>
public sealed partial record PartialDate : ITextValue<PartialDate>
{
    /// <summary>Programs write years such as 0101 or -1 to mean "none".</summary>
    private const int FirstYear = 1000;

    private static readonly string[] Months = DateTimeFormatInfo.InvariantInfo.MonthNames;

    private PartialDate(int year, int? month, int? day) => (Year, Month, Day) = (year, month, day);

    public int Year { get; }

    public int? Month { get; }

    public int? Day { get; }

    /// <summary>As much of the date as is possible: month 13 leaves the year, and year 0 leaves null.</summary>
    public static PartialDate? Create(int? year, int? month = null, int? day = null) =>
        (year, month) switch
        {
            (not (>= FirstYear and <= 9999), _) => null,
            ({ } y, { } m and >= 1 and <= 12) => new(y, m, day >= 1 && day <= DateTime.DaysInMonth(y, m) ? day : null),
            ({ } y, _) => new(y, null, null),
        };

    /// <summary>As much of a date as is certain: all of <c>23/11/2021</c>, and the year of <c>03/11/2021</c>.</summary>
    public static PartialDate? From(string? text)
    {
        var date = Spelling().Match(text ?? "").Groups;
        var (month, day) = (date["first"].Value.AsInteger(), date["second"].Value.AsInteger()) switch
        {
            ({ } first, var second) when first > 12 => (second, first),
            ({ } first, { } second) when second > 12 || second == first => (first, second),
            _ => (MonthOf(date["month"].Value), date["day"].Value.AsInteger()),
        };
        return Create(date["year"].Value.AsInteger(), month, day);
    }

    /// <summary>From a number, or from an English name of which three letters are enough.</summary>
    public static int? MonthOf(string? text) =>
        text?.TrimEnd('.') is { Length: >= 3 } name
        && Array.FindIndex(Months, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var index
            ? index + 1
            : text.AsInteger();

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Year}-{Month:00}-{Day:00}").TrimEnd('-');

    /// <summary>A date that begins with its year is found anywhere, and any other only at the start.</summary>
    [GeneratedRegex(
        """
              \A\s*(?:
                  (?<first>[0-9]{1,2}) [-/.] (?<second>[0-9]{1,2}) [-/.]
                | (?<month>[0-9]{1,2}) /
                | (?:(?<day>[0-9]{1,2}) (?:st|nd|rd|th|\.)? [\s-])? (?<month>[A-Za-z]{3,9}) [\s.,-]{1,2}
                | (?<month>[A-Za-z]{3,9}) \.?\s (?<day>[0-9]{1,2}) (?:st|nd|rd|th)? ,?\s
              ) (?<year>[0-9]{4}) (?![0-9]|[-/.][0-9])
            | \A (?<year>19[0-9]{2}|20[0-9]{2}) (?<month>0[1-9]|1[0-2]) (?<day>[0-3][0-9]) \z
            | (?<![0-9]) (?<year>[0-9]{4}) (?![0-9]) (?:[-/.] (?<month>[0-9]{1,2}) (?:[-/.] (?<day>[0-9]{1,2}))?)?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Spelling();
}
