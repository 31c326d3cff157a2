using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>
/// Compares the account's lists with the catalog. Each plan reads its list anew, and may throw a
/// <see cref="Core.Sources.SourceException"/>.
/// </summary>
public sealed class AccountPlanner(CatalogStore store, IScrobbler tracker)
{
    /// <summary>Nothing is ever taken out of the collection, since an item's reads would go with it.</summary>
    public async Task<AccountPlan> PlanCollectionAsync(Query query, CancellationToken token)
    {
        var theirs = await tracker.ListAsync(AccountList.Collection, token);
        return store.Read(catalog =>
        {
            var (owned, withoutId) = Owned(catalog, query);
            var held = Rows(catalog, AccountList.Collection);
            return new AccountPlan(
                AccountList.Collection,
                [
                    .. Each(AccountAction.Add, owned.ExceptBy(theirs.Items.Select(item => item.Id), item => item.Id)),
                    .. Each(AccountAction.Take, theirs.Items.Where(item => !held.ContainsKey(item.Id))),
                    .. Each(AccountAction.Drop, Vanished(held.Values, theirs)),
                ]
            )
            {
                WithoutId = withoutId,
                Theirs = theirs.Items,
            };
        });
    }

    /// <summary>Whichever side has changed since the last exchange wins.</summary>
    public async Task<AccountPlan> PlanPullListAsync(CancellationToken token)
    {
        var theirs = await tracker.ListAsync(AccountList.PullList, token);
        return store.Read(catalog =>
        {
            var rows = Rows(catalog, AccountList.PullList);
            var there = theirs.Items.Select(item => item.Id).ToHashSet();
            var fresh = rows.Values.Where(row => row is { IsWanted: true, WasThere: false }).ToList();
            var wanted = fresh
                .Zip(Addressed(catalog, fresh.Select(row => row.Id)), (row, id) =>
                    id is null ? null : row.Item with { Id = id }
                )
                .ToList();
            return new AccountPlan(
                AccountList.PullList,
                [
                    .. Each(AccountAction.Add, wanted.OfType<AccountItem>().Where(item => !there.Contains(item.Id))),
                    .. Each(
                        AccountAction.Remove,
                        theirs.Items.Where(item => rows.GetValueOrDefault(item.Id) is { IsWanted: false })
                    ),
                    .. Each(AccountAction.Take, theirs.Items.Where(item => !rows.ContainsKey(item.Id))),
                    .. Each(AccountAction.Drop, Vanished(rows.Values.Where(row => row.IsWanted), theirs)),
                ]
            )
            {
                WithoutId = wanted.Count(item => item is null),
                Theirs = theirs.Items,
            };
        });
    }

    /// <param name="wanted">Issues to wish for, by their ids in any database.</param>
    /// <param name="unwanted">Issues to wish for no longer.</param>
    public async Task<AccountPlan> PlanWishListAsync(
        IReadOnlyList<(ExternalId Id, string? Label)> wanted,
        IReadOnlyList<ExternalId> unwanted,
        CancellationToken token
    )
    {
        var theirs = await tracker.ListAsync(AccountList.WishList, token);
        return store.Read(catalog =>
        {
            var (rows, there) = (Rows(catalog, AccountList.WishList), theirs.Items.Select(item => item.Id).ToHashSet());
            var owned = Owned(catalog, Query.All).Items.Select(item => item.Id).ToHashSet();
            var dropped = Addressed(catalog, unwanted).ToHashSet();
            var held = new HeldRecords(catalog).Load(wanted.Where(wish => wish.Label is null).Select(wish => wish.Id));
            var wishes = wanted
                .Zip(Addressed(catalog, wanted.Select(wish => wish.Id)), (wish, id) =>
                    id is null ? null : new AccountItem(id, wish.Label ?? held.Label(wish.Id) ?? $"{id}")
                )
                .OfType<AccountItem>()
                .ToList();
            var standing = theirs
                .Items.Where(item => !dropped.Contains(item.Id))
                .ToLookup(item => owned.Contains(item.Id));
            return new AccountPlan(
                AccountList.WishList,
                [
                    .. Each(AccountAction.Add, wishes.Where(item => !there.Contains(item.Id))),
                    .. Each(AccountAction.Remove, theirs.Items.Where(item => dropped.Contains(item.Id))),
                    .. Each(AccountAction.Acquire, standing[true]),
                    .. Each(AccountAction.Take, standing[false].Where(item => !rows.ContainsKey(item.Id))),
                    .. Each(AccountAction.Drop, Vanished(rows.Values, theirs)),
                ]
            )
            {
                WithoutId = wanted.Count - wishes.Count,
                Theirs = theirs.Items,
            };
        });
    }

    private static IEnumerable<AccountChange> Each(AccountAction action, IEnumerable<AccountItem> items) =>
        items.DistinctBy(item => item.Id).Select(item => new AccountChange(action, item));

    private static Dictionary<ExternalId, AccountRow> Rows(CatalogContext catalog, AccountList list) =>
        catalog.AccountItems.Where(row => row.List == list).ToDictionary(row => row.Id);

    private static IEnumerable<AccountItem> Vanished(IEnumerable<AccountRow> rows, AccountItems theirs) =>
        rows.Where(row => row.WasThere && theirs.IsWhole)
            .Select(row => row.Item)
            .ExceptBy(theirs.Items.Select(item => item.Id), item => item.Id);

    private List<ExternalId?> Addressed(CatalogContext catalog, IEnumerable<ExternalId> ids) =>
        LinkStore
            .Clusters(catalog, [.. ids])
            .ConvertAll(cluster =>
                cluster.Start.Source == tracker.Name ? cluster.Start
                : cluster.NeedsTheUser ? null
                : cluster.In(tracker.Name)
            );

    private (List<AccountItem> Items, int WithoutId) Owned(CatalogContext catalog, Query query)
    {
        var rows = catalog
            .Where(query)
            .Where(row =>
                row.Status != BookStatus.Missing
                && row.Status != BookStatus.Ignored
                && row.Status != BookStatus.Unreadable
            )
            .InOrder(query)
            .ToList();
        var addresses = new AddressBook(catalog, tracker.Name, rows.Select(row => new Subject(row.Id)));
        var items = rows.ConvertAll(row =>
            addresses.Of(new(row.Id)).Id is { } id ? new AccountItem(id, row.Label()) : null
        );
        return (
            [.. items.OfType<AccountItem>()],
            rows.Zip(items).Count(each => each is { First.Kind: LibraryKind.Comics, Second: null })
        );
    }
}
