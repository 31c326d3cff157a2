using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;

namespace MetaSync.Catalog.Converting;

/// <summary>The books at a path that the catalog does not know.</summary>
internal static class OutsideBooks
{
    /// <summary>A folder with no book files in it is one book, of its pictures at any depth.</summary>
    public static IEnumerable<(BookFacts Facts, bool IsTree)> At(string path)
    {
        if (!Directory.Exists(path))
        {
            return [(FileReader.ReadOutside(path), false)];
        }

        var found = FolderWalk
            .Of(new() { Path = path }, "", [], CancellationToken.None)
            .Found.ConvertAll(each => Path.TrimEndingDirectorySeparator(each.Absolute));
        return found.Exists(File.Exists)
            ? found.Select(each => (FileReader.ReadOutside(each), false))
            : [(Tree(path), true)];
    }

    private static BookFacts Tree(string path)
    {
        var file = new BookFile { Path = Path.GetFileName(path), Format = BookFormat.Folder };
        try
        {
            var contents = BookReader.Read(path, withSubfolders: true);
            (file.Pages, file.Fingerprint, file.Tags) = (contents.Pages, contents.Fingerprint, contents.Tags);
            file.Problem = contents.Pages > 0 ? null : "it holds no images and no books";
        }
        catch (BadFileException error)
        {
            file.Problem = error.Message;
        }

        return new(new(), file, new() { Path = Path.GetDirectoryName(path) ?? path });
    }
}
