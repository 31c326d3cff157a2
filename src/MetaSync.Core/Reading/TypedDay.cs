using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Reading;

/// <summary>
/// Reads a day of the past as people type it. .NET's own parser would make a day of <c>March 2026</c>, and put one
/// that has no year into the future.
/// </summary>
internal static partial class TypedDay
{
    /// <summary>As far back as the last 29 February can be.</summary>
    private const int YearsToLeapDay = 8;

    /// <param name="text">Folded already.</param>
    /// <returns>Null for what is no day, or an impossible one.</returns>
    public static DateOnly? Read(string text, CultureInfo culture, DateOnly today)
    {
        DateTimeFormatInfo[] languages = [DateTimeFormatInfo.InvariantInfo, culture.DateTimeFormat];
        string[] words =
        [
            .. Word()
                .Matches(text)
                .Select(word => word.Groups["word"].Value)
                .Where(word => word is not ("of" or "the" or "on" or "last" or "de" or "г")),
        ];
        return words switch
        {
            ["today" or "now"] => today,
            ["yesterday"] or ["night"] => today.AddDays(-1),
            ["tomorrow"] => today.AddDays(1),
            ["week" or "month" or "year"] => Ago(1, words[0], today),
            [var count, var unit, "ago"] => Ago(count is "a" or "one" ? 1 : count.AsInteger(), unit, today),
            [var name] when Place(name, languages.Select(each => each.DayNames)) is { } weekday => today.AddDays(
                -((((int)today.DayOfWeek - weekday + 6) % 7) + 1)
            ),
            [{ Length: 8 } digits] => Create([digits[..4], digits[4..6], digits[6..]], today),
            _ => OfParts(words, languages, today),
        };
    }

    private static DateOnly? Ago(int? count, string unit, DateOnly today) =>
        (count, unit.TrimEnd('s')) switch
        {
            (int days and <= 40_000, "day" or "d") => today.AddDays(-days),
            (int weeks and <= 6_000, "week" or "w") => today.AddDays(-7 * weeks),
            (int months and <= 1_400, "month") => today.AddMonths(-months),
            (int years and <= 120, "year") => today.AddYears(-years),
            _ => null,
        };

    private static DateOnly? OfParts(string[] words, DateTimeFormatInfo[] languages, DateOnly today)
    {
        var (figures, names) = (Array.FindAll(words, IsFigure), Array.FindAll(words, word => !IsFigure(word)));
        var months = languages.SelectMany(each => new[] { each.MonthNames, each.MonthGenitiveNames });
        var month = names.Select(name => Place(name, months) + 1).LastOrDefault(place => place is not null)?.AsText();
        var weekdays = names.Count(name => Place(name, languages.Select(each => each.DayNames)) is not null);
        if (names.Length > weekdays + (month is null ? 0 : 1))
        {
            return null;
        }

        var pattern = languages[^1].ShortDatePattern;
        var isDayFirst = pattern.IndexOf('d') < pattern.IndexOf('M');
        return (month, figures) switch
        {
            (not null, [{ Length: 4 } year, var day]) => Create([year, month, day], today),
            (not null, [var day, .. { Length: < 2 } year]) => Create([.. year, month, day], today),
            (null, [{ Length: 4 }, _, _]) => Create(figures, today),
            (null, [_, _, { Length: < 4 }]) when pattern is ['y', ..] => Create(figures, today),

            // 25/12 can be read in only one way, whatever the culture.
            (null, [var first, var second, .. { Length: < 2 } year]) => Create(
                first.AsInteger() > 12 || (isDayFirst && second.AsInteger() <= 12)
                    ? [.. year, second, first]
                    : [.. year, first, second],
                today
            ),
            _ => null,
        };
    }

    /// <summary>With no year, or one of two digits, it is the latest such day that has come.</summary>
    /// <param name="parts">The year if there is one, the month and the day.</param>
    private static DateOnly? Create(string[] parts, DateOnly today)
    {
        IEnumerable<int?> years = parts switch
        {
            [_, _] => Enumerable.Range(0, YearsToLeapDay + 1).Select(int? (ago) => today.Year - ago),
            [{ Length: 2 } year, ..] => [today.Year - ((today.Year - year.AsInteger()) % 100)],
            _ => [parts[0].AsInteger()],
        };
        return years
            .Select(year =>
                DateOnly.TryParseExact(
                    $"{year}-{parts[^2]}-{parts[^1]}",
                    "yyyy-M-d",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var day
                )
                    ? day
                    : (DateOnly?)null
            )
            .FirstOrDefault(day => parts.Length > 2 || day <= today);
    }

    /// <summary>Where a name stands in the first list that has it, whole or cut to three letters or more.</summary>
    private static int? Place(string word, IEnumerable<string[]> lists) =>
        lists
            .Select(names =>
                Array.FindIndex(names, name => Folding.Fold(name).StartsWith(word, StringComparison.Ordinal))
            )
            .Where(place => place >= 0 && word.Length >= 3)
            .Cast<int?>()
            .FirstOrDefault();

    private static bool IsFigure(string word) => char.IsAsciiDigit(word[0]);

    /// <summary>A figure's ending is left out: that of an ordinal, or the sign for year, month or day.</summary>
    [GeneratedRegex(@"(?<word>[0-9]+)(?:(?:st|nd|rd|th|er)\b|[年月日년월일])?|(?<word>[\p{L}\p{M}]+)")]
    private static partial Regex Word();
}
