using MetaSync.Formats.Containers;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Converting;

/// <summary>The pages of a comic archive or a folder. A solid archive is unpacked once, whatever its order.</summary>
internal sealed class ArchivePages(Container container) : PageSource
{
    private readonly List<Entry> _pages = PageNames.InOrder(container.Entries);

    public override int Count => _pages.Count;

    public override IReadOnlyList<string> Names => _pages.ConvertAll(page => Contained(page.Name));

    public override string? Comment => container.Comment;

    public override bool IsSolid => container.IsSolid;

    public override byte[] Read(int index) => Content(container, _pages[index]);

    public override void Read(Action<byte[]> page, Action<string, byte[]> other)
    {
        var places = _pages.Index().ToDictionary(each => each.Item, each => each.Index);
        var tags = ComicTags.In(container.Entries).ToDictionary(found => found.Entry, found => found.Kind);
        using var queue = new PageQueue(page);
        if (container.IsSolid)
        {
            container.ReadAll(Take);
        }
        else
        {
            _pages.Union(container.Entries).ToList().ForEach(entry => container.Read(entry, Take));
        }

        void Take(Entry entry, Stream content)
        {
            if (places.TryGetValue(entry, out var place))
            {
                queue.Add(place, Content(entry, content));
            }
            else if (tags.TryGetValue(entry, out var kind))
            {
                TagFiles[kind] = Content(entry, content);
            }
            else if (!PageNames.IsClutter(entry.Name) && !entry.Name.EndsWith('/') && !ComicTags.IsTagFile(entry.Name))
            {
                other(Contained(entry.Name), Content(entry, content));
            }
        }
    }

    /// <summary>A name that would lead out of the folder where the archive is unpacked does not carry over.</summary>
    private static string Contained(string name) =>
        string.Join('/', name.Split('/').Where(part => part is not ("" or "..")));
}
