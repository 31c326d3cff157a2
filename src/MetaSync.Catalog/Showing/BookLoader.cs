using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Showing;

/// <summary>Loads all that is stored of books, many at a time.</summary>
internal static class BookLoader
{
    private const int BooksAtOnce = 500;

    /// <summary>A query's books in its order, with their records, loaded some hundreds at a time.</summary>
    public static IEnumerable<BookFacts> Of(CatalogContext catalog, Query query) =>
        catalog
            .Where(query)
            .InOrder(query)
            .Select(row => row.Id)
            .ToList()
            .Chunk(BooksAtOnce)
            .SelectMany(ids => Load(catalog, ids, withRecords: true));

    /// <summary>Each file of a query's books; but where the query names paths, only the files that lie there.</summary>
    public static IEnumerable<BookFacts> FilesOf(CatalogContext catalog, Query query)
    {
        var paths = query.Terms.OfType<Term.Under>().SelectMany(term => term.Paths).Select(Spelt).ToList();
        return Of(catalog, query)
            .Where(facts => facts.Book.PartOf is null)
            .SelectMany(facts => facts.EachFile())
            .Where(facts =>
                facts.Files.Count == 1
                || paths.Count == 0
                || paths.Exists(path => LibraryPaths.Within(path, Spelt(facts.Path)) is not null)
            );

        static string Spelt(string path) => Core.Text.Folding.Compose(LibraryPaths.Resolve(path));
    }

    /// <summary>
    /// Books in the order given, each through its best file. One with no file left is not among them.
    /// </summary>
    public static List<BookFacts> Load(CatalogContext catalog, IReadOnlyCollection<long> ids, bool withRecords = false)
    {
        var roots = catalog.Roots.ToDictionary(root => root.Id);
        var books = catalog.Books.Where(book => ids.Contains(book.Id)).ToDictionary(book => book.Id);
        var wholes = books.Values.Select(book => book.PartOf).OfType<long>().ToList();
        var files = catalog
            .Files.Where(file => ids.Contains(file.BookId) || wholes.Contains(file.Id))
            .Where(file => file.Presence != Presence.Removed)
            .ToList();
        var byBook = files
            .OrderBy(file => BookFile.Rank(file.Presence, file.Problem, file.Format, file.Id))
            .ToLookup(file => file.BookId);
        var decisions = catalog
            .Decisions.Where(decision => ids.Contains(decision.BookId))
            .OrderBy(decision => decision.Id)
            .ToLookup(decision => decision.BookId);
        List<BookFacts> all =
        [
            .. from book in ids.Distinct().Select(books.GetValueOrDefault).OfType<Book>()
            let own = book.PartOf is null ? byBook[book.Id].ToList() : files.FindAll(file => file.Id == book.PartOf)
            where own.Count > 0
            select new BookFacts(book, own[0], roots[own[0].RootId])
            {
                Files = own.ConvertAll(file => (file, roots[file.RootId])),
                Decisions = [.. decisions[book.Id]],
                Order = withRecords ? catalog.Order : MergeOrder.None,
            },
        ];
        BookRecords.Attach(catalog, withRecords ? all : []);
        return all;
    }
}
