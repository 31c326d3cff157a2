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
    /// <param name="folder">The one that the book lies in.</param>
    public static bool IsFromTheRight(LibraryKind kind, BookMetadata book, string folder) =>
        kind is LibraryKind.Manga
        && !Telling
            .SelectMany(book.List)
            .Append(folder)
            .SelectMany(text => Folding.Words(text))
            .Any(word => word is "manhwa" or "manhua" or "webtoon" or "webtoons");

    /// <summary>For a comic that is in no root yet, so that only its description can tell that it is manga.</summary>
    internal static bool IsFromTheRight(BookMetadata book, string folder)
    {
        var isManga =
            book.Text(Field.Language) is "ja"
            || book.List(Field.Genre)
                .Concat(book.List(Field.Format))
                .Contains("manga", StringComparer.OrdinalIgnoreCase);
        return IsFromTheRight(isManga ? LibraryKind.Manga : LibraryKind.Comics, book, folder);
    }
}
