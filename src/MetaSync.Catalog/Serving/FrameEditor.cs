using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;

namespace MetaSync.Catalog.Serving;

/// <summary>Keeps the frames that the user draws. Each page's change is a batch that <c>undo</c> takes back.</summary>
public sealed class FrameEditor(CatalogStore store, TimeProvider clock)
{
    /// <param name="inFile">Those of the book's archive, which count until the user has drawn any.</param>
    public BookFrames Of(OpenBook book, BookFrames inFile) => store.Read(catalog => Of(catalog, book, inFile));

    /// <exception cref="Core.UsageException">A frame is not on its page.</exception>
    public void Set(OpenBook book, BookFrames inFile, int page, IReadOnlyList<Frame> frames) =>
        store.Write(catalog =>
        {
            book.PageInFile(page);
            var before = Of(catalog, book, inFile);
            var after = catalog.Books.Find(book.Book)!.Frames = before.With(page, frames);
            Change change = new()
            {
                BookId = book.Book,
                Path = book.Path,
                Before = new() { Frames = before },
                After = new() { Frames = after },
            };
            Ledger.Record(
                catalog,
                "frames",
                clock.GetUtcNow(),
                CatalogJson.Write(before) == CatalogJson.Write(after) ? [] : [change]
            );
        });

    private static BookFrames Of(CatalogContext catalog, OpenBook book, BookFrames inFile) =>
        catalog.Books.Where(each => each.Id == book.Book).Select(each => each.Frames).FirstOrDefault()
        ?? BookFrames.Of(
            inFile
                .Pages.Where(page => page.Key > book.Skipped && page.Key <= book.Skipped + book.Pages)
                .ToDictionary(page => page.Key - book.Skipped, page => page.Value)
        );
}
