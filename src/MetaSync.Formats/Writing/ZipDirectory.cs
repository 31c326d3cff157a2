using static System.Buffers.Binary.BinaryPrimitives;

namespace MetaSync.Formats.Writing;

/// <summary>One entry's record in a zip's central directory, byte for byte.</summary>
internal sealed class ZipRecord(byte[] bytes)
{
    public const int FixedLength = 46;
    private const int OffsetAt = 42;

    public long Offset =>
        WideOffsetAt() is { } at
            ? ReadInt64LittleEndian(bytes.AsSpan(at))
            : ReadUInt32LittleEndian(bytes.AsSpan(OffsetAt));

    public static int LengthOf(ReadOnlySpan<byte> record) =>
        FixedLength
        + ReadUInt16LittleEndian(record[28..])
        + ReadUInt16LittleEndian(record[30..])
        + ReadUInt16LittleEndian(record[32..]);

    /// <summary>The record for a new place, which must be no later than the old one.</summary>
    public byte[] MovedTo(long offset)
    {
        byte[] moved = [.. bytes];
        if (WideOffsetAt() is { } at)
        {
            WriteInt64LittleEndian(moved.AsSpan(at), offset);
        }
        else
        {
            WriteUInt32LittleEndian(moved.AsSpan(OffsetAt), checked((uint)offset));
        }

        return moved;
    }

    /// <summary>The Zip64 field holds, in order, only those of the two sizes and the offset that did not fit.</summary>
    private int? WideOffsetAt()
    {
        if (!Overflows(OffsetAt))
        {
            return null;
        }

        var at = FixedLength + ReadUInt16LittleEndian(bytes.AsSpan(28));
        while (ReadUInt16LittleEndian(bytes.AsSpan(at)) != 1)
        {
            at += 4 + ReadUInt16LittleEndian(bytes.AsSpan(at + 2));
        }

        return at + 4 + (Overflows(20) ? 8 : 0) + (Overflows(24) ? 8 : 0);

        bool Overflows(int field) => ReadUInt32LittleEndian(bytes.AsSpan(field)) == uint.MaxValue;
    }
}

/// <summary>A zip's central directory as it is stored, in the order of the container's entries.</summary>
internal sealed record ZipDirectory(List<ZipRecord> Records, long Offset, byte[] Comment)
{
    private const int EndLength = 22;
    private const int LocatorLength = 20;

    public static ZipDirectory Read(Stream zip)
    {
        var tailLength = Math.Min(zip.Length, LocatorLength + EndLength + ushort.MaxValue);
        var tail = Bytes(zip, zip.Length - tailLength, tailLength);
        var endAt = tail.AsSpan(0, tail.Length - EndLength + 4).LastIndexOf("PK\u0005\u0006"u8);
        var end = tail.AsSpan(endAt);
        (long size, long offset) = (ReadUInt32LittleEndian(end[12..]), ReadUInt32LittleEndian(end[16..]));
        long count = ReadUInt16LittleEndian(end[10..]);
        if (endAt >= LocatorLength && tail.AsSpan(endAt - LocatorLength).StartsWith("PK\u0006\u0007"u8))
        {
            var wide = Bytes(zip, ReadInt64LittleEndian(tail.AsSpan(endAt - LocatorLength + 8)), 56);
            (size, offset) = (ReadInt64LittleEndian(wide.AsSpan(40)), ReadInt64LittleEndian(wide.AsSpan(48)));
            count = ReadInt64LittleEndian(wide.AsSpan(32));
        }

        var records = new List<ZipRecord>();
        for (
            var rest = Bytes(zip, offset, Math.Min(size, zip.Length - offset)).AsSpan();
            rest.StartsWith("PK\u0001\u0002"u8);
            rest = rest[ZipRecord.LengthOf(rest)..]
        )
        {
            records.Add(new([.. rest[..ZipRecord.LengthOf(rest)]]));
        }

        // .NET does not heed the size, and so may have listed entries that a rewrite would lose.
        if (records.Count != count)
        {
            throw new BadFileException("its directory is damaged, so it cannot be rewritten safely");
        }

        var comment = end[EndLength..];
        return new(records, offset, [.. comment[..Math.Min(comment.Length, ReadUInt16LittleEndian(end[20..]))]]);
    }

    private static byte[] Bytes(Stream zip, long offset, long length)
    {
        var bytes = new byte[length];
        zip.Position = offset;
        zip.ReadExactly(bytes);
        return bytes;
    }
}
