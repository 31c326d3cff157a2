using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Lists;
using MetaSync.Core.Matching;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>
/// All that the user owns, has read and wishes for, loaded once, to be asked about any number of issues.
/// </summary>
internal sealed class Holdings
{
    private readonly CatalogContext _catalog;
    private readonly ILookup<ExternalId, Owned> _byId;
    private readonly ILookup<string?, Owned> _byTitle;
    private readonly ILookup<long?, DateTimeOffset?> _readsOfBook;
    private readonly ILookup<ExternalId, DateTimeOffset?> _readsOfIssue;
    private readonly ILookup<long, PageMark> _progress;
    private readonly HashSet<ExternalId> _inPrint;
    private readonly HashSet<ExternalId> _wished;

    public Holdings(CatalogContext catalog)
    {
        _catalog = catalog;
        var ids = catalog.Identities.ToLookup(identity => identity.BookId, identity => identity.Id);
        var matches = catalog
            .Books.Select(book => new
            {
                book.Id,
                book.IssueId,
                book.SeriesId,
            })
            .ToDictionary(book => book.Id);
        Series = catalog
            .SeriesRecords.Where(record =>
                catalog.Identities.Any(identity => identity.Id == record.Id)
                || catalog.AccountItems.Any(row => row.Id == record.Id)
            )
            .ToDictionary(record => record.Id);
        Books =
        [
            .. from row in catalog.Rows.ToList()
            where matches.ContainsKey(row.Id)
            let series = matches[row.Id].SeriesId is { } id ? Series.GetValueOrDefault(id) : null
            select new Owned(row, EntryOf(row, ids[row.Id]), series, matches[row.Id].IssueId),
        ];
        _byId = Books
            .SelectMany(book => book.Entry.IssueIds(), (book, id) => (book, id))
            .ToLookup(each => each.id, each => each.book);
        _byTitle = Books.ToLookup(book => book.Row.SeriesKey);

        // A read outlasts its file, and counts for the issue under each of its ids.
        var reads = catalog.Reads.Where(read => read.Standing == ReadStanding.Stands).ToList();
        var listed = catalog
            .AccountItems.Where(row => row.List != AccountList.PullList && row.IsWanted)
            .AsEnumerable()
            .Where(row => row.List is AccountList.WishList || row.Item.IsInPrint)
            .ToList();
        var ofIssues = reads
            .Select(read => (Id: read.IssueId ?? matches.GetValueOrDefault(read.BookId ?? 0)?.IssueId, read.At))
            .Where(read => read.Id is not null)
            .ToList();
        var linked = Linked(ofIssues.Select(read => read.Id!).Concat(listed.Select(row => row.Id)));
        _readsOfBook = reads.ToLookup(read => read.BookId, read => read.At);
        _readsOfIssue = ofIssues
            .SelectMany(read => linked[read.Id!], (read, id) => (id, read.At))
            .ToLookup(each => each.id, each => each.At);
        _inPrint = [.. listed.Where(row => row.List is AccountList.Collection).SelectMany(row => linked[row.Id])];
        _wished = [.. listed.Where(row => row.List is AccountList.WishList).SelectMany(row => linked[row.Id])];
        _progress = catalog.PageMarks.Where(mark => mark.Kind == MarkKind.Progress).ToLookup(mark => mark.BookId);
    }

    public IReadOnlyList<Owned> Books { get; }

    /// <summary>The series that have books, or are followed.</summary>
    public IReadOnlyDictionary<ExternalId, SeriesRecord> Series { get; }

    /// <summary>Finds entries of a list, by any id that theirs are linked to, and then by name.</summary>
    public List<Slot> Place(IReadOnlyList<ListEntry> entries)
    {
        var linked = Linked(entries.SelectMany(entry => entry.IssueIds()));
        return
        [
            .. entries.Select(entry =>
                Place(entry with { Ids = [.. entry.Ids.Union(entry.IssueIds().SelectMany(id => linked[id]))] })
            ),
        ];
    }

