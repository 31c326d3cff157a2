using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>
/// What the user has read, has in print and wishes for. It counts for an issue under each of its ids.
/// </summary>
internal sealed class ReadsAndWishes
{
    public ReadsAndWishes(CatalogContext catalog)
    {
        // A read outlasts its file.
        var reads = catalog
            .Reads.Where(read => read.Standing == ReadStanding.Stands)
            .Select(read => new
            {
                read.BookId,
                read.At,
                Issue = read.IssueId
                    ?? catalog
                        .Books.Where(book => book.Id == read.BookId)
                        .Select(book => book.IssueId)
                        .FirstOrDefault(),
            })
            .ToList();
        var listed = catalog
            .AccountItems.Where(row => row.List != AccountList.PullList && row.IsWanted)
            .AsEnumerable()
            .Where(row => row.List is AccountList.WishList || row.Item.IsInPrint)
            .ToList();
        var linked = Linked(
            catalog,
            reads.Select(read => read.Issue).OfType<ExternalId>().Concat(listed.Select(row => row.Id))
        );
        OfBook = reads.ToLookup(read => read.BookId, read => read.At);
        OfIssue = reads
            .SelectMany(read => read.Issue is null ? [] : linked[read.Issue], (read, id) => (id, read.At))
            .ToLookup(each => each.id, each => each.At);
        InPrint = [.. listed.Where(row => row.List is AccountList.Collection).SelectMany(row => linked[row.Id])];
        Wished = [.. listed.Where(row => row.List is AccountList.WishList).SelectMany(row => linked[row.Id])];
        Progress = catalog.PageMarks.Where(mark => mark.Kind == MarkKind.Progress).ToLookup(mark => mark.BookId);
    }

    public ILookup<long?, DateTimeOffset?> OfBook { get; }

    public ILookup<ExternalId, DateTimeOffset?> OfIssue { get; }

    public ILookup<long, PageMark> Progress { get; }

    public HashSet<ExternalId> InPrint { get; }

    public HashSet<ExternalId> Wished { get; }

    /// <summary>Each id, with itself and those that it is linked to.</summary>
    public static Dictionary<ExternalId, List<ExternalId>> Linked(
        CatalogContext catalog,
        IEnumerable<ExternalId> ids
    ) =>
        LinkStore
            .Clusters(catalog, [.. ids.Distinct()])
            .ToDictionary(
                cluster => cluster.Start,
                cluster => cluster.Ids.Where(id => !id.IsCode).Union([cluster.Start]).ToList()
            );
}
