using MetaSync.Catalog.Lists;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;

namespace MetaSync.Catalog.Collecting;

/// <param name="Missing">In the run's order.</param>
public sealed record Gaps(Sequence Run, IReadOnlyList<Slot> Missing);

/// <summary>Tells what to read and to buy next, from what the catalog holds. It asks no source.</summary>
public sealed class Advisor(CatalogStore store, TimeProvider clock)
{
    public DateOnly Today => DateOnly.FromDateTime(clock.GetLocalNow().DateTime);

    /// <summary>Every identified run of a query's books, with its issues that are on sale and not owned.</summary>
    /// <param name="onlyInside">Whether those before the first and after the last that is owned are left out.</param>
    public IReadOnlyList<Gaps> Gaps(Query query, bool onlyInside = false) =>
        store.Read(catalog =>
            new Runs(catalog, new(catalog))
                .Of(BooksOf(catalog, query))
                .Where(run => run.SeriesId is not null)
                .Select(run => new Gaps(
                    run,
                    [
                        .. (onlyInside ? Inside(run.Slots) : run.Slots).Where(slot =>
                            !slot.IsOwned && !(slot.OnSale > Today)
                        ),
                    ]
                ))
                .ToList()
        );

    /// <summary>The issues of the followed series that went on sale lately or are still to come, by day.</summary>
    public IReadOnlyList<Slot> Upcoming(int daysBack) =>
        store.Read(catalog =>
            new Runs(catalog, new(catalog))
                .Of(Following.Series(catalog))
                .SelectMany(run => run.Slots)
                .Where(slot => slot.OnSale?.DayNumber >= Today.DayNumber - daysBack)
                .OrderBy(slot => slot.OnSale)
                .ThenBy(slot => slot.Entry.Series, StringComparer.OrdinalIgnoreCase)
                .ToList()
        );

    /// <summary>
    /// For each run and list that is begun and holds any of a query's books. The one last read in is first.
    /// </summary>
    public IReadOnlyList<(Sequence In, Slot Next)> Next(Query query) =>
        store.Read(catalog =>
        {
            var (holdings, books) = (new Holdings(catalog), BooksOf(catalog, query));
            var lists = ListShelf
                .All(catalog, holdings)
                .Where(list => query.Terms.Count == 0 || list.Slots.Any(slot => books.Contains(slot.Book?.Id ?? 0)));
            return new Runs(catalog, holdings)
                .Of(books)
                .Concat(lists)
                .Select(sequence => (In: sequence, Next: sequence.Next(Today)))
                .Where(each => each.Next is not null)
                .OrderByDescending(each => each.In.TouchedAt)
                .Select(each => (each.In, each.Next!))
                .ToList();
        });

    private static HashSet<long> BooksOf(CatalogContext catalog, Query query) =>
        [.. catalog.Where(query).Select(row => row.Id)];

    private static IEnumerable<Slot> Inside(IReadOnlyList<Slot> slots) =>
        slots.SkipWhile(slot => !slot.IsOwned).Reverse().SkipWhile(slot => !slot.IsOwned).Reverse();
}
