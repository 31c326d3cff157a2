using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Converting;

/// <summary>A book's pages as pictures, in reading order.</summary>
internal abstract class PageSource
{
    /// <summary>By their proper names. They are all there once the pages have been read.</summary>
    public Dictionary<string, byte[]> TagFiles { get; } = [];

    /// <summary>The pages' own names, where they have any.</summary>
    public virtual IReadOnlyList<string> Names => [];

    /// <summary>What the format itself says; null for nothing.</summary>
    public virtual bool? IsRightToLeft => null;

    public virtual string? Comment => null;

    public abstract int Count { get; }

    /// <summary>Whether one page costs about as much as all, so that it is best read once and kept.</summary>
    public virtual bool IsSolid => true;

    /// <summary>For a book that is not solid.</summary>
    public virtual byte[] Read(int index) => throw new NotSupportedException();

    public static PageSource Of(Container container, Action<string> remark) =>
        EpubBook.In(container) is { } epub ? new EpubPages(container, epub, remark)
        : XpsBook.In(container) is { } xps ? new XpsPages(container, xps)
        : new ArchivePages(container);

    /// <param name="other">Takes each file that is neither a page nor tags, with its name.</param>
    public abstract void Read(Action<byte[]> page, Action<string, byte[]> other);

    protected void TakeTagFiles(Container container, IReadOnlyList<Entry> among)
    {
        foreach (var (kind, entry, _) in ComicTags.In(among))
        {
            TagFiles[kind] = container.Read(entry, EntryLimit.Tags);
        }
    }

    protected static byte[] Content(Container container, Entry entry)
    {
        byte[] bytes = [];
        container.Read(entry, (_, content) => bytes = Content(entry, content));
        return bytes;
    }

    protected static byte[] Content(Entry entry, Stream content)
    {
        EntryLimit.Image.Check(entry.Size);
        var bytes = GC.AllocateUninitializedArray<byte>((int)entry.Size);
        Container.CopyChecked(entry, content, new MemoryStream(bytes));
        return bytes;
    }
}
