using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources;

/// <summary>
/// Metron wants each piece of a search to occur literally somewhere in a name, even inside a word. So these are
/// pieces that survive whatever a file name has lost, and the rows are compared with the whole title afterwards.
/// </summary>
internal static class SearchWords
{
    private static readonly string[] Contractions = ["dont", "cant", "wont", "isnt", "aint"];

    /// <summary>
    /// The title's words, cut where an apostrophe is or may have been: <c>Kings</c> finds <c>King's</c>.
    /// </summary>
    public static string Of(SeriesTitle title) =>
        Join(
            Words(title)
                .Select(word =>
                    (word.Length > 3 && word[^1] == 's' && char.IsAsciiLetter(word[^2])) || Contractions.Contains(word)
                        ? word[..^1]
                        : word
                )
        );

    /// <summary>
    /// The ends of the words, which finds <c>Spider-Man</c> for <c>spiderman</c>, and survives a typo.
    /// </summary>
    public static string Loosely(SeriesTitle title) =>
        Join(
            Of(title)
                .Split(' ')
                .SelectMany<string, string>(word =>
                    word switch
                    {
                        _ when !word.All(char.IsAsciiLetterOrDigit) => [word],
                        ['x', _, _, ..] => ["x", word[1..Math.Min(4, word.Length)]],
                        { Length: >= 7 } => [word[..3], word[^3..]],
                        { Length: > 3 } => [word[..3]],
                        _ => [word],
                    }
                )
        );

    private static IEnumerable<string> Words(SeriesTitle title)
    {
        var words = Folding.Words(title.ToString());
        var telling = words
            .Where(word => word is not ("the" or "and" or "vs" or "versus" or "dr" or "mr" or "s"))
            .ToList();
        return (telling.Count > 0 ? telling : [.. words]).Select(word => word is "volume" ? "vol" : word);
    }

    private static string Join(IEnumerable<string> pieces) => string.Join(' ', pieces.Distinct());
}
