using MetaSync.Core.Metadata;
using MetaSync.Formats.Containers;

namespace MetaSync.Formats.Tags;

/// <summary>Gathers a book's tags, most trusted first. One set that cannot be read does not cost the others.</summary>
internal sealed class TagCollector
{
    private readonly List<string> _problems = [];

    public List<Origin> Documents { get; } = [];

    public string? Problem => _problems.Count == 0 ? null : string.Join("; ", _problems);

    public void Add(string name, Func<BookMetadata> read)
    {
        try
        {
            if (BadFileException.Guard(read) is { } tags and not { Values.Count: 0, Ids.Count: 0 })
            {
                Documents.Add(new(name, tags));
            }
        }
        catch (BadFileException error)
        {
            _problems.Add($"{name} was not read, as {error.Message}");
        }
    }

    public void AddTagFiles(Container container, IReadOnlyList<Entry> among)
    {
        foreach (var (kind, entry, read) in ComicTags.In(among))
        {
            Add(kind, () => read(container.Read(entry, EntryLimit.Tags)));
        }
    }
}
