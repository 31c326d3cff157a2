using System.IO.Compression;
using SharpCompress.Archives.Rar;
using SharpCompress.Archives.SevenZip;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using SharpCompress.IO;
using SharpCompress.Readers;

namespace MetaSync.Formats.Containers;

/// <summary>Tells a file's format by its first bytes, since extensions lie.</summary>
internal static class Signatures
{
    private const int TarMagicAt = 257;

    /// <summary>The file as a container, or null for a PDF.</summary>
    public static Container? Open(FileStream file)
    {
        Span<byte> head = stackalloc byte[1024];
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        file.Position = 0;
        var options = new ReaderOptions { LeaveStreamOpen = true };
        return head switch
        {
            [0x50, 0x4B, 3 or 5 or 7, 4 or 6 or 8, ..] => new ZipContainer(file),
            _ when head.StartsWith("Rar!\x1A\x07"u8) => new PackedContainer(
                BookFormat.Rar,
                RarArchive.OpenArchive(file, options)
            ),
            [0x37, 0x7A, 0xBC, 0xAF, 0x27, 0x1C, ..] => new PackedContainer(
                BookFormat.SevenZip,
                SevenZipArchive.OpenArchive(file, options)
            ),
            [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => new TarContainer(file, packed => new XZStream(
                SharpCompressStream.CreateNonDisposing(packed)
            )),
            [0x1F, 0x8B, ..] => new TarContainer(file, packed => new GZipStream(
                packed,
                CompressionMode.Decompress,
                leaveOpen: true
            )),
            _ when head.StartsWith("BZh"u8) => new TarContainer(file, Bzip2),
            { Length: > TarMagicAt } when head[TarMagicAt..].StartsWith("ustar"u8) => new TarContainer(file, plain =>
                plain
            ),
            _ when head.IndexOf("%PDF-"u8) >= 0 => null,
            _ => throw new BadFileException("not a comic archive, PDF or EPUB (its content is of another kind)"),
        };
    }

    private static BZip2Stream Bzip2(Stream packed) =>
        BZip2Stream.Create(
            packed,
            SharpCompress.Compressors.CompressionMode.Decompress,
            decompressConcatenated: true,
            leaveOpen: true
        );
}
