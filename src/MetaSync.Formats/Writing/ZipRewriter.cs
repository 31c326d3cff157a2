using System.IO.Hashing;
using System.Text;

namespace MetaSync.Formats.Writing;

/// <summary>
/// Replaces some entries of a zip. All others are copied raw, with their names' bytes, times and data descriptors,
/// which .NET's own update mode and SharpZipLib each damage.
/// </summary>
internal static class ZipRewriter
{
    private const ushort Utf8Names = 1 << 11;

    /// <param name="dropped">Indexes of the entries to leave out.</param>
    public static Splice Rewrite(
        Stream zip,
        IReadOnlySet<int> dropped,
        IEnumerable<(string Name, byte[] Content)> added,
        DateTime now
    )
    {
        var directory = ZipDirectory.Read(zip);
        var stored = directory.Records.Index().OrderBy(record => record.Item.Offset).ToList();
        var pieces = new List<Piece>();
        var records = new SortedDictionary<int, byte[]>();
        var length = 0L;
        Keep(0, stored.Count > 0 ? stored[0].Item.Offset : 0);
        foreach (var (position, (index, record)) in stored.Index())
        {
            var end = position + 1 < stored.Count ? stored[position + 1].Item.Offset : directory.Offset;
            if (end <= record.Offset)
            {
                throw new BadFileException("its entries overlap, so it cannot be rewritten safely");
            }

            if (!dropped.Contains(index))
            {
                records[index] = record.MovedTo(length);
                Keep(record.Offset, end - record.Offset);
            }
        }

        foreach (var (index, (name, content)) in added.Index())
        {
            var (local, central) = NewEntry(Encoding.UTF8.GetBytes(name), content, length, now);
            records[stored.Count + index] = central;
            pieces.Add(Piece.Of(local));
            length += local.Length;
        }

        return new([.. pieces, Piece.Of(Directory([.. records.Values], length, directory.Comment))]);

        void Keep(long offset, long count)
        {
            if (pieces is [.., var last] && last.Offset + last.Length == offset)
            {
                pieces[^1] = last with { Length = last.Length + count };
            }
            else
            {
                pieces.Add(new(offset, count));
            }

            length += count;
        }
    }

    /// <summary>Tags are small, so they are stored and not compressed.</summary>
    private static (byte[] Local, byte[] Central) NewEntry(byte[] name, byte[] content, long offset, DateTime now)
    {
        var isWide = offset >= uint.MaxValue;
        var version = (ushort)(isWide ? 45 : 20);
        var time = (ushort)((now.Hour << 11) | (now.Minute << 5) | (now.Second / 2));
        var date = (ushort)(((now.Year - 1980) << 9) | (now.Month << 5) | now.Day);
        var shared = Bytes(
            version,
            Utf8Names,
            (ushort)0,
            time,
            date,
            Crc32.HashToUInt32(content),
            content.Length,
            content.Length,
            (ushort)name.Length
        );
        var extra = isWide ? Bytes((ushort)1, (ushort)8, offset) : [];
        return (
            Bytes(0x04034B50, shared, (ushort)0, name, content),
            Bytes(
                0x02014B50,
                version,
                shared,
                (ushort)extra.Length,
                new byte[10],
                uint.CreateSaturating(offset),
                name,
                extra
            )
        );
    }

    private static byte[] Directory(byte[][] records, long offset, byte[] comment)
    {
        var (all, count) = (Bytes([.. records]), records.LongLength);
        var wide =
            offset >= uint.MaxValue
                ? Bytes(
                    0x06064B50,
                    44L,
                    (ushort)45,
                    (ushort)45,
                    0L,
                    count,
                    count,
                    (long)all.Length,
                    offset,
                    0x07064B50,
                    0,
                    offset + all.Length,
                    1
                )
                : [];
        return Bytes(
            all,
            wide,
            0x06054B50,
            0,
            (ushort)count,
            (ushort)count,
            all.Length,
            uint.CreateSaturating(offset),
            (ushort)comment.Length,
            comment
        );
    }

    /// <summary>The fields one after another, each little-endian and as wide as its type.</summary>
    private static byte[] Bytes(params object[] fields)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var field in fields)
        {
            switch (field)
            {
                case ushort value:
                    writer.Write(value);
                    break;
                case int value:
                    writer.Write(value);
                    break;
                case uint value:
                    writer.Write(value);
                    break;
                case long value:
                    writer.Write(value);
                    break;
                default:
                    writer.Write((byte[])field);
                    break;
            }
        }

        return bytes.ToArray();
    }
}
