using MetaSync.Catalog.Storage;
using MetaSync.Core.Lists;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>Lays the user's books over the issue lists that the catalog holds. It asks no source.</summary>
internal sealed class Runs(CatalogContext catalog, ReadsAndWishes marks)
{
    /// <summary>So that a library of any size takes little memory.</summary>
    private const int TitlesAtOnce = 200;

    /// <summary>A leap in the numbers that is longer than this is a renumbering or a slip, and no gap.</summary>
    private const int LongestHole = 300;

    /// <summary>The runs that any of some books are in, by title.</summary>
    public IEnumerable<Sequence> Of(IQueryable<BookRow> books) =>
        books
            .Where(row => row.SeriesKey != null)
            .Select(row => row.SeriesKey)
            .Distinct()
            .OrderBy(title => title)
            .ToList()
            .Chunk(TitlesAtOnce)
            .SelectMany(titles =>
                Of(
                    [.. books.Where(row => Enumerable.Contains(titles, row.SeriesKey)).Select(row => row.Id)],
                    [.. titles]
                )
            )
            .DistinctBy(run => run.SeriesId ?? (object)run.Name);

    private List<Sequence> Of(HashSet<long> books, List<string?> titles)
    {
        List<ExternalId> series =
        [
            .. catalog
                .Identities.Where(identity => identity.Kind == IdKind.Series && books.Contains(identity.BookId))
                .Select(identity => identity.Id)
                .Distinct(),
        ];
        var holdings = new Holdings(catalog, marks, titles, series);
        var records = holdings
            .Books.Select(book => book.Series)
            .OfType<SeriesRecord>()
            .Distinct()
            .ToDictionary(record => record.Id);

        // Books of one series may be matched in different databases. The series that most are matched in stands for
        // all.
        var votes = holdings
            .Books.Where(book => book.Series is not null)
            .CountBy(book => book.Series!.Id)
            .ToDictionary();
        var runs = holdings
            .Books.Where(book => book.Row.Status is not BookStatus.Ignored && book.Row.SeriesKey is not null)
            .GroupBy(book =>
                book.Series is null
                    ? null
                    : book
                        .Entry.Ids.Where(votes.ContainsKey)
                        .Prepend(book.Series.Id)
                        .MaxBy(id => (votes[id], id.ToString()))
            )
            .ToList();
        var identified = runs.Where(run => run.Key is not null && run.Any(book => books.Contains(book.Row.Id)))
            .ToList();
        var issues = IssuesOf(identified.ConvertAll(run => run.Key!));
        var known = identified.ConvertAll(run => Of(holdings, records[run.Key!], [.. issues[run.Key!]], [.. run]));
        var placed = known.SelectMany(run => run.Slots).Select(slot => slot.Book?.Id).ToHashSet();
        var unknown = runs.Where(run => run.Key is null)
            .SelectMany(run => run)
            .Where(book => !placed.Contains(book.Row.Id))
            .GroupBy(book => (book.Row.SeriesKey, book.Entry.SeriesYear, book.Entry.Volume))
            .Where(run => run.Any(book => books.Contains(book.Row.Id)))
            .Select(run => new Sequence(run.First().Row.SeriesLabel(), InOrder(OwnSlots(holdings, run))));
        return [.. known.Concat(unknown).OrderBy(run => run.Name, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>Series that need have no book.</summary>
    public List<Sequence> Of(List<ExternalId> series)
    {
        var (issues, records) = (
            IssuesOf(series),
            catalog.SeriesRecords.Where(record => series.Contains(record.Id)).ToList()
        );
        var holdings = new Holdings(catalog, marks, [.. records.Select(record => record.TitleKey)], series);
        return records.ConvertAll(record => Of(holdings, record, [.. issues[record.Id]], []));
    }

    private static List<Slot> InOrder(IEnumerable<Slot> slots) =>
        [
            .. slots
                .OrderBy(slot => (!slot.IsVolume, slot.Entry.Number?.Position ?? double.MaxValue, slot.OnSale))
                .ThenBy(slot => slot.Entry.Number?.Key, StringComparer.Ordinal),
        ];

    private static ListEntry EntryOf(SourceSeries series, IssueNumber? number) =>
        new(series.Name, number) { SeriesYear = series.YearBegan };

    /// <summary>
    /// No database lists a manga's books. Volumes run from the first to the last there is. Chapters are missed only
    /// between those that are owned, since volumes may hold the others.
    /// </summary>
    private static IEnumerable<Slot> Holes(SourceSeries series, List<Slot> own, bool ofVolumes)
    {
        var numbers = own.Where(slot => slot.IsVolume == ofVolumes)
            .Select(slot => slot.Entry.Number)
            .OfType<IssueNumber>()
            .ToList();
        double?[] ends = ofVolumes && numbers.Count > 0 ? [0, series.IssueCount + 1] : [];
        var posts = numbers
            .Select(number => number.Position)
            .Concat(ends)
            .Where(post => post is >= 0 and < int.MaxValue)
            .Select(post => (int)post!)
            .Order()
            .ToList();
        return posts
            .Zip(posts.Skip(1))
            .Where(pair => pair.Second - pair.First is > 1 and <= LongestHole)
            .SelectMany(pair => Enumerable.Range(pair.First + 1, pair.Second - pair.First - 1))
            .Select(IssueNumber.Of)
            .Where(number => !numbers.Exists(owned => owned.Covers(number)))
            .Select(number => new Slot(EntryOf(series, number), null) { IsVolume = ofVolumes });
    }

    private static Sequence Of(Holdings holdings, SeriesRecord record, List<SourceIssue> issues, List<Owned> books)
    {
        var series = record.Series;
        var grain = SourceTraits.GrainOf(record.Source);
        var listed = (grain is Grain.Issue ? issues : []).ConvertAll(issue =>
            holdings.Place(ListEntry.Of(series, issue) with { Format = null }, series.IsCollection) with
            {
                StoreDate = issue.StoreDate,
            }
        );

        // A database may list one number twice, for a reprint or a variant. Owning either is owning that number.
        var owned = listed
            .Where(slot => slot.IsOwned)
            .Select(slot => (slot.Entry.Number, slot.Entry.CoverDate?.Year))
            .ToHashSet();
        listed.RemoveAll(slot =>
            slot is { IsOwned: false, IsRead: false } && owned.Contains((slot.Entry.Number, slot.Entry.CoverDate?.Year))
        );

        var (ids, placed) = (
            issues.Select(issue => issue.Id).ToHashSet(),
            listed.Select(slot => slot.Book?.Id).ToHashSet()
        );
        var own = OwnSlots(
            holdings,
            books.Where(book =>
                grain is not Grain.Issue || (!placed.Contains(book.Row.Id) && !book.Entry.Ids.Any(ids.Contains))
            )
        );
        if (grain is Grain.Issue)
        {
            own = own.ConvertAll(slot => slot with { IsVolume = false });
            listed.RemoveAll(slot =>
                !slot.IsOwned && own.Exists(mine => mine.IsOwned && mine.Entry.Number == slot.Entry.Number)
            );
        }

        return new(
            $"{EntryOf(series, null)}{(series.IsCollection ? $" {series.Format}" : "")}",
            InOrder([
                .. listed,
                .. own,
                .. grain is Grain.Series
                    ? Holes(series, own, ofVolumes: true).Concat(Holes(series, own, ofVolumes: false))
                    : [],
            ])
        )
        {
            SeriesId = record.Id,
            MayBePartial =
                grain is Grain.Issue
                && record.ListedAt is null
                && (series.IssueCount is { } count ? count > issues.Count : listed.TrueForAll(slot => slot.IsOwned)),
        };
    }

    /// <summary>Copies of one number share a slot.</summary>
    private static List<Slot> OwnSlots(Holdings holdings, IEnumerable<Owned> books) =>
        [
            .. books
                .GroupBy(book => (book.Entry.Number, IsVolume: book.Row is { Number: null, Volume: not null }))
                .Select(copies =>
                    holdings.SlotOf(copies.First().Entry, [.. copies]) with
                    {
                        IsVolume = copies.Key.IsVolume,
                    }
                ),
        ];

    private ILookup<ExternalId, SourceIssue> IssuesOf(List<ExternalId> series) =>
        catalog
            .IssueRecords.Where(record => series.Contains(record.SeriesId) && !record.IsGone)
            .Select(record => record.Listed)
            .ToLookup(issue => issue.SeriesId);
}
