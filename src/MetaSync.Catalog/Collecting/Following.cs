using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>The series whose new issues the user wants to hear of. A sync lists them, and keeps them current.</summary>
public sealed class Following(CatalogStore store)
{
    public IReadOnlyList<AccountItem> List() =>
        store.Read(catalog =>
        {
            var held = new HeldRecords(catalog).Load(Series(catalog));
            return Rows(catalog)
                .Where(row => row.IsWanted)
                .AsEnumerable()
                .Select(row => row.Item with { Label = held.Label(row.Id) ?? row.Item.Label })
                .OrderBy(item => item.Label, StringComparer.OrdinalIgnoreCase)
                .ToList();
        });

    /// <summary>The series that a query's books are matched in.</summary>
    public IReadOnlyList<ExternalId> SeriesOf(Query query) =>
        store.Read(catalog =>
        {
            var rows = catalog.Where(query);
            var series = catalog
                .Books.Where(book => book.SeriesId != null && rows.Any(row => row.Id == book.Id))
                .Select(book => book.SeriesId!)
                .Distinct()
                .ToList();
            return series.FindAll(id => !id.IsProvisional) is [_, ..] found ? found
                : rows.Any()
                    ? throw new UsageException(
                        "None of those books is identified yet. Run `metasync sync`, or give a series' id."
                    )
                : throw Decisions.NoSuchBook();
        });

    /// <summary>
    /// A series is followed under its id at Metron where that is known, since only Metron has a pull list.
    /// </summary>
    /// <returns>Those that were not so already.</returns>
    public IReadOnlyList<ExternalId> Set(IReadOnlyList<ExternalId> series, bool isFollowed) =>
        store.Write(catalog =>
        {
            var (rows, changed) = (Rows(catalog).ToDictionary(row => row.Id), new List<ExternalId>());
            foreach (var cluster in LinkStore.Clusters(catalog, series))
            {
                var id = cluster.Ids.Prepend(cluster.Start).FirstOrDefault(rows.ContainsKey)
                    ?? cluster.In(SourceNames.Metron)
                    ?? cluster.Start;
                if (isFollowed && !rows.ContainsKey(id))
                {
                    var label = catalog.SeriesRecords.Find(id)?.Series.ToString() ?? $"{id}";
                    rows[id] = catalog
                        .AccountItems.Add(
                            new()
                            {
                                Id = id,
                                List = AccountList.PullList,
                                Item = new(id, label),
                            }
                        )
                        .Entity;
                }

                if (rows.TryGetValue(id, out var row) && row.IsWanted != isFollowed)
                {
                    row.IsWanted = isFollowed;
                    changed.Add(id);
                }
            }

            catalog.AccountItems.RemoveRange(rows.Values.Where(row => row is { IsWanted: false, WasThere: false }));
            return changed;
        });

    /// <summary>Follows series, and lists their issues. A source that stops leaves that to the next sync.</summary>
    /// <returns>Those that were not followed already.</returns>
    /// <exception cref="UsageException">A database does not have some, which are then not followed.</exception>
    public async Task<IReadOnlyList<ExternalId>> FollowAsync(
        IReadOnlyList<ExternalId> series,
        SourceSet sources,
        CancellationToken token
    )
    {
        var added = Set(series, isFollowed: true);
        await new MirrorKeeper(store, sources).ListAsync(added, token);
        if (
            store.Read(catalog => added.Where(new HeldRecords(catalog).Load(added).IsUnknown).ToList())
            is [_, ..] unknown
        )
        {
            Set(unknown, isFollowed: false);
            throw new UsageException(
                $"Nothing was found for {string.Join(", ", unknown)}. `metasync search TITLE` shows the ids there are."
            );
        }

        return added;
    }

    internal static List<ExternalId> Series(CatalogContext catalog) =>
        [.. Rows(catalog).Where(row => row.IsWanted).Select(row => row.Id)];

    private static IQueryable<AccountRow> Rows(CatalogContext catalog) =>
        catalog.AccountItems.Where(row => row.List == AccountList.PullList);
}
