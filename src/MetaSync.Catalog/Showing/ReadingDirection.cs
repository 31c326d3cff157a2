using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Showing;

public static class ReadingDirection
{
    private static readonly Field[] Telling = [Field.Format, Field.Genre, Field.Tag];

    /// <summary>
    /// For a book that does not say. Manhwa and manhua are kept among manga, and are read from the left.
    /// </summary>
    /// <param name="place">Its folder, or one above that.</param>
    public static bool IsFromTheRight(LibraryKind kind, BookMetadata book, string place) =>
        kind is LibraryKind.Manga
        && !Telling
            .SelectMany(book.List)
            .Append(place)
            .SelectMany(text => Folding.Words(text))
            .Any(word => word is "manhwa" or "manhua" or "webtoon" or "webtoons");
}
