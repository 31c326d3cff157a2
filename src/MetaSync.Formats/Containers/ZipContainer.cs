using System.Buffers.Binary;
using System.IO.Compression;
using SharpCompress.Readers;

namespace MetaSync.Formats.Containers;

internal sealed class ZipContainer : Container
{
    private const int TailBytes = 4096;
    private const int WideEndBytes = 56;
    private const int WideCountAt = 32;

    private readonly Stream _file;
    private readonly ZipArchive _zip;

    public ZipContainer(Stream file)
    {
        _file = file;
        CheckCount(WideCount(file));
        _zip = new(file, ZipArchiveMode.Read, leaveOpen: true, LegacyNameEncoding.Instance);
        foreach (var (index, entry) in _zip.Entries.Index())
        {
            // Opening such an entry may give its ciphertext, and no error.
            if (entry.IsEncrypted)
            {
                throw BadFileException.Encrypted();
            }

            Add(index, entry.FullName, entry.Length, () => entry.Crc32);
        }
    }

    public override BookFormat Format => BookFormat.Zip;

    public Stream File => _file;

    public override string? Comment => _zip.Comment;

    public override void Dispose()
    {
        _zip.Dispose();
        base.Dispose();
    }

    protected override void Open(Entry entry, Action<Stream> read)
    {
        Stream content;
        try
        {
            content = _zip.Entries[entry.Index].Open();
        }
        catch (InvalidDataException)
        {
            OpenRareMethod(entry, read);
            return;
        }

        using (content)
        {
            read(content);
        }
    }

    /// <summary>
    /// The count of entries that a Zip64 file ends with, or 0. .NET lists them all at once, and only such a file can
    /// have millions.
    /// </summary>
    private static long WideCount(Stream file)
    {
        var tail = new byte[Math.Min(file.Length, TailBytes)];
        file.Position = file.Length - tail.Length;
        file.ReadExactly(tail);
        var end = tail.AsSpan(Math.Max(0, tail.AsSpan().LastIndexOf("PK\u0006\u0006"u8)));
        return end.Length > WideEndBytes && end[WideEndBytes..].StartsWith("PK\u0006\u0007"u8)
            ? BinaryPrimitives.ReadInt64LittleEndian(end[WideCountAt..])
            : 0;
    }

    /// <summary>BZip2, LZMA, PPMd and Zstandard, which .NET does not unpack.</summary>
    private void OpenRareMethod(Entry entry, Action<Stream> read)
    {
        _file.Position = 0;
        using var zip = SharpCompress.Archives.Zip.ZipArchive.OpenArchive(
            _file,
            new ReaderOptions { LeaveStreamOpen = true }
        );
        using var content = zip.Entries.ElementAt(entry.Index).OpenEntryStream();
        read(content);
    }
}
