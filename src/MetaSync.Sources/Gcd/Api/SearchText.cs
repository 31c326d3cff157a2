using System.Text.RegularExpressions;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>
/// GCD looks for one literal stretch of text in a name. So these are stretches that survive what a file name loses,
/// and the rows are compared with the whole title afterwards.
/// </summary>
internal static partial class SearchText
{
    private const int ShortestTellingWord = 4;
    private const int Stem = 6;

    /// <summary>The longest stretch without punctuation, or a word that may be spelt otherwise.</summary>
    public static string Of(SeriesTitle title) =>
        Break().Split(title.ToString()).Select(Spaced).MaxBy(stretch => stretch.Length) is { Length: > 0 } longest
            ? longest.ToLowerInvariant()
            : title.Words[0];

    /// <summary>
    /// Then one word, for a name that has lost the punctuation between two; then that word's beginning, which finds
    /// <c>Spider-Man</c> for <c>spiderman</c>.
    /// </summary>
    public static IEnumerable<string> Attempts(SeriesTitle title)
    {
        var word = Of(title).Split(' ').MaxBy(each => each.Length)!.TrimEnd('s');
        string[] looser = [word, word[..Math.Min(Stem, word.Length)]];
        return looser.Where(text => text.Length >= ShortestTellingWord).Prepend(Of(title)).Distinct();
    }

    private static string Spaced(string stretch) =>
        string.Join(' ', stretch.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(
        @"[^\p{L}\p{M}\p{N} ]|\b(?:the|and|vs|versus|dr|doctor|mr|mister|vol|volume)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Break();
}
