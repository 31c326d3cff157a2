using System.Globalization;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Reading;

public sealed record Tally(string Label, int Count);

/// <summary>A library and its reading in figures.</summary>
/// <param name="Begun">The books that are open at some page.</param>
/// <param name="Reads">Rereads included, and reads of issues that have no file.</param>
public sealed record Statistics(int Books, int Read, int Begun, int Reads, int Rereads, long PagesRead)
{
    private const int Months = 12;
    private const int Leaders = 10;

    /// <summary>The last twelve, the empty ones too.</summary>
    public required IReadOnlyList<Tally> ReadsByMonth { get; init; }

    public required IReadOnlyList<Tally> ReadsByYear { get; init; }

    public required IReadOnlyList<Tally> ReadsBySeries { get; init; }

    public required IReadOnlyList<Tally> BooksByPublisher { get; init; }

    public required IReadOnlyList<Tally> BooksByDecade { get; init; }

    public required IReadOnlyList<Tally> BooksByRating { get; init; }

    /// <param name="clock">Months are those of its zone.</param>
    public static Statistics Of(CatalogStore store, Query query, TimeProvider clock) =>
        store.Read(catalog =>
        {
            var owned = catalog
                .Where(query)
                .Where(row => row.Status != BookStatus.Missing)
                .Select(row => new
                {
                    row.Id,
                    row.Read,
                    row.Publisher,
                    row.Year,
                    row.Rating,
                })
                .ToList();
            var reads = ReadHistory.Of(catalog, query);
            var ids = reads.ConvertAll(each => each.Subject.BookId ?? 0);
            var books = catalog
                .Rows.Where(row => ids.Contains(row.Id))
                .Select(row => new BookRow
                {
                    Id = row.Id,
                    Series = row.Series,
                    SeriesYear = row.SeriesYear,
                    Pages = row.Pages,
                })
                .ToDictionary(row => row.Id);
            var readBooks = reads
                .Select(each => books.GetValueOrDefault(each.Subject.BookId ?? 0))
                .OfType<BookRow>()
                .ToList();
            var days = reads
                .Select(each => each.Read.At)
                .OfType<DateTimeOffset>()
                .Select(at => TimeZoneInfo.ConvertTime(at, clock.LocalTimeZone))
                .ToList();
            var open = catalog
                .PageMarks.Where(mark => mark.Kind == MarkKind.Progress && !mark.IsFinished)
                .Select(mark => mark.BookId)
                .ToHashSet();
            var byMonth = days.CountBy(Month).ToDictionary();
            return new Statistics(
                owned.Count,
                owned.Count(row => row.Read),
                owned.Count(row => open.Contains(row.Id)),
                reads.Count,
                reads.Count - reads.DistinctBy(each => each.Subject).Count(),
                readBooks.Sum(row => (long)(row.Pages ?? 0))
            )
            {
                ReadsByMonth =
                [
                    .. Enumerable
                        .Range(1 - Months, Months)
                        .Select(ago => Month(clock.GetLocalNow().AddMonths(ago)))
                        .Select(month => new Tally(month, byMonth.GetValueOrDefault(month))),
                ],
                ReadsByYear = InOrder(days.Select(day => (int?)day.Year), year => $"{year}"),
                ReadsBySeries = Most(readBooks.Select(row => row.SeriesLabel())),
                BooksByPublisher = Most(owned.Select(row => row.Publisher)),
                BooksByDecade = InOrder(owned.Select(row => row.Year / 10 * 10), decade => $"{decade}s"),
                BooksByRating = InOrder(owned.Select(row => row.Rating), stars => $"{stars}"),
            };
        });

    private static string Month(DateTimeOffset day) => day.ToString("yyyy-MM", CultureInfo.InvariantCulture);

    private static List<Tally> InOrder(IEnumerable<int?> values, Func<int, string> label) =>
        [
            .. values
                .OfType<int>()
                .CountBy(value => value)
                .OrderBy(each => each.Key)
                .Select(each => new Tally(label(each.Key), each.Value)),
        ];

    private static List<Tally> Most(IEnumerable<string?> names) =>
        [
            .. names
                .OfType<string>()
                .Where(name => name.Length > 0)
                .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
                .OrderByDescending(each => each.Value)
                .ThenBy(each => each.Key, StringComparer.OrdinalIgnoreCase)
                .Take(Leaders)
                .Select(each => new Tally(each.Key, each.Value)),
        ];
}
