using System.Globalization;

namespace MetaSync.Core.Text;

public static class Counting
{
    /// <summary>A count with its noun: <c>1 book</c>, <c>1,204 books</c>.</summary>
    public static string Of(this int count, string noun, string? plural = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}");

    /// <summary>The whole number that a text spells in plain digits, or null.</summary>
    public static int? AsInteger(this string? text) =>
        int.TryParse(text.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    public static string AsText(this int value) => value.ToString(CultureInfo.InvariantCulture);
}
