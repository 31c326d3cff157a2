using System.Buffers;
using System.IO.Hashing;

namespace MetaSync.Formats.Writing;

/// <summary>A stretch of the old file or, with <paramref name="Bytes"/>, new content.</summary>
public sealed record Piece(long Offset, long Length, byte[]? Bytes = null)
{
    public static Piece Of(byte[] bytes) => new(0, bytes.Length, bytes);
}

/// <summary>
/// A new file, told as pieces of the old one and new bytes between them. Its reverse holds only what the new file
/// leaves out, so a write is undone byte for byte without a copy of the pages.
/// </summary>
public sealed record Splice(IReadOnlyList<Piece> Pieces)
{
    private const int BufferSize = 1 << 20;

    public static string Hash(Stream file) => new Splice([new(0, file.Length)]).Apply(file, Stream.Null);

    /// <returns>The hash of what was written.</returns>
    public string Apply(Stream old, Stream target)
    {
        var (hash, buffer) = (new XxHash128(), ArrayPool<byte>.Shared.Rent(BufferSize));
        foreach (var piece in Pieces)
        {
            var source = piece.Bytes is null ? old : new MemoryStream(piece.Bytes);
            source.Position = piece.Offset;
            for (var left = piece.Length; left > 0; left -= BufferSize)
            {
                var block = buffer.AsSpan(0, (int)Math.Min(left, BufferSize));
                source.ReadExactly(block);
                hash.Append(block);
                target.Write(block);
            }
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    /// <summary>The splice that makes the old file of the new. Stretches must be in the old file's order.</summary>
    public Splice Reverse(Stream old)
    {
        var pieces = new List<Piece>();
        var (restored, inNew) = (0L, 0L);
        foreach (var piece in Pieces)
        {
            if (piece.Bytes is null)
            {
                KeepUpTo(piece.Offset);
                pieces.Add(new(inNew, piece.Length));
                restored += piece.Length;
            }

            inNew += piece.Length;
        }

        KeepUpTo(old.Length);
        return new(pieces);

        void KeepUpTo(long end)
        {
            if (end > restored)
            {
                var bytes = new byte[end - restored];
                old.Position = restored;
                old.ReadExactly(bytes);
                pieces.Add(Piece.Of(bytes));
                restored = end;
            }
        }
    }
}
