using MetaSync.Core.Metadata;

namespace MetaSync.Formats.Tags;

/// <summary>Gathers a book's tags, most trusted first. One set that cannot be read does not cost the others.</summary>
internal sealed class TagCollector
{
    private readonly List<BookMetadata> _read = [];
    private readonly List<string> _problems = [];

    public BookMetadata Combined => BookMetadata.Combine(_read);

    public string? Problem => _problems.Count == 0 ? null : string.Join("; ", _problems);

    public void Add(string name, Func<BookMetadata> read)
    {
        try
        {
            _read.Add(BadFileException.Guard(read));
        }
        catch (BadFileException error)
        {
            _problems.Add($"{name} was not read, as {error.Message}");
        }
    }
}
