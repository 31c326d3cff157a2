using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Organizing;

/// <summary>Makes names that Windows accepts too, since shares are read from there.</summary>
public static partial class LegalNames
{
    public const int LongestBytes = 255;

    /// <summary>
    /// Text that can stand inside a name: it holds no separator, and nothing that a file system refuses.
    /// </summary>
    public static string Text(string text) =>
        Spaces()
            .Replace(Forbidden().Replace(Divider().Replace(Folding.Compose(text), " - ").Replace('"', '\''), " "), " ")
            .Trim();

    /// <summary>A whole name of a file or folder, or an empty text where nothing is left of it.</summary>
    public static string Name(string text)
    {
        // A leading dot would hide it, or lead out of the root. Windows drops a trailing one.
        var name = Text(text).Trim('.', ' ', '-');
        return Device().IsMatch(name) ? $"_{name}" : name;
    }

    /// <summary>The same text for all paths that some file system takes for one.</summary>
    public static string Key(string path) => Folding.Compose(path).ToUpperInvariant();

    /// <summary>The start of a text that fits a number of bytes, cut at a character's edge.</summary>
    public static string Cut(string text, int bytes)
    {
        var length = 0;
        while (
            length < text.Length
            && StringInfo.GetNextTextElementLength(text, length) is var next
            && Encoding.UTF8.GetByteCount(text.AsSpan(0, length + next)) <= bytes
        )
        {
            length += next;
        }

        return text[..length];
    }

    [GeneratedRegex(@"\s*[:/\\|]\s*")]
    private static partial Regex Divider();

    [GeneratedRegex(@"[<>?*\p{Cc}\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(
        @"^(?:con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(?:\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Device();
}
