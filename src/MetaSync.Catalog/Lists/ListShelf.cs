using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Lists;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Lists;

/// <summary>
/// The user's reading lists. A list is named by its id, its name, or a part of its name that no other has.
/// </summary>
public sealed class ListShelf(CatalogStore store)
{
    /// <param name="ids">Null for all.</param>
    public IReadOnlyList<Sequence> All(IReadOnlyList<long>? ids = null) =>
        store.Read(catalog => All(catalog, new(catalog), ids));

    public Sequence Show(string name) => store.Read(catalog => Resolve(catalog, Find(catalog, name)));

    /// <summary>Its entries gain the ids and dates that the catalog has of them.</summary>
    public ReadingList Export(string name) =>
        store.Read(catalog =>
        {
            var stored = Find(catalog, name);
            var entries = Resolve(catalog, stored).Slots.Select(slot => slot.Entry).ToList();
            var held = new HeldRecords(catalog).Load(entries.SelectMany(entry => entry.IssueIds()));
            return stored.List with
            {
                Entries = entries.ConvertAll(entry =>
                    entry.IssueIds().ToList().Aggregate(entry, (filled, id) => Filled(filled, held, id))
                ),
            };
        });

    /// <summary>
    /// Takes the place of the list that came from the same origin, or has the same UUID or the same entries. Another
    /// list of its name is never replaced: this one gets a number after its name.
    /// </summary>
    /// <returns>The list's id.</returns>
    public long Import(ReadingList list, string origin) =>
        store.Write(catalog =>
        {
            var all = catalog.Lists.ToList();
            var stored = all.Find(each =>
                each.Origin == origin && (IsNamed(each, list.Name) || SharesMost(each.List, list))
            )
                ?? all.Find(each => each.List.Uuid == list.Uuid)
                ?? all.Find(each => IsNamed(each, list.Name) && Essence(each.List) == Essence(list))
                ?? catalog.Lists.Add(new() { List = list }).Entity;
            var others = all.FindAll(each => each != stored);
            var name = Enumerable
                .Range(1, others.Count + 1)
                .Select(count => count == 1 ? list.Name : $"{list.Name} ({count})")
                .First(each => !others.Exists(other => Same(other.List.Name, each)));
            (stored.Origin, stored.List) = (
                origin,
                list with
                {
                    Name = name,
                    Uuid = list.Uuid ?? stored.List.Uuid ?? Guid.NewGuid(),
                }
            );
            catalog.SaveChanges();
            return stored.Id;
        });

    /// <summary>Puts a query's books at the end of a list, which is made if none has that very name.</summary>
    /// <returns>The list's id.</returns>
    public long Add(string name, Query query) =>
        store.Write(catalog =>
        {
            var books = catalog.Where(query).InOrder(query).Select(row => row.Id).ToList() is [_, ..] found
                ? found
                : throw Decisions.NoSuchBook();
            var stored = Exactly([.. catalog.Lists], name)
                ?? catalog.Lists.Add(new() { List = new(Named(name), []) { Uuid = Guid.NewGuid() } }).Entity;
            var listed = Resolve(catalog, stored).Slots.Select(slot => slot.Book?.Id ?? 0);
            var entries = Holdings
                .Load(catalog, [.. books.Except(listed)])
                .Select(book =>
                    book.IsVolume ? book.Entry with { Format = book.Series?.Series.Format ?? "Volume" } : book.Entry
                );
            stored.List = stored.List with { Entries = [.. stored.List.Entries, .. entries] };
            catalog.SaveChanges();
            return stored.Id;
        });

    /// <returns>Its name.</returns>
    public string Remove(string name) =>
        store.Write(catalog => catalog.Lists.Remove(Find(catalog, name)).Entity.List.Name);

    internal static List<Sequence> All(CatalogContext catalog, ReadsAndWishes marks, IReadOnlyList<long>? ids = null) =>
        [
            .. catalog
                .Lists.Where(list => ids == null || ids.Contains(list.Id))
                .ToList()
                .Select(list => Resolve(catalog, list, marks))
                .OrderBy(list => list.Name, NaturalOrder.Instance),
        ];

    private static Sequence Resolve(CatalogContext catalog, StoredList stored, ReadsAndWishes? marks = null) =>
        new(stored.List.Name, Holdings.Find(catalog, stored.List.Entries, marks)) { ListId = stored.Id };

    private static ListEntry Filled(ListEntry entry, HeldRecords held, Core.Values.ExternalId id) =>
        held.WithSeries(id) is var (series, issue)
            ? entry.FilledFrom(
                new(series.Name, issue.Number)
                {
                    SeriesYear = series.YearBegan,
                    CoverDate = issue.CoverDate,
                    Ids = [series.Id],
                }
            )
            : entry;

    private static string Named(string name) =>
        name.Trim() is { Length: > 0 } tidy ? tidy : throw new UsageException("A list needs a name.");

    private static string Essence(ReadingList list) => string.Join('\n', list.Entries);

    /// <summary>A path may have been used again for quite another list.</summary>
    private static bool SharesMost(ReadingList old, ReadingList list) =>
        old.Entries.IntersectBy(list.Entries.Select(entry => $"{entry}"), entry => $"{entry}").Count() * 2
        > old.Entries.Count;

    private static bool Same(string name, string other) => Folding.Fold(name.Trim()) == Folding.Fold(other.Trim());

    /// <summary>Under that name, or with the number that was put after it.</summary>
    private static bool IsNamed(StoredList stored, string name) =>
        Same(stored.List.Name, name) || stored.List.Name.StartsWith($"{name} (", StringComparison.Ordinal);

    private static StoredList? Exactly(List<StoredList> all, string name) =>
        all.Find(stored => stored.Id == name.AsInteger()) ?? all.Find(stored => Same(stored.List.Name, name));

    private static StoredList Find(CatalogContext catalog, string name)
    {
        var all = catalog.Lists.ToList();
        return Exactly(all, name)
            ?? all.FindAll(stored =>
                name.Trim() is not ""
                && Folding.Fold(stored.List.Name).Contains(Folding.Fold(name.Trim()), StringComparison.Ordinal)
            ) switch
            {
                [var only] => only,
                [] => throw new UsageException($"There is no list \"{name}\". `metasync lists` shows those there are."),
                var several => throw new UsageException(
                    $"{several.Count.Of("list")} have \"{name}\" in their names. "
                        + "Give the id that `metasync lists` shows."
                ),
            };
    }
}
