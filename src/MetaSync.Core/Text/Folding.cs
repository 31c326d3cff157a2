using System.Globalization;
using System.Text;

namespace MetaSync.Core.Text;

/// <summary>Removes the differences between two spellings that a person would not notice.</summary>
public static class Folding
{
    /// <summary>Lower case, without the accents of Latin letters, and with full-width forms made plain.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in WellFormed(text).Normalize(NormalizationForm.FormKD))
        {
            // On other scripts a mark makes another letter: カ and ガ, и and й.
            var isAccent =
                char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark
                && folded.Length > 0
                && char.IsAscii(folded[^1]);
            if (!isAccent)
            {
                folded.Append(char.ToLowerInvariant(letter));
            }
        }

        return folded.ToString().Normalize();
    }

    /// <summary>One spelling for an accent, whether it was stored combined or apart.</summary>
    public static string Compose(string text) => Ascii.IsValid(text) ? text : WellFormed(text).Normalize();

    /// <summary>The folded runs of letters and digits in a text.</summary>
    public static string[] Words(string text) =>
        string.Concat(Fold(text).Select(letter => IsPartOfWord(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsPartOfWord(char letter) =>
        char.IsLetterOrDigit(letter)
        || char.GetUnicodeCategory(letter)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.Surrogate;

    /// <summary>Normalizing throws on a lone surrogate and on U+FFFE, and a file name can hold either.</summary>
    private static string WellFormed(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD');
}
