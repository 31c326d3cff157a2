using System.Text.RegularExpressions;

namespace MetaSync.Core.Text;

/// <summary>Values parted by commas, which have no escape.</summary>
public static partial class CommaList
{
    /// <summary>A comma before <c>Jr.</c> or <c>Inc.</c> is taken to be the name's.</summary>
    public static string[] Split(string? list) => list is null ? [] : Separator().Split(list);

    /// <summary>A value loses its own commas, so that it stays one to a reader that splits at them all.</summary>
    public static string Join(IEnumerable<string> values) =>
        string.Join(", ", values.Select(value => InnerComma().Replace(value, " ")));

    [GeneratedRegex(@",(?!\s*(?:Jr|Sr|Inc|Ltd|II|III)\.?\s*(?:,|$))")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*,\s*")]
    private static partial Regex InnerComma();
}
