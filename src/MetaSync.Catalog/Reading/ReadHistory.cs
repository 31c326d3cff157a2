using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Reading;

/// <param name="At">Null where its origin knows no date.</param>
/// <param name="Origin"><c>user</c>, or the program that it came from.</param>
public sealed record PastRead(string Label, long? BookId, ExternalId? Issue, DateTimeOffset? At, string Origin);

public sealed record Bookmark(string Label, long BookId, int Page, string? Note);

/// <summary>Progress, with the time of its last turn.</summary>
public sealed record ReadingPlace(int Page, int Pages, bool IsFinished, DateTimeOffset At)
    : PageProgress(Page, Pages, IsFinished);

/// <summary>What has been read, and where the user is. It changes nothing.</summary>
public sealed class ReadHistory(CatalogStore store)
{
    /// <summary>Oldest first. With no term, also those of issues that have no file.</summary>
    public IReadOnlyList<PastRead> Reads(Query query) =>
        store.Read(catalog =>
        {
            var reads = Of(catalog, query);
            var labels = Subject.Labels(catalog, reads.Select(each => each.Subject));
            return reads.ConvertAll(each => new PastRead(
                labels[each.Subject],
                each.Subject.BookId,
                each.Read.IssueId,
                each.Read.At,
                each.Read.Origin
            ));
        });

    public IReadOnlyList<Bookmark> Bookmarks(Query query) =>
        store.Read(catalog =>
            (
                from row in catalog
                    .Where(query)
                    .Where(row => catalog.PageMarks.Any(mark => mark.BookId == row.Id))
                    .InOrder(query)
                    .ToList()
                join mark in catalog.PageMarks.Where(mark => mark.Kind == MarkKind.Bookmark).OrderBy(mark => mark.Page)
                    on row.Id equals mark.BookId
                select new Bookmark(row.Label(), row.Id, mark.Page, mark.Note)
            ).ToList()
        );

    public ReadingPlace? Progress(long book) =>
        store.Read(catalog =>
            catalog
                .PageMarks.Where(mark => mark.BookId == book && mark.Kind == MarkKind.Progress)
                .OrderBy(mark => mark.At)
                .Select(mark => new ReadingPlace(mark.Page, mark.Pages, mark.IsFinished, mark.At))
                .LastOrDefault()
        );

    /// <summary>
    /// The reads that happened, each once. One of an issue is told of the first book that is that issue.
    /// </summary>
    internal static List<(ReadEvent Read, Subject Subject)> Of(CatalogContext catalog, Query query)
    {
        var (books, isAll) = (catalog.Where(query).Select(row => (long?)row.Id), query.Terms.Count == 0);
        return
        [
            .. catalog
                .Reads.Where(read => read.Standing != ReadStanding.Withdrawn)
                .Select(read => new
                {
                    Read = read,
                    Book = read.BookId
                        ?? catalog
                            .Identities.Where(identity =>
                                identity.Id == read.IssueId && books.Contains(identity.BookId)
                            )
                            .Min(identity => (long?)identity.BookId),
                })
                .Where(each => isAll || books.Contains(each.Book))
                .OrderBy(each => each.Read.At)
                .ThenBy(each => each.Read.Id)
                .AsEnumerable()
                .Select(each => (each.Read, each.Book is null ? Subject.Of(each.Read) : new(each.Book))),
        ];
    }
}
