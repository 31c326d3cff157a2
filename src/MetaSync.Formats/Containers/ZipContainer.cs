using System.IO.Compression;
using SharpCompress.Readers;

namespace MetaSync.Formats.Containers;

internal sealed class ZipContainer : Container
{
    private readonly Stream _file;
    private readonly ZipArchive _zip;

    public ZipContainer(Stream file)
    {
        _file = file;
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
