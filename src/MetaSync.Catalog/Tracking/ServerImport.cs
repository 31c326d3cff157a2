using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Reading;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Lists a server's files, and takes in what has happened to each since the last listing. A server keeps states and
/// no events, so the events are the differences. The caller holds the tracker's turn.
/// </summary>
internal sealed class ServerImport(CatalogStore store, TrackerSession session, IBookServer server, bool keeps = true)
{
    private const int BooksAtOnce = 1000;

    /// <summary>The files that are in no book of the catalog are kept together under this.</summary>
    private const long NoBook = 0;

    public IReadOnlyList<ServerLibrary> Libraries { get; private set; } = [];

    public async Task<ImportReport> ImportAsync(CancellationToken token)
    {
        session.Report(Stage.ImportingReads, 0, 0, 0);
        var (state, seen) = store.Read(catalog =>
            (session.StateIn(catalog), catalog.ServedFiles.Where(row => row.Server == session.Name).ToList())
        );
        var report = new ImportReport(session.Name) { IsFirst = state.ImportedAs != session.Account };
        Libraries = await server.LibrariesAsync(token);
        var listed = await server.BooksAsync(report.IsFirst ? [] : Trusted(seen), token).ToListAsync(token);
        var finder = store.Read(catalog => new FileFinder(
            catalog,
            session.Paths,
            listed.Select(PathOf),
            Libraries.SelectMany(library => library.Folders)
        ));

        var last = seen.Where(row => row.IsListed).ToLookup(row => (row.Book.Id, row.Book.Path));
        var now = listed
            .Select(book => Placed(book, last[(book.Id, book.Path)].FirstOrDefault(), finder))
            .ToLookup(BookOf);
        var before = seen.ToLookup(BookOf);
        var changed = now.Concat(before)
            .Select(rows => rows.Key)
            .Distinct()
            .Where(book => !AreAlike(before[book], Kept(before[book], now[book])));
        foreach (var books in changed.Chunk(BooksAtOnce))
        {
            token.ThrowIfCancellationRequested();
            store.Write(
                catalog =>
                {
                    ReadLog.Change(catalog, session.Now, [.. books.Select(book => new Subject(book))], log =>
                    {
                        var news = new ServerNews(log, session, state.ImportedAt, report);
                        books
                            .Where(book => book != NoBook)
                            .ToList()
                            .ForEach(book => news.Take(book, BooksOf(before[book]), BooksOf(now[book])));
                    });
                    Replace(
                        catalog,
                        [.. books.SelectMany(book => before[book])],
                        [.. books.SelectMany(book => Kept(before[book], now[book]))]
                    );
                },
                keeps
            );
        }

        store.Write(
            catalog =>
                (session.StateIn(catalog).ImportedAt, session.StateIn(catalog).ImportedAs) = (
                    session.Now,
                    session.Account
                ),
            keeps
        );
        (report.Unplaced, report.Folders) = (
            [.. now[NoBook].Where(row => row.Book.IsBegun()).Select(row => row.Book.Path)],
            finder.Folders
        );
        return report;

        long BookOf(ServedFile row) => finder.BookOf(row.FileId) ?? NoBook;
    }

    private static SizedPath PathOf(ServerBook book) => new(book.Path, book.Size);

    private static List<ServerBook> BooksOf(IEnumerable<ServedFile> rows) => [.. rows.Select(row => row.Book)];

    private static bool AreAlike(IEnumerable<ServedFile> some, IEnumerable<ServedFile> others) =>
        some.Select(Essence).ToHashSet().SetEquals(others.Select(Essence));

    private static (long?, string?, ServerBook, bool) Essence(ServedFile row) =>
        (row.FileId, row.KnownAs, row.Book, row.IsListed);

    /// <summary>A book that vanishes, as between the halves of a scan, must be remembered for its progress.</summary>
    private static IEnumerable<ServedFile> Kept(IEnumerable<ServedFile> before, IEnumerable<ServedFile> now) =>
        now.Any()
            ? now
            : before
                .Where(row => row.FileId is not null && row.Book.IsBegun())
                .Select(row => new ServedFile
                {
                    Server = row.Server,
                    Key = row.Key,
                    FileId = row.FileId,
                    KnownAs = row.KnownAs,
                    Book = row.Book,
                    IsListed = false,
                });

    private static void Replace(CatalogContext catalog, List<ServedFile> old, List<ServedFile> rows)
    {
        var (ids, id) = (old.ConvertAll(row => row.Id), catalog.LastId<ServedFile>());
        catalog.ServedFiles.Where(row => ids.Contains(row.Id)).ExecuteDelete();
        rows.ForEach(row => row.Id = ++id);
        catalog.InsertAll(rows);
    }

    private ServedFile Placed(ServerBook book, ServedFile? last, FileFinder finder)
    {
        var file = finder.Find(PathOf(book), last?.FileId);
        return new()
        {
            Server = session.Name,
            Key = book.Id,
            FileId = file?.Id,
            KnownAs = file is not null && file.Id == last?.FileId ? last.KnownAs : file?.Path,
            Book = book,
        };
    }

    /// <summary>What is about to be marked is looked at anew, whatever its stamp says.</summary>
    private List<ServerBook> Trusted(List<ServedFile> seen)
    {
        var awaited = store.Read(catalog =>
            catalog
                .Files.Where(file =>
                    catalog.Outbox.Any(entry =>
                        entry.BookId == file.BookId
                        && entry.Tracker == session.Name
                        && entry.State == EntryState.Pending
                    )
                )
                .Select(file => (long?)file.Id)
                .ToHashSet()
        );
        return
        [
            .. seen.Where(row => row.IsListed)
                .Select(row => awaited.Contains(row.FileId) ? row.Book with { Stamp = null } : row.Book),
        ];
    }
}