    /// <param name="isCollection">
    /// Whether it is a collected edition, which shares title and number with an issue.
    /// </param>
    public Slot Place(ListEntry entry, bool isCollection = false)
    {
        var sure = entry.IssueIds().SelectMany(id => _byId[id]).Distinct().ToList();
        var alike = sure.Count > 0 ? sure : Named(entry, isCollection);
        var isDoubtful =
            sure.Count == 0
            && alike.DistinctBy(book => (book.IssueId, book.Entry.SeriesYear, book.Entry.Volume, book.Row.Year)).Count()
                > 1;
        return SlotOf(entry, isDoubtful ? [] : alike) with { Rivals = isDoubtful ? alike.Count : 0 };
    }

    /// <param name="copies">The books that are the issue, whether or not their files are still there.</param>
    public Slot SlotOf(ListEntry entry, IReadOnlyList<Owned> copies)
    {
        var ids = entry.IssueIds().Concat(copies.SelectMany(book => book.Entry.IssueIds())).ToList();
        var reads = copies
            .SelectMany(book => _readsOfBook[book.Row.Id])
            .Concat(ids.SelectMany(id => _readsOfIssue[id]))
            .ToList();
        var usable = copies
            .Where(book => book.Row.Status is not (BookStatus.Missing or BookStatus.Unreadable))
            .ToList();
        var open = usable
            .Select(book => _progress[book.Row.Id].MaxBy(mark => mark.At))
            .Where(mark => mark is { IsFinished: false })
            .MaxBy(mark => mark!.At);
        var best = usable.Find(book => book.Row.Id == open?.BookId)
            ?? usable.MinBy(book => (book.Entry.Number?.IsRange is true, book.Row.Id));
        return new(best is { Entry.Number.IsRange: true } or null ? entry : entry.FilledFrom(best.Entry), best?.Row)
        {
            IsRead = reads.Count > 0,
            IsInPrint = ids.Exists(_inPrint.Contains),
            IsWished = ids.Exists(_wished.Contains),
            Progress = open?.ToProgress(),
            TouchedAt = reads.Append(open?.At).Max(),
        };
    }

    private static ListEntry EntryOf(BookRow row, IEnumerable<ExternalId> identities) =>
        new(row.Series, IssueNumber.From(row.Number ?? row.Volume))
        {
            SeriesYear = row.SeriesYear ?? PartialDate.From(row.Volume)?.Year,
            Volume =
                row.Number is not null && IssueNumber.From(row.Volume)?.Whole is < 1000 and var ordinal
                    ? ordinal
                    : null,
            CoverDate = PartialDate.Create(row.Year),
            Ids = [.. identities.Union(row.Ids).Where(id => id is { IsProvisional: false, IsCode: false })],
        };

    /// <summary>
    /// The books of its title and number that fit it best. An entry with only a volume means that volume.
    /// </summary>
    private List<Owned> Named(ListEntry entry, bool isCollection)
    {
        var (number, isVolume) = entry is { Number: null, Volume: { } volume }
            ? (IssueNumber.Of(volume), true)
            : (entry.Number, isCollection);
        var fitting = _byTitle[SeriesTitle.From(entry.Series)?.Key ?? "\0"]
            .Where(book => number is null ? book.Entry.Number is null : book.Entry.Number?.Covers(number) is true)
            .Where(book =>
                (book.IsVolume == isVolume || book.Row.Kind is not LibraryKind.Comics || entry.Format is not null)
                && entry.Admits(book.Entry)
            );
        return
        [
            .. fitting
                .GroupBy(book => (book.IsVolume == isVolume, entry.Agreement(book.Entry)))
                .MaxBy(books => books.Key)
                ?? Enumerable.Empty<Owned>(),
        ];
    }

    private Dictionary<ExternalId, IReadOnlyList<ExternalId>> Linked(IEnumerable<ExternalId> ids) =>
        LinkStore
            .Clusters(_catalog, [.. ids.Distinct()])
            .ToDictionary(
                cluster => cluster.Start,
                IReadOnlyList<ExternalId> (cluster) =>
                    [.. cluster.Ids.Where(id => !id.IsCode).Append(cluster.Start).Distinct()]
            );
}

/// <summary>A book, as an entry of a list would describe it.</summary>
/// <param name="Series">The series that it is matched in.</param>
internal sealed record Owned(BookRow Row, ListEntry Entry, SeriesRecord? Series, ExternalId? IssueId)
{
    /// <summary>A volume of a manga, or a collected edition.</summary>
    public bool IsVolume => Row is { Number: null, Volume: not null } || Series?.Series.IsCollection is true;
}
