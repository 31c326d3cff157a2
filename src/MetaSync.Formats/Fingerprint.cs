using System.Buffers.Binary;
using System.IO.Hashing;
using MetaSync.Formats.Containers;

namespace MetaSync.Formats;

/// <summary>Fingerprints are stored, so the bytes that go into one never change.</summary>
internal static class Fingerprint
{
    /// <summary>
    /// The sizes and CRC-32s of the pages, in order. Most archives list both without a page being read.
    /// </summary>
    public static string Of(IEnumerable<Entry> pages)
    {
        var hash = new XxHash128();
        Span<byte> page = stackalloc byte[12];
        foreach (var entry in pages)
        {
            BinaryPrimitives.WriteInt64LittleEndian(page, entry.Size);
            BinaryPrimitives.WriteUInt32LittleEndian(page[8..], entry.Crc);
            hash.Append(page);
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    public static string Of(ReadOnlySpan<byte> content, int pages) =>
        Convert.ToHexStringLower(XxHash128.Hash(content, pages));
}
