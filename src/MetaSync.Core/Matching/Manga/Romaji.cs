using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Matching.Manga;

/// <summary>
/// Japanese in Latin letters, which has several spellings: <c>shōnen</c>, <c>shounen</c>, <c>shonen</c>.
/// </summary>
public static partial class Romaji
{
    /// <summary>Whether a title is Japanese for sure: mostly of its syllables, and joined by a particle.</summary>
    public static bool IsPhrase(string title) =>
        Particle().IsMatch(title)
        && Folding.Words(title) is var words
        && words.Count(word => Syllables().IsMatch(word)) * 3 >= words.Length * 2;

    /// <summary>One spelling for all those of a folded word. A word that cannot be Japanese is left alone.</summary>
    internal static string Shortest(string word) =>
        word switch
        {
            "ha" => "wa",
            "he" => "e",
            _ when Syllables().IsMatch(word) => Optional().Replace(NasalM().Replace(word, "n"), ""),
            _ => word,
        };

    /// <summary>In how many places a database might spell a folded word otherwise.</summary>
    internal static int Doubts(string word) =>
        word is "no" || !Syllables().IsMatch(word) ? 0 : PerhapsLong().Count(word) + (Shortest(word) == word ? 0 : 1);

    /// <summary>A folded word with each <c>o</c> within it made long, for one that has lost its macrons.</summary>
    internal static string Lengthened(string word) => Syllables().IsMatch(word) ? InnerO().Replace(word, "ou") : word;

    /// <summary>Long vowels as the databases write them, with a second letter in place of a macron.</summary>
    internal static string WithoutMacrons(string title) =>
        Macron()
            .Replace(Folding.Compose(title), vowel =>
                Folding.Fold(vowel.Value) is var plain and not "o" ? plain + plain : "ou"
            );

    [GeneratedRegex(
        "^(?:(?:kk|ss|tt|pp|[kgsztdnhbpmr]y?|s?sh|[tc]?ch|t?ts|dz|[fjwy])?(?:[aiueo]|oh)|n|m[bp][aiueo])+$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Syllables();

    /// <summary>
    /// The letters that only some systems write: a vowel's length, and those of <c>wo</c> and <c>dzu</c>.
    /// </summary>
    [GeneratedRegex("(?<=o)[ou]|(?<=u)u|(?<=a)a|(?<=i)i|(?<=e)e|(?<=o)h(?![aiueoy])|w(?=o)|d(?=zu)")]
    private static partial Regex Optional();

    [GeneratedRegex("(?<![ou])[ou](?![ou])")]
    private static partial Regex PerhapsLong();

    [GeneratedRegex("(?<!o)o(?=[^ouh])")]
    private static partial Regex InnerO();

    [GeneratedRegex("m(?=[bp])")]
    private static partial Regex NasalM();

    [GeneratedRegex("[āīūēōĀĪŪĒŌôûÔÛ]")]
    private static partial Regex Macron();

    [GeneratedRegex(" (?:no|wa|ga|wo|o|ni|to|de|mo) ")]
    private static partial Regex Particle();
}
