using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Formats;

namespace MetaSync.Catalog.Serving;

/// <summary>A book in a list, with what a client needs to open it.</summary>
/// <param name="Version">Changes when its pages do.</param>
public sealed record ShelfEntry(
    BookRow Row,
    ReadingPlace? Progress,
    BookFormat? Format,
    bool IsProse,
    string Version,
    DateTimeOffset Modified
)
{
    public bool IsReadable => !Library.Unreadable.Contains(Row.Status) && Row.Pages > 0;
}

/// <param name="FirstBook">The id of one of its books, which stands for it.</param>
public sealed record ShelfSeries(long FirstBook, string Name, int? Year, int Books, int Read);

/// <summary>The catalog a page of a list at a time, for clients. It changes nothing and opens no file.</summary>
public sealed class Library(CatalogStore store)
{
    internal static readonly BookStatus[] Unreadable =
    [
        BookStatus.Missing,
        BookStatus.Unavailable,
        BookStatus.Unreadable,
    ];

    private const int MostBegun = 60;

    public static Query Readable { get; } = new([new Term.Negation(new Term.WithStatus(Unreadable))], []);

    /// <param name="series">The id of a book, to have only those of its series.</param>
    public Paged<ShelfEntry> Books(Query query, Paging paging, long? series = null) =>
        store.Read(catalog =>
        {
            var rows = series is null ? catalog.Where(query) : Siblings(catalog, catalog.Where(query), series.Value);
            var ids = paging.Of(rows.InOrder(query).Select(row => row.Id));
            return ids.With(Entries(catalog, ids.Items));
        });

    public Paged<ShelfSeries> Series(Query query, Paging paging) =>
        store.Read(catalog =>
        {
            var page = paging.Of(
                catalog
                    .Where(query)
                    .Where(row => row.SeriesKey != null)
                    .GroupBy(row => new { row.SeriesKey, row.SeriesYear })
                    .OrderBy(group => group.Key.SeriesKey)
                    .ThenBy(group => group.Key.SeriesYear)
                    .Select(group => new
                    {
                        First = group.Min(row => row.Id),
                        Books = group.Count(),
                        Read = group.Count(row => row.Read),
                    })
            );
            var firsts = page.Items.Select(each => each.First).ToList();
            return page.With(
                page.Items.Join(
                    catalog.Rows.Where(row => firsts.Contains(row.Id)).ToList(),
                    each => each.First,
                    row => row.Id,
                    (each, row) => new ShelfSeries(row.Id, row.Series!, row.SeriesYear, each.Books, each.Read)
                )
            );
        });

    /// <summary>All that is shown of each.</summary>
    public IReadOnlyDictionary<long, BookMetadata> Describe(IReadOnlyList<long> books) =>
        store.Read(catalog =>
            BookLoader
                .Load(catalog, books, withRecords: true)
                .ToDictionary(facts => facts.Book.Id, facts => facts.Merge().Shown)
        );

    public ShelfEntry? Find(long book) => Of([book]) is [var only] ? only : null;

    /// <summary>In the order given, less those that are gone.</summary>
    public IReadOnlyList<ShelfEntry> Of(IReadOnlyList<long> books) => store.Read(catalog => Entries(catalog, books));

    /// <summary>
    /// The books that are open, and those that follow ones just finished. The one last read in is first.
    /// </summary>
    public IReadOnlyList<ShelfEntry> ToContinue() =>
        store.Read(catalog =>
        {
            var marks = catalog
                .PageMarks.Where(mark => mark.Kind == MarkKind.Progress)
                .OrderByDescending(mark => mark.At)
                .ThenByDescending(mark => mark.Id)
                .Take(MostBegun)
                .ToList();
            var entries = Entries(catalog, [.. marks.Select(mark => mark.BookId).Distinct()]);
            var finished = entries
                .Where(entry => entry.Progress is { IsFinished: true })
                .DistinctBy(entry => (entry.Row.SeriesKey, entry.Row.SeriesYear))
                .Take(MostBegun / 6)
                .ToHashSet();
            var ids = entries.Select(entry =>
                entry.Progress is { IsFinished: false } ? entry.Row.Id
                : finished.Contains(entry) ? After(catalog, entry.Row.Id, onlyUnread: true)
                : null
            );
            return Entries(catalog, [.. ids.OfType<long>().Distinct()]).FindAll(entry => entry.IsReadable);
        });

    /// <summary>The next of its series that can be read.</summary>
    public ShelfEntry? After(long book) =>
        store.Read(catalog => After(catalog, book, onlyUnread: false)) is { } next ? Find(next) : null;

    private static long? After(CatalogContext catalog, long book, bool onlyUnread) =>
        Siblings(catalog, catalog.Where(Readable), book)
            .InOrder(Query.All)
            .Select(row => new { row.Id, row.Read })
            .AsEnumerable()
            .SkipWhile(row => row.Id != book)
            .Skip(1)
            .FirstOrDefault(row => !onlyUnread || !row.Read)
            ?.Id;

    private static IQueryable<BookRow> Siblings(CatalogContext catalog, IQueryable<BookRow> rows, long book) =>
        catalog.Rows.Where(row => row.Id == book).Select(row => new { row.SeriesKey, row.SeriesYear }).FirstOrDefault()
            is { SeriesKey: not null } series
            ? rows.Where(row => row.SeriesKey == series.SeriesKey && row.SeriesYear == series.SeriesYear)
            : rows.Where(row => row.Id == book);

    private static List<ShelfEntry> Entries(CatalogContext catalog, IReadOnlyList<long> ids)
    {
        var rows = catalog.Rows.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
        var marks = catalog
            .PageMarks.Where(mark => ids.Contains(mark.BookId) && mark.Kind == MarkKind.Progress)
            .ToLookup(mark => mark.BookId);
        var files = OpenBook.BestFiles(catalog, ids);
        return
        [
            .. from row in ids.Select(rows.GetValueOrDefault).OfType<BookRow>()
            let mark = marks[row.Id].MaxBy(each => each.At)
            let file = files.GetValueOrDefault(row.Id)
            select new ShelfEntry(
                row,
                mark is null ? null : new(mark.Page, mark.Pages, mark.IsFinished, mark.At),
                file?.Format,
                file?.IsProse ?? false,
                file?.Version ?? "",
                new(file?.Modified ?? 0, TimeSpan.Zero)
            ),
        ];
    }
}
