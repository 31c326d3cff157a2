using MetaSync.Catalog.Storage;
using MetaSync.Core.Lists;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>The books that have some titles or ids, loaded at once, to be asked about any number of issues.</summary>
internal sealed class Holdings
{
    private readonly ReadsAndWishes _marks;
    private readonly ILookup<ExternalId, Owned> _byId;
    private readonly ILookup<string?, Owned> _byTitle;

    /// <param name="ids">Of issues or of series.</param>
    public Holdings(CatalogContext catalog, ReadsAndWishes marks, List<string?> titles, List<ExternalId> ids)
    {
        _marks = marks;
        var texts = ids.ConvertAll(id => id.ToString());
        List<long> books =
        [
            .. catalog
                .Rows.Where(row => row.SeriesKey != null && titles.Contains(row.SeriesKey))
                .Select(row => row.Id)
                .Union(
                    catalog.Identities.Where(identity => ids.Contains(identity.Id)).Select(identity => identity.BookId)
                )
                .Union(
                    catalog
                        .Terms.Where(term => term.Field == BookTerm.IdField && texts.Contains(term.Value))
                        .Select(term => term.BookId)
                ),
        ];
        Books = Load(catalog, books);
        _byId = Books
            .SelectMany(book => book.Entry.IssueIds(), (book, id) => (book, id))
            .ToLookup(each => each.id, each => each.book);
        _byTitle = Books.ToLookup(book => book.Row.SeriesKey);
    }

    public IReadOnlyList<Owned> Books { get; }

    /// <summary>In the order given.</summary>
    public static List<Owned> Load(CatalogContext catalog, List<long> books)
    {
        var ids = catalog
            .Identities.Where(identity => books.Contains(identity.BookId))
            .ToLookup(identity => identity.BookId, identity => identity.Id);
        var matches = catalog
            .Books.Where(book => books.Contains(book.Id))
            .Select(book => new
            {
                book.Id,
                book.IssueId,
                book.SeriesId,
            })
            .ToDictionary(book => book.Id);
        var held = new HeldRecords(catalog).Load(matches.Values.Select(match => match.SeriesId).OfType<ExternalId>());
        return
        [
            .. books.Join(
                catalog.Rows.Where(row => books.Contains(row.Id)),
                id => id,
                row => row.Id,
                (id, row) =>
                    new Owned(
                        row,
                        EntryOf(row, ids[id]),
                        held.Series(matches.GetValueOrDefault(id)?.SeriesId),
                        matches.GetValueOrDefault(id)?.IssueId
                    )
            ),
        ];
    }

    /// <summary>Finds entries of a list, by any id that theirs are linked to, and then by name.</summary>
    public static List<Slot> Find(
        CatalogContext catalog,
        IReadOnlyList<ListEntry> entries,
        ReadsAndWishes? marks = null
    )
    {
        var linked = ReadsAndWishes.Linked(catalog, entries.SelectMany(entry => entry.IssueIds()));
        var titles = entries
            .Select(entry => entry.Series)
            .Distinct()
            .Select(series => SeriesTitle.From(series)?.Key)
            .ToList();
        var holdings = new Holdings(catalog, marks ?? new(catalog), titles, [.. linked.Values.SelectMany(ids => ids)]);
        return
        [
            .. entries.Select(entry =>
                holdings.Place(entry with { Ids = [.. entry.Ids.Union(entry.IssueIds().SelectMany(id => linked[id]))] })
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
            .SelectMany(book => _marks.OfBook[book.Row.Id])
            .Concat(ids.SelectMany(id => _marks.OfIssue[id]))
            .ToList();
        var usable = copies
            .Where(book => book.Row.Status is not (BookStatus.Missing or BookStatus.Unreadable))
            .ToList();
        var open = usable
            .Select(book => _marks.Progress[book.Row.Id].MaxBy(mark => mark.At))
            .Where(mark => mark is { IsFinished: false })
            .MaxBy(mark => mark!.At);
        var best = usable.Find(book => book.Row.Id == open?.BookId)
            ?? usable.MinBy(book => (book.Entry.Number?.IsRange is true, book.Row.Id));
        return new(best is { Entry.Number.IsRange: true } or null ? entry : entry.FilledFrom(best.Entry), best?.Row)
        {
            IsRead = reads.Count > 0,
            IsInPrint = ids.Exists(_marks.InPrint.Contains),
            IsWished = ids.Exists(_marks.Wished.Contains),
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
}

/// <summary>A book, as an entry of a list would describe it.</summary>
/// <param name="Series">The series that it is matched in.</param>
internal sealed record Owned(BookRow Row, ListEntry Entry, SeriesRecord? Series, ExternalId? IssueId)
{
    /// <summary>A volume of a manga, or a collected edition.</summary>
    public bool IsVolume => Row is { Number: null, Volume: not null } || Series?.Series.IsCollection is true;
}
