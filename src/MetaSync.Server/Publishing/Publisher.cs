using System.Text;
using MetaSync.Catalog;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Showing;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Formats.Making;
using MetaSync.Formats.Viewing;
using MetaSync.Server.Api;
using MetaSync.Server.Web;

namespace MetaSync.Server.Publishing;

public sealed record PublishReport(int Books, int Built, int Removed, int Failed);

/// <summary>
/// Writes books as a static site with the web reader. Nothing of the user's reading goes into it. A file is touched
/// only if its bytes change, so a tool that uploads by time or by hash sends no more.
/// </summary>
public sealed class Publisher(Shelves shelves, string folder, IJobObserver observer)
{
    /// <summary>
    /// In the site's folder it marks that as ours. In a book's it says which pages are there, and is written last.
    /// </summary>
    private const string Marker = ".metasync";

    private readonly SiteFolder _site = new(folder);

    private string BooksFolder => Path.Combine(folder, "books");

    /// <param name="width">Null to leave pages at their size.</param>
    /// <exception cref="UsageException">The folder is not fit, or the drive of a published book is away.</exception>
    public PublishReport Publish(Query query, string title, int? width, CancellationToken token)
    {
        CheckFolder();
        CheckDrives(query);
        _site.Put(Marker, []);
        var ids = new Shelf(shelves.Store).Ids(query.And(Library.Readable));
        var (books, built) = (new OpenedBook?[ids.Count], 0);
        var done = 0;
        Parallel.For(
            0,
            ids.Count,
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = token },
            index =>
            {
                try
                {
                    (books[index], var isNew) = Build(shelves.Entry(ids[index]), width);
                    Interlocked.Add(ref built, isNew ? 1 : 0);
                }
                catch (BookException error)
                {
                    _site.ThrowIfUnwritable();
                    observer.Say($"{error.Message} It is left out.");
                }

                observer.Report(new(Stage.Changing, Interlocked.Increment(ref done), ids.Count));
            }
        );

