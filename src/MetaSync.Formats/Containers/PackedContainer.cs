using SharpCompress.Archives;
using SharpCompress.Common.Rar;

namespace MetaSync.Formats.Containers;

/// <summary>A RAR or 7z archive.</summary>
internal sealed class PackedContainer : Container
{
    private readonly IArchive _archive;
    private readonly List<IArchiveEntry> _packed = [];

    public PackedContainer(BookFormat format, IArchive archive)
    {
        (Format, _archive) = (format, archive);
        foreach (var entry in archive.Entries.Where(entry => !entry.IsDirectory))
        {
            if (entry.IsEncrypted)
            {
                throw BadFileException.Encrypted();
            }

            Add(_packed.Count, entry.Key ?? "", entry.Size, () => (uint)entry.Crc);
            _packed.Add(entry);
        }

        if (!archive.IsComplete)
        {
            throw new BadFileException("it is only a part of a split archive");
        }
    }

    public override BookFormat Format { get; }

    public override string? Comment => _archive.Volumes.OfType<RarVolume>().FirstOrDefault()?.Comment;

    public override bool IsSolid => Format is BookFormat.SevenZip || _archive.IsSolid;

    public override void Dispose()
    {
        _archive.Dispose();
        base.Dispose();
    }

    public override void ReadAll(Action<Entry, Stream> read)
    {
        if (!IsSolid)
        {
            base.ReadAll(read);
            return;
        }

        var unread = Entries.ToList();
        using var reader = _archive.ExtractAllEntries();
        while (reader.MoveToNextEntry())
        {
            if (
                !reader.Entry.IsDirectory
                && unread.Find(entry => _packed[entry.Index].Key == reader.Entry.Key) is { } next
            )
            {
                using var content = reader.OpenEntryStream();
                read(next, content);
                unread.Remove(next);
            }
        }

        unread.ForEach(entry => read(entry, Stream.Null));
    }

    protected override void Open(Entry entry, Action<Stream> read)
    {
        if (Format is BookFormat.SevenZip || !_archive.IsSolid)
        {
            using var content = _packed[entry.Index].OpenEntryStream();
            read(content);
            return;
        }

        // An entry of a solid RAR can only be unpacked after all that precede it.
        using var reader = _archive.ExtractAllEntries();
        while (reader.MoveToNextEntry())
        {
            if (reader.Entry.Key == _packed[entry.Index].Key)
            {
                using var content = reader.OpenEntryStream();
                read(content);
                return;
            }
        }

        throw new EndOfStreamException();
    }
}
