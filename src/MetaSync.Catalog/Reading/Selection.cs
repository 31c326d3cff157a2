using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Reading;

/// <summary>What a person names as read: a query's books, or issues by their ids, with or without a file.</summary>
public sealed record Selection(Query? Books, IReadOnlyList<ExternalId> Issues)
{
    public static Selection Of(Query books) => new(books, []);

    public static Selection OfIssues(IEnumerable<ExternalId> issues) => new(null, [.. issues]);

    /// <summary>A query that finds nothing is more likely a slip than a wish to do nothing.</summary>
    /// <exception cref="Core.UsageException">It finds no book.</exception>
    public static Query Require(CatalogStore store, Query query) =>
        store.Read(catalog => catalog.Where(Checked(catalog, query)).Any()) ? query
        : query.Terms.Count > 0 ? throw Decisions.NoSuchBook()
        : throw new Core.UsageException("The catalog is empty. Fill it, as in `metasync sync ~/Comics`.");

    /// <exception cref="Core.UsageException">It names no book, or several.</exception>
    public BookRow OneBook(CatalogStore store) =>
        store.Read(catalog =>
            Find(catalog, everyCopy: false) is [{ BookId: { } book }]
                ? catalog.Rows.Single(row => row.Id == book)
                : throw NotOneBook()
        );

    /// <exception cref="Core.UsageException">Among several ids that were typed, one is no book's.</exception>
    internal static Query Checked(CatalogContext catalog, Query query)
    {
        var typed = query.Terms is [Term.WithBookId { IsTyped: true, Ids: [_, _, ..] ids }, ..] ? ids : [];
        var unknown = typed is [] ? [] : typed.Except(catalog.Where(Query.OfBooks(typed)).Select(row => row.Id));
        return unknown.ToList() is [var id, ..]
            ? throw new Core.UsageException($"There is no book {id}. Nothing was changed.")
            : query;
    }

    internal static Core.UsageException NotOneBook() =>
        new("That must be exactly one book. Give its id, which `metasync ls` shows.");

    /// <param name="everyCopy">False where an id means one of the books that have it.</param>
    /// <exception cref="Core.UsageException">It names nothing.</exception>
    internal List<Subject> Find(CatalogContext catalog, bool everyCopy)
    {
        List<Subject> found =
        [
            .. Books is null ? [] : Rows(Checked(catalog, Books)),
            .. LinkStore
                .Clusters(catalog, Issues)
                .SelectMany(cluster =>
                {
                    var copies = cluster
                        .Ids.Where(id => id == cluster.Start || !id.IsCode)
                        .SelectMany(id => Rows(new([new Term.WithExternalId(id)], [])))
                        .ToList();
                    return copies.Count > 0 ? copies.Take(everyCopy ? copies.Count : 1)
                        : cluster.Start.IsCode && cluster.Ids.All(id => id.IsCode) ? throw Decisions.NoSuchBook()
                        : [new Subject(null, cluster.In(SourceNames.Metron) ?? cluster.Ids.First(id => !id.IsCode))];
                }),
        ];
        return found.Count > 0 ? [.. found.Distinct()] : throw Decisions.NoSuchBook();

        IEnumerable<Subject> Rows(Query query) =>
            catalog.Where(query).InOrder(query).Select(row => row.Id).ToList().Select(book => new Subject(book));
    }
}
