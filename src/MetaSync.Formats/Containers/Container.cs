using System.Buffers;
using System.IO.Hashing;
using MetaSync.Core;

namespace MetaSync.Formats.Containers;

/// <param name="Index">The entry's place in the container's own list, since names may repeat.</param>
/// <param name="Name">With <c>/</c> between folders.</param>
/// <param name="Crc">The CRC-32 of the content, or 0 if the container has none.</param>
internal sealed record Entry(int Index, string Name, long Size, uint Crc);

internal sealed record EntryLimit(string What, int Bytes)
{
    public static EntryLimit Tags { get; } = new("a tag file", Limits.TagFileBytes);

    public static EntryLimit Image { get; } = new("an image", Limits.ImageBytes);

    public void Check(long size)
    {
        if (size > Bytes)
        {
            throw new BadFileException($"it is past the limit of {Bytes >> 20} MiB for {What}");
        }
    }
}

/// <summary>An archive or a folder: named entries, within the limits on their number and size.</summary>
internal abstract class Container : IDisposable
{
    private readonly List<Entry> _entries = [];
    private ILookup<string, Entry>? _byName;
    private long _unpacked;

    public abstract BookFormat Format { get; }

    public IReadOnlyList<Entry> Entries => _entries;

    public virtual string? Comment => null;

    /// <summary>
    /// Whether an entry costs all those before it, so that <see cref="ReadAll"/> is the only quick way.
    /// </summary>
    public virtual bool IsSolid => false;

    /// <summary>The entry that a link in another leads to, in any case; or null.</summary>
    public Entry? Follow(string from, string? link) =>
        !string.IsNullOrWhiteSpace(link)
        && Uri.TryCreate(new(new("book://root/"), from.Replace("%", "%25").Replace("#", "%23")), link, out var address)
        && address.Scheme is "book"
            ? Find(Uri.UnescapeDataString(address.AbsolutePath[1..])) ?? Find(address.AbsolutePath[1..])
            : null;

    public Entry? Find(string name) =>
        (_byName ??= Entries.ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase))[name]
            .MaxBy(entry => entry.Name == name);

    /// <summary>The entry's content, checked against its CRC, which not every library does.</summary>
    public byte[] Read(Entry entry, EntryLimit limit)
    {
        limit.Check(entry.Size);
        var content = new byte[entry.Size];
        Open(entry, stream => stream.ReadExactly(content));
        return entry.Crc == 0 || Crc32.HashToUInt32(content) == entry.Crc
            ? content
            : throw new BadFileException("it is damaged (its checksum is wrong)");
    }

    /// <summary>One entry, for a reader that checks it.</summary>
    public void Read(Entry entry, Action<Entry, Stream> read) => Open(entry, content => read(entry, content));

    /// <summary>Checks every entry against its size and CRC.</summary>
    /// <returns>How many there are.</returns>
    public int Verify()
    {
        ReadAll((entry, content) => CopyChecked(entry, content, Stream.Null));
        return Entries.Count;
    }

    /// <summary>Every entry in the container's own order, which for a solid one is the only quick way.</summary>
    public virtual void ReadAll(Action<Entry, Stream> read)
    {
        foreach (var entry in Entries)
        {
            Read(entry, read);
        }
    }

    public static void CopyChecked(Entry entry, Stream content, Stream target)
    {
        var (crc, size, buffer) = (new Crc32(), 0L, ArrayPool<byte>.Shared.Rent(1 << 18));
        try
        {
            while (size <= entry.Size && content.Read(buffer) is > 0 and var count)
            {
                crc.Append(buffer.AsSpan(0, count));
                size += count;
                target.Write(buffer, 0, size <= entry.Size ? count : 0);
            }
        }
        catch (Exception error) when (error is InvalidDataException or SharpCompress.Common.SharpCompressException)
        {
            size = -1;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }

        if (size != entry.Size || (entry.Crc != 0 && crc.GetCurrentHashAsUInt32() != entry.Crc))
        {
            throw new BadFileException($"{entry.Name} in it is damaged (its checksum is wrong)");
        }
    }

    public virtual void Dispose() { }

    protected abstract void Open(Entry entry, Action<Stream> read);

    /// <summary>Lists an entry. Its CRC is asked for only once the limits are known to hold.</summary>
    protected void Add(int index, string name, long size, Func<uint> crc)
    {
        CheckCount(index + 1);
        if (size < 0 || size > Limits.ArchiveUnpackedBytes - _unpacked)
        {
            throw new BadFileException($"it unpacks to more than the limit of {Limits.ArchiveUnpackedBytes >> 30} GiB");
        }

        var path = name.Replace('\\', '/');
        if (path.Count(letter => letter == '/') > Limits.Nesting)
        {
            throw new BadFileException($"its folders are nested past the limit of {Limits.Nesting} levels");
        }

        _unpacked += size;
        _entries.Add(new(index, path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path, size, crc()));
    }

    protected static void CheckCount(long entries)
    {
        if (entries > Limits.ArchiveEntries)
        {
            throw new BadFileException(
                FormattableString.Invariant($"it is past the limit of {Limits.ArchiveEntries:N0} entries")
            );
        }
    }

    protected static uint CrcOf(Stream content)
    {
        var crc = new Crc32();
        crc.Append(content);
        return crc.GetCurrentHashAsUInt32();
    }
}
