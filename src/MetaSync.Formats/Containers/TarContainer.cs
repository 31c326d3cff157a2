using System.Formats.Tar;

namespace MetaSync.Formats.Containers;

/// <summary>A tar, plain or compressed. It has no directory and no checksums, so listing it reads it whole.</summary>
internal sealed class TarContainer : Container
{
    private readonly Stream _file;
    private readonly Func<Stream, Stream> _unpack;

    public TarContainer(Stream file, Func<Stream, Stream> unpack)
    {
        (_file, _unpack) = (file, unpack);
        foreach (var (index, entry) in Walk().Index())
        {
            Add(index, entry.Name, entry.Length, () => CrcOf(entry.DataStream ?? Stream.Null));
        }
    }

    public override BookFormat Format => BookFormat.Tar;

    public override bool IsSolid => true;

    public override void ReadAll(Action<Entry, Stream> read)
    {
        foreach (var (index, found) in Walk().Index())
        {
            read(Entries[index], found.DataStream ?? Stream.Null);
        }
    }

    protected override void Open(Entry entry, Action<Stream> read)
    {
        foreach (var found in Walk().Skip(entry.Index).Take(1))
        {
            read(found.DataStream ?? Stream.Null);
        }
    }

    private IEnumerable<TarEntry> Walk()
    {
        _file.Position = 0;
        var unpacked = _unpack(_file);
        using var tar = new TarReader(unpacked, leaveOpen: unpacked == _file);
        while (tar.GetNextEntry() is { } entry)
        {
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile)
            {
                yield return entry;
            }
        }
    }
}
