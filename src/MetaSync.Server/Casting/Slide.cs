using MetaSync.Catalog.Serving;
using MetaSync.Core;
using MetaSync.Formats;
using MetaSync.Formats.Casting;

namespace MetaSync.Server.Casting;

/// <summary>A page that is ready to be cast.</summary>
public sealed record Slide(string Title, ScreenPicture Picture)
{
    /// <exception cref="BookException">The book cannot be opened.</exception>
    /// <exception cref="UsageException">It is one of text.</exception>
    public static OpenBook Open(Shelves shelves, long id) =>
        shelves.Open(id) is var book && book.Format is BookFormat.Epub && shelves.Pages.LayoutOf(book).IsText
            ? throw new UsageException(
                $"{shelves.Entry(id).Row.Label()} is a book of text, and a renderer shows only pictures."
            )
            : book;

    /// <exception cref="BookException">There is no such page, or it is damaged.</exception>
    public static async Task<Slide> OfAsync(Shelves shelves, long id, int page, CancellationToken token)
    {
        var book = Open(shelves, id);
        var stored = await shelves.Pages.PictureAsync(book, page, token);
        return new(
            $"{shelves.Entry(id).Row.Label()}, page {page} of {book.Pages}",
            book.Read(_ => ScreenPicture.Of(stored))
        );
    }
}