        var published = books.OfType<OpenedBook>().ToList();
        WriteIndex(published, title);
        Directory.CreateDirectory(BooksFolder);
        var gone = FoldersBesides(published.Select(book => book.Id));
        gone.ForEach(old => old.Delete(recursive: true));
        return new(published.Count, built, gone.Count, ids.Count - published.Count);
    }

    /// <summary>What publishing would do, as far as that is known without reading a page.</summary>
    /// <exception cref="UsageException">The folder is not fit, or the drive of a published book is away.</exception>
    public PublishReport Preview(Query query, int? width)
    {
        CheckFolder();
        CheckDrives(query);
        var ids = new Shelf(shelves.Store).Ids(query.And(Library.Readable));
        List<OpenBook> books = [];
        foreach (var id in ids)
        {
            try
            {
                books.Add(shelves.Open(id));
            }
            catch (BookException error)
            {
                observer.Say($"{error.Message} It is left out.");
            }
        }

        return new(
            books.Count,
            books.Count(book => PagesThere(book, width) is null),
            FoldersBesides(books.Select(book => $"{book.Book}")).Count,
            ids.Count - books.Count
        );
    }

    private static string StampOf(OpenBook book, int? width) => $"{book.Version} {book.Skipped} {book.Pages} {width}";

    private static Book Plain(Book book) =>
        new(
            book.Id,
            book.Label,
            book.Status,
            book.Series,
            book.SeriesYear,
            book.Volume,
            book.Number,
            book.Year,
            book.Title,
            book.Publisher,
            book.Pages,
            book.Ids,
            false,
            null,
            book.Tags,
            null,
            book.CoverUrl
        );

    /// <summary>Null unless all are there, and made of the book as it is now.</summary>
    private List<string>? PagesThere(OpenBook book, int? width)
    {
        var marker = Path.Combine(BooksFolder, $"{book.Book}", Marker);
        return
            File.Exists(marker)
            && File.ReadAllLines(marker) is [var was, .. var names]
            && was == StampOf(book, width)
            && names.All(name => File.Exists(Path.Combine(folder, name)))
            ? [.. names]
            : null;
    }

    private List<DirectoryInfo> FoldersBesides(IEnumerable<string> books) =>
        Directory.Exists(BooksFolder)
            ?
            [
                .. new DirectoryInfo(BooksFolder)
                    .GetDirectories()
                    .ExceptBy(books, old => old.Name)
                    .Where(old => old.Name.All(char.IsAsciiDigit)),
            ]
            : [];

    private void CheckFolder()
    {
        if (new RootList(shelves.Store).Holds(folder))
        {
            throw new UsageException(
                $"{folder} is in the library, where a scan would take the site's pages for books."
            );
        }

        if (
            File.Exists(folder)
            || (
                Directory.Exists(folder)
                && !File.Exists(Path.Combine(folder, Marker))
                && Directory
                    .EnumerateFileSystemEntries(folder)
                    .Any(entry => Path.GetFileName(entry) is not (['.', ..] or "CNAME"))
            )
        )
        {
            throw new UsageException(
                $"{folder} holds other things. Give an empty folder, or one that was published to."
            );
        }
    }

    /// <summary>Books on a drive that is away are not gone, so they must not be taken off the site.</summary>
    private void CheckDrives(Query query)
    {
        var away = new Shelf(shelves.Store)
            .Ids(query.And(new([new Term.Negation(new Term.WithStatus([BookStatus.Missing]))], [])))
            .Where(id => Directory.Exists(Path.Combine(BooksFolder, $"{id}")))
            .Select(id => shelves.Entry(id).Row)
            .FirstOrDefault(row => !Path.Exists(row.Path));
        if (away is not null)
        {
            throw new UsageException(
                $"{away.Path} is on the site, and cannot be found now. Nothing was changed. "
                    + "Connect its drive, or run `metasync scan` if it has gone for good."
            );
        }
    }

    private void WriteIndex(List<OpenedBook> books, string title)
    {
        foreach (var (index, book) in books.Index())
        {
            var next =
                books.ElementAtOrDefault(index + 1) is { Series: not null } other
                && (other.Series, other.SeriesYear) == (book.Series, book.SeriesYear)
                    ? Plain(other)
                    : null;
            _site.Put($"books/{book.Id}/book.json", Json.Bytes(book with { Next = next }));
        }

        var credits = shelves.Host.Credits(books.SelectMany(book => book.Sources).Distinct());
        _site.Put(
            "books.json",
            Json.Bytes(
                new
                {
                    title,
                    attribution = credits,
                    items = books.ConvertAll(Plain),
                }
            )
        );
        _site.Put("credits.txt", Encoding.UTF8.GetBytes($"{credits}\n"));
        foreach (var (name, content) in WebAssets.All)
        {
            _site.Put(name, name is "mode.js" ? [.. "export const isStatic = true;\n"u8] : content);
        }
    }

    private (OpenedBook Book, bool IsNew) Build(ShelfEntry entry, int? width)
    {
        var (file, opened) = (shelves.Open(entry.Row.Id), OpenedBook.Of(shelves, entry));
        var (own, pages) = ($"books/{opened.Id}", PagesThere(file, width));
        var isNew = pages is null;
        if (opened.Problem is { } problem)
        {
            throw new BookException(BookTrouble.Damaged, problem);
        }

        if (pages is null)
        {
            Directory.CreateDirectory(Path.Combine(folder, own)).Delete(recursive: true);
            pages = opened.Kind is "text" ? WriteText(file, own) : WritePictures(file, own, width);
            if (shelves.Covers.JpegOf(file) is { } cover)
            {
                _site.Put($"{own}/cover.jpg", cover);
            }

            _site.Put(
                $"{own}/{Marker}",
                Encoding.UTF8.GetBytes(string.Join('\n', pages.Prepend(StampOf(file, width))))
            );
        }

        var shown = opened with
        {
            Read = false,
            Rating = null,
            Progress = null,
            Bookmarks = [],
            FileUrl = null,
            CoverUrl = File.Exists(Path.Combine(folder, own, "cover.jpg")) ? $"{own}/cover.jpg?v={file.Version}" : null,
            PageUrls = pages.ConvertAll(page => $"{page}?v={file.Version}"),
        };
        return (shown, isNew);
    }

    private List<string> WritePictures(OpenBook book, string own, int? width)
    {
        List<string> names = [];
        book.Read(path => BookView.ReadPage(path, book.PageInFile(book.Pages), Keep, wantsAll: true));
        return names;

        void Keep(int number, byte[] stored)
        {
            if (number > book.Skipped && names.Count < book.Pages)
            {
                var (bytes, kind) = BookView.Present(stored, width);
                names.Add(_site.Put($"{own}/{names.Count + 1}{kind.Extension}", bytes));
            }
        }
    }

    private List<string> WriteText(OpenBook book, string own)
    {
        return
        [
            .. Enumerable
                .Range(1, book.Pages)
                .Select(page =>
                    _site.Put(
                        $"{own}/{page}.json",
                        Json.Bytes(
                            new TextPage(book.Read(path => EpubView.ReadPage(path, book.PageInFile(page), Picture)))
                        )
                    )
                ),
        ];

        string Picture(int number) =>
            EpubView.ReadPicture(book.Path, number) is { } bytes && FileKind.Of(bytes) is { IsPicture: true } kind
                ? _site.Put($"{own}/picture-{number}{kind.Extension}", bytes)
                : "";
    }
}
