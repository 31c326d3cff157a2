using System.Text.RegularExpressions;

namespace MetaSync.Formats.Tags;

internal static partial class CommaList
{
    /// <summary>
    /// These lists have no escape, so a comma before <c>Jr.</c> or <c>Inc.</c> is taken to be the name's.
    /// </summary>
    public static string[] Split(string? list) => list is null ? [] : Separator().Split(list);

    [GeneratedRegex(@",(?!\s*(?:Jr|Sr|Inc|Ltd|II|III)\.?\s*(?:,|$))")]
    private static partial Regex Separator();
}
