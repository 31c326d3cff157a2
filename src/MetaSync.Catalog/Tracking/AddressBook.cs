using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Tracking;

/// <summary>A tracker's id of something, or else why it has none that can be trusted.</summary>
internal sealed record Address(ExternalId? Id, string? WhyNot = null);

/// <summary>
/// What one tracker calls some books and issues. A wrong scrobble cannot be taken back, so any doubt means no address.
/// </summary>
internal sealed class AddressBook
{
    private readonly string _tracker;
    private readonly bool _isBySeries;
    private readonly Dictionary<long, Match> _matches;
    private readonly Dictionary<ExternalId, Cluster> _clusters;

    public AddressBook(CatalogContext catalog, string tracker, IEnumerable<Subject> subjects)
    {
        (_tracker, _isBySeries) = (tracker, SourceNames.KindOfBareId(tracker) is IdKind.Series);
        var all = subjects.Distinct().ToList();
        var books = all.Select(subject => subject.BookId).OfType<long>().ToList();
        _matches = catalog
            .Books.Where(book => books.Contains(book.Id))
            .Select(book => new
            {
                book.Id,
                Match = new Match(
                    catalog.Rows.Any(row => row.Id == book.Id && row.Status == BookStatus.Ignored)
                        ? BookStatus.Ignored
                        : book.Status,
                    book.IssueId,
                    book.SeriesId
                ),
            })
            .ToDictionary(book => book.Id, book => book.Match);
        _clusters = LinkStore
            .Clusters(catalog, [.. all.Select(StartOf).OfType<ExternalId>().Distinct()])
            .ToDictionary(cluster => cluster.Start);
    }

    public Address Of(Subject subject) =>
        (_matches.GetValueOrDefault(subject.BookId ?? 0)?.Status, StartOf(subject)) switch
        {
            (BookStatus.Review, _) => new(null, "the book is in review; `metasync review` settles that"),
            (BookStatus.Ignored, _) => new(null, "the book is ignored"),
            (BookStatus.Waiting, _) => new(null, "the book is not identified yet; `metasync sync` does that"),
            (BookStatus.Series, null) => new(null, "no source has the issue yet"),
            (_, null) => new(null, "the book is unmatched; `metasync match BOOK --as ID` settles that"),
            (_, { } own) when own.Source == _tracker => new(own),
            (_, { } other) when _clusters[other].NeedsTheUser => new(
                null,
                "its links are in conflict; see `metasync links conflicts`"
            ),
            (_, { } other) => _clusters[other].In(_tracker) is { } linked
                ? new(linked)
                : new(null, $"{other} is linked to nothing at {SourceNames.Title(_tracker)} yet"),
        };

    private ExternalId? StartOf(Subject subject) =>
        _matches.GetValueOrDefault(subject.BookId ?? 0) is { } match
            ? (_isBySeries ? match.Series : match.Issue)
            : subject.IssueId;

    private sealed record Match(BookStatus Status, ExternalId? Issue, ExternalId? Series);
}
