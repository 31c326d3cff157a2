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

    /// <summary>Reads a date that begins with its year. Of any other spelling only the year is certain.</summary>
    public static PartialDate? From(string? text)
    {
        var date = YearFirst().Match(text ?? "").Groups;
        return Create(date["year"].Value.AsInteger(), date["month"].Value.AsInteger(), date["day"].Value.AsInteger());
    }

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Year}-{Month:00}-{Day:00}").TrimEnd('-');

    [GeneratedRegex(@"(?<![0-9])(?<year>[0-9]{4})(?![0-9])(?:[-/.](?<month>[0-9]{1,2})(?:[-/.](?<day>[0-9]{1,2}))?)?")]
    private static partial Regex YearFirst();
}
