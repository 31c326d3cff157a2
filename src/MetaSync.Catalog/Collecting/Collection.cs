using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>What is known of the account's collection. Its reads are kept as reads, and not here.</summary>
internal static class Collection
{
    public static AccountItem? Find(CatalogContext catalog, ExternalId issue) =>
        Rows(catalog, [issue]).Select(row => row.Item).FirstOrDefault();

    /// <param name="knowsFormat">False for items that do not say how they are owned.</param>
    /// <returns>How many have another rating now.</returns>
    public static int Keep(CatalogContext catalog, IReadOnlyList<AccountItem> items, bool knowsFormat)
    {
        var held = Rows(catalog, [.. items.Select(item => item.Id)]).ToDictionary(row => row.Id);
        var rated = new List<ExternalId>();
        foreach (var item in items.DistinctBy(item => item.Id))
        {
            var row = held.GetValueOrDefault(item.Id);
            var kept = item with { Reads = [], IsInPrint = knowsFormat ? item.IsInPrint : row?.Item.IsInPrint is true };
            rated.AddRange(row?.Item.Rating == item.Rating ? [] : [item.Id]);
            row ??= catalog
                .AccountItems.Add(
                    new()
                    {
                        Id = item.Id,
                        List = AccountList.Collection,
                        Item = kept,
                        IsWanted = true,
                        WasThere = true,
                    }
                )
                .Entity;
            row.Item = CatalogJson.Write(kept) == CatalogJson.Write(row.Item) ? row.Item : kept;
        }

        Projection.Rebuild(catalog, LinkStore.BooksWith(catalog, rated));
        return rated.Count;
    }

    public static void Forget(CatalogContext catalog, List<ExternalId> issues)
    {
        var rows = Rows(catalog, issues).ToList();
        catalog.AccountItems.RemoveRange(rows);
        Projection.Rebuild(
            catalog,
            LinkStore.BooksWith(catalog, [.. rows.Where(row => row.Item.Rating is not null).Select(row => row.Id)])
        );
    }

    /// <summary>The series that some issues are in. Null if that of any is unknown.</summary>
    public static List<ExternalId>? SeriesOf(CatalogContext catalog, List<ExternalId> issues)
    {
        var held = catalog
            .IssueRecords.Where(record => issues.Contains(record.Id))
            .Select(record => new { record.Id, record.SeriesId })
            .ToDictionary(record => record.Id, record => record.SeriesId);
        var series = issues.ConvertAll(issue => held.GetValueOrDefault(issue) ?? Find(catalog, issue)?.SeriesId);
        return series.TrueForAll(id => id is { IsProvisional: false })
            ? [.. series.OfType<ExternalId>().Distinct()]
            : null;
    }

    private static IQueryable<AccountRow> Rows(CatalogContext catalog, List<ExternalId> issues) =>
        catalog.AccountItems.Where(row => row.List == AccountList.Collection && issues.Contains(row.Id));
}
