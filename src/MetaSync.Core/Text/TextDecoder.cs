using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace MetaSync.Core.Text;

/// <summary>Decodes a text file by what its bytes are, since what it declares is often untrue.</summary>
public static partial class TextDecoder
{
    private const int Windows1252 = 1252;

    /// <summary>A file that was converted may have two marks, and one joined by <c>copy</c> ends in Ctrl+Z.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        Characters(bytes is [0xEF, 0xBB, 0xBF, .. var rest] ? rest : bytes).TrimStart('\uFEFF').TrimEnd('\u001A');

    private static string Characters(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => Legacy(bytes).GetString(bytes),
        };

    /// <summary>The bytes are no UTF-8, so a declared code page is believed, and any other claim is not.</summary>
    private static Encoding Legacy(ReadOnlySpan<byte> bytes)
    {
        var declared = Declaration().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)]));
        return CodePagesEncodingProvider.Instance.GetEncoding(declared.Groups["name"].Value)
            ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
    }

    [GeneratedRegex("""<\?xml[^>]*encoding=["'](?<name>[\w-]+)""")]
    private static partial Regex Declaration();
}
