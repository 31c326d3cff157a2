using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;

namespace MetaSync.Catalog.Serving;

public sealed record DownloadableFile(string Path, string Name, string MediaType);

/// <summary>Gives a book as one file. A folder of images is packed into the cache first.</summary>
public sealed class BookDownloads(CatalogStore store, PageCache cache)
{
    /// <summary>By what the file is, whatever it is called.</summary>
    public static (string Name, string MediaType) Describe(string path, BookFormat? format)
    {
        var shown = format is BookFormat.Folder ? BookFormat.Zip : format;
        var stem = format is BookFormat.Folder ? Path.GetFileName(path) : Path.GetFileNameWithoutExtension(path);
        return (
            stem + Extensions.Of(shown),
            shown switch
            {
                BookFormat.Zip => "application/vnd.comicbook+zip",
                BookFormat.Rar => "application/vnd.comicbook-rar",
                BookFormat.SevenZip => "application/x-cb7",
                BookFormat.Tar => "application/x-cbt",
                BookFormat.Pdf => "application/pdf",
                BookFormat.Epub => "application/epub+zip",
                _ => "application/vnd.ms-xpsdocument",
            }
        );
    }

    /// <summary>A device that reports on it later is understood, whatever becomes of the file here.</summary>
    public DownloadableFile Of(OpenBook book)
    {
        var (name, type) = Describe(book.Path, book.Format);
        var path = book.Format is BookFormat.Folder ? cache.Packed(book) : book.Path;
        KnownDocuments.Learn(store, book with { Path = path }, name);
        return new(path, name, type);
    }
}
