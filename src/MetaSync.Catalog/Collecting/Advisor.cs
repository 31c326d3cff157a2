using MetaSync.Catalog.Lists;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <param name="MayBePartial">True where the catalog may hold only part of the series' issue list.</param>
/// <param name="Missing">In the run's order.</param>
public sealed record Gaps(
    string Name,
    ExternalId SeriesId,
    int Owned,
    int Issues,
    bool MayBePartial,
    IReadOnlyList<Slot> Missing
);

/// <param name="List">The list's name; null for a run.</param>
/// <param name="Read">How many of the run's or list's issues are read.</param>
public sealed record NextUp(Slot Slot, string? List, int Read, int Issues, DateTimeOffset? TouchedAt);

/// <summary>Tells what to read and to buy next, from what the catalog holds. It asks no source.</summary>
public sealed class Advisor(CatalogStore store, TimeProvider clock)
{
    /// <summary>How long an issue usually counts as new.</summary>
    public const int DaysNew = 30;

    public DateOnly Today => DateOnly.FromDateTime(clock.GetLocalNow().DateTime);

    /// <summary>Every identified run of a query's books, with its issues that are on sale and not owned.</summary>
    /// <param name="onlyInside">Whether those before the first and after the last that is owned are left out.</param>
    public IEnumerable<Gaps> Gaps(Query query, bool onlyInside = false)
    {
        using var catalog = store.Connect(tracking: false);
        var identified = catalog
            .Where(query)
            .Where(row => catalog.Identities.Any(identity => identity.BookId == row.Id));
        foreach (var run in new Runs(catalog, new(catalog)).Of(identified).Where(run => run.SeriesId is not null))
        {
            var missing = (onlyInside ? Inside(run.Slots) : run.Slots).Where(slot =>
                !slot.IsOwned && !(slot.OnSale > Today)
            );
            yield return new(
                run.Name,
                run.SeriesId!,
                run.Slots.Count(slot => slot.IsOwned),
                run.Slots.Count,
                run.MayBePartial,
                [.. missing]
            );
        }
    }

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
    public IReadOnlyList<NextUp> Next(Query query) =>
        store.Read(catalog =>
        {
            var (marks, books) = (
                new ReadsAndWishes(catalog),
                query.Terms.Count == 0 ? null : catalog.Where(query).Select(row => row.Id).ToHashSet()
            );
            var lists = ListShelf
                .All(catalog, marks)
                .Where(list => books is null || list.Slots.Any(slot => books.Contains(slot.Book?.Id ?? 0)));
            var begun = BegunTitles(catalog, marks);
            return new Runs(catalog, marks)
                .Of(catalog.Where(query).Where(row => begun.Contains(row.SeriesKey)))
                .Concat(lists)
                .Select(each =>
                    each.Next(Today) is { } next
                        ? new NextUp(
                            next,
                            each.ListId is null ? null : each.Name,
                            each.Slots.Count(slot => slot.IsRead),
                            each.Slots.Count,
                            each.TouchedAt
                        )
                        : null
                )
                .OfType<NextUp>()
                .OrderByDescending(next => next.TouchedAt)
                .ToList();
        });

    /// <summary>A series is begun also by a read of an issue that has no file.</summary>
    private static List<string?> BegunTitles(CatalogContext catalog, ReadsAndWishes marks)
    {
        var read = marks.OfIssue.Select(reads => reads.Key).ToList();
        var series = catalog.IssueRecords.Where(record => read.Contains(record.Id)).Select(record => record.SeriesId);
        var books = catalog
            .PageMarks.Select(mark => mark.BookId)
            .Union(
                catalog.Identities.Where(identity => series.Contains(identity.Id)).Select(identity => identity.BookId)
            );
        return
        [
            .. catalog.Rows.Where(row => row.Read || books.Contains(row.Id)).Select(row => row.SeriesKey).Distinct(),
        ];
    }

    private static IEnumerable<Slot> Inside(IReadOnlyList<Slot> slots) =>
        slots.SkipWhile(slot => !slot.IsOwned).Reverse().SkipWhile(slot => !slot.IsOwned).Reverse();
}
