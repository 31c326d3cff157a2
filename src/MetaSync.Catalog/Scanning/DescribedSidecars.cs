using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Catalog.Scanning;

/// <summary>Reads the JSON files beside and inside books by their providers' rules.</summary>
internal sealed class DescribedSidecars(ISidecarFormats formats, IJobObserver observer)
{
    public static bool IsOne(string path) =>
        Path.GetFileName(path) is var name && !Sidecars.DescribesSeries(name) && !Sidecars.DescribesBook(name);

    /// <exception cref="BadFileException">It cannot be read.</exception>
    public BookMetadata Beside(string path) => Read(null, Sidecars.ReadBytes(path), path);

    /// <summary>One that cannot be read does not cost the book.</summary>
    public List<BookMetadata> Inside(string book)
    {
        try
        {
            return [.. BookReader.ReadFiles(book, formats.Names).Select(file => Read(file.Name, file.Content, book))];
        }
        catch (BadFileException error)
        {
            observer.Warn(book, $"its {string.Join(" or ", formats.Names)} was not read, as {error.Message}");
            return [];
        }
    }

    private BookMetadata Read(string? name, byte[] content, string place)
    {
        try
        {
            return formats.Read(name, content, problem => observer.Warn(place, problem));
        }
        catch (FormatException error)
        {
            throw new BadFileException(error.Message, error);
        }
    }
}
