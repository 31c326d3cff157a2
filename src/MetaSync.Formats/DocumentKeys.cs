using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace MetaSync.Formats;

/// <summary>The names by which KOReader knows a file. MD5 is its choice, and guards nothing.</summary>
[SuppressMessage("Security", "CA5351", Justification = "The protocol prescribes MD5.")]
public static class DocumentKeys
{
    private const int Sample = 1024;

    public static string OfText(string text) => Convert.ToHexStringLower(MD5.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>That of its content and that of its name; none for what cannot be read.</summary>
    public static IReadOnlyList<string> OfFile(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > 0 }
                ? [OfContent(path), OfText(Path.GetFileName(path))]
                : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string OfContent(string path)
    {
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.MD5);
        Span<byte> sample = stackalloc byte[Sample];
        for (
            var at = 0L;
            at <= 1 << 30 && RandomAccess.Read(file, sample, at) is > 0 and var count;
            at = Math.Max(Sample, at * 4)
        )
        {
            hash.AppendData(sample[..count]);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
