using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Formats;

namespace MetaSync.Catalog.Serving;

public enum BookTrouble
{
    /// <summary>The catalog has no such book, or the book no such page.</summary>
    Unknown,
    Vanished,
    Damaged,

    /// <summary>Its file is a link that leads out of the library.</summary>
    Outside,
}

/// <summary>A book cannot be shown. The message is a sentence, and names no folder of this machine.</summary>
public sealed class BookException(BookTrouble trouble, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public BookTrouble Trouble => trouble;

    public static BookException NoSuch(long book) => new(BookTrouble.Unknown, $"There is no book {book}.");
}

/// <summary>The file that a book is read from. It is there, and within a root.</summary>
/// <param name="Skipped">The file's pages before the book's first.</param>
/// <param name="Stamp">Changes with any byte of the file.</param>
public sealed record OpenBook(
    long Book,
    string Path,
    BookFormat Format,
    int Skipped,
    int Pages,
    string Version,
    string Stamp
)
{
    /// <summary>A client names a book only by its id, so no path of its own making is ever opened.</summary>
    /// <exception cref="BookException">It cannot be opened.</exception>
    public static OpenBook Find(CatalogStore store, long book)
    {
        var (file, roots) = store.Read(catalog =>
            (BestFiles(catalog, [book]).GetValueOrDefault(book), catalog.Roots.ToList())
        );
        if (file is null || roots.Find(root => root.Id == file.RootId)?.Absolute(file.Path) is not { } path)
        {
            throw BookException.NoSuch(book);
        }

        var name = System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(path));
        var real = LibraryPaths.Resolve(path);
        var places = roots.ConvertAll(root => LibraryPaths.Resolve(root.Path));
        IEnumerable<string> parts = Directory.Exists(real)
            ? new DirectoryInfo(real)
                .GetFiles()
                .Where(each => each.LinkTarget is not null)
                .Select(each => LibraryPaths.Resolve(each.FullName))
            : [];
        return Disk.Stamp(real) is not { } stamp
                ? throw new BookException(
                    BookTrouble.Vanished,
                    $"{name} is no longer there. It was moved, or its drive is away; `metasync scan` finds it again."
                )
            : !parts.Prepend(real).All(part => places.Exists(place => LibraryPaths.Within(place, part) is not null))
                ? throw new BookException(
                    BookTrouble.Outside,
                    $"{name} is a link that leads out of the library. Add the folder that it leads to as a root."
                )
            : file is { Problem: null, Format: { } format }
                ? new(
                    book,
                    real,
                    format,
                    (file.FirstPage ?? 1) - 1,
                    file.LastPage - file.FirstPage + 1 ?? file.Pages ?? 0,
                    file.Version,
                    stamp
                )
            : throw new BookException(BookTrouble.Damaged, $"{name}: {file.Problem}.");
    }

    /// <exception cref="BookException">The file is damaged.</exception>
    public T Read<T>(Func<string, T> read)
    {
        try
        {
            return read(Path);
        }
        catch (BadFileException error)
        {
            var name = System.IO.Path.GetFileName(Path);
            throw new BookException(BookTrouble.Damaged, $"{name}: {error.Message.Replace(Path, name)}.", error);
        }
    }

    /// <returns>Its number in the file.</returns>
    /// <exception cref="BookException">The book has no such page.</exception>
    public int PageInFile(int page) =>
        page >= 1 && page <= Pages
            ? Skipped + page
            : throw new BookException(BookTrouble.Unknown, PageProgress.NoSuchPage("The book", Pages, page));

    /// <summary>
    /// The same choice as <see cref="Showing.BookLoader"/> makes, without the columns that cost most to read.
    /// </summary>
    internal static Dictionary<long, FileOfBook> BestFiles(CatalogContext catalog, IReadOnlyList<long> ids)
    {
        var books = catalog.Books.Where(book => ids.Contains(book.Id));
        var files = catalog.Files.Where(file => file.Presence != Presence.Removed);
        return books
            .Join(
                files,
                book => book.Id,
                file => file.BookId,
                (book, file) =>
                    new
                    {
                        book.Id,
                        book.FirstPage,
                        book.LastPage,
                        File = file,
                    }
            )
            .Concat(
                books.Join(
                    files,
                    book => book.PartOf,
                    file => file.Id,
                    (book, file) =>
                        new
                        {
                            book.Id,
                            book.FirstPage,
                            book.LastPage,
                            File = file,
                        }
                )
            )
            .Select(each => new FileOfBook(
                each.Id,
                each.FirstPage,
                each.LastPage,
                each.File.Id,
                each.File.RootId,
                each.File.Path,
                each.File.Presence,
                each.File.Problem,
                each.File.Format,
                each.File.IsProse,
                each.File.Pages,
                each.File.Fingerprint,
                each.File.Modified
            ))
            .AsEnumerable()
            .OrderBy(file => BookFile.Rank(file.Presence, file.Problem, file.Format, file.Id))
            .DistinctBy(file => file.Book)
            .ToDictionary(file => file.Book);
    }
}

internal sealed record FileOfBook(
    long Book,
    int? FirstPage,
    int? LastPage,
    long Id,
    long RootId,
    string Path,
    Presence Presence,
    string? Problem,
    BookFormat? Format,
    bool? IsProse,
    int? Pages,
    string? Fingerprint,
    long Modified
)
{
    public string Version => Fingerprint?[..12] ?? "";
}
