using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace MetaSync.Formats.Images;

internal static class PngChunks
{
    private const int SignatureBytes = 8;

    /// <summary>They end before the first that is cut short or has a wrong checksum.</summary>
    public static IEnumerable<(string Type, ReadOnlyMemory<byte> Data)> Of(byte[] png)
    {
        for (var at = SignatureBytes; at + 12 <= png.Length; at += 12 + (int)Number(png.AsSpan(at)))
        {
            var length = Number(png.AsSpan(at));
            if (
                length > png.Length - at - 12
                || Crc32.HashToUInt32(png.AsSpan(at + 4, (int)length + 4)) != Number(png.AsSpan(at + 8 + (int)length))
            )
            {
                yield break;
            }

            yield return (Encoding.ASCII.GetString(png, at + 4, 4), png.AsMemory(at + 8, (int)length));
        }
    }

    private static uint Number(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt32BigEndian(bytes);
}
