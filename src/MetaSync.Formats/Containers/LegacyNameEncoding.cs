using System.Text;
using System.Text.Unicode;

namespace MetaSync.Formats.Containers;

/// <summary>
/// Reads zip entry names that lack the UTF-8 flag. The standard says CP437, but macOS writes UTF-8 and Japanese
/// Windows writes Shift-JIS, where the second byte of a letter can look like a backslash.
/// </summary>
internal sealed class LegacyNameEncoding : Encoding
{
    private static readonly Lazy<Encoding> ShiftJis = new(() =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            932,
            EncoderFallback.ExceptionFallback,
            new DecoderReplacementFallback("\uFFFD")
        )!
    );

    public static LegacyNameEncoding Instance { get; } = new();

    public override int GetCharCount(byte[] bytes, int index, int count) => Decode(bytes.AsSpan(index, count)).Length;

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex)
    {
        var name = Decode(bytes.AsSpan(byteIndex, byteCount));
        name.CopyTo(chars.AsSpan(charIndex));
        return name.Length;
    }

    public override int GetMaxCharCount(int byteCount) => byteCount;

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    private static string Decode(ReadOnlySpan<byte> name)
    {
        if (Utf8.IsValid(name))
        {
            return UTF8.GetString(name);
        }

        var japanese = ShiftJis.Value.GetString(name);
        return japanese.Contains('\uFFFD')
            ? CodePagesEncodingProvider.Instance.GetEncoding(437)!.GetString(name)
            : japanese;
    }
}
