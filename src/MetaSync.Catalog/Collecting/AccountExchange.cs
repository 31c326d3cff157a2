using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>
/// Applies an <see cref="AccountPlan"/>. Each request is safe to repeat and is committed as it is answered, so after
/// a stop the next plan holds just what is left.
/// </summary>
public sealed class AccountExchange(CatalogStore store, TrackerSession session)
{
    private IScrobbler Tracker => (IScrobbler)session.Tracker;

    /// <summary>The reads and ratings that came with a collection.</summary>
    public ImportReport? Imported { get; private set; }

    /// <summary>A tracker that stops says why in its <see cref="Syncing.ServiceSession.Stop"/>.</summary>
    public async Task<AccountReport> ApplyAsync(AccountPlan plan, CancellationToken token)
    {
        var (changed, failed) = (0, 0);
        var sent = plan.Changes.Where(change => change.IsSent).ToList();
        await session.InTurnAsync(
            store,
            async () =>
            {
                TakeIn(plan);
                changed = plan.Changes.Count - sent.Count;
                foreach (var (index, change) in sent.Index())
                {
                    session.Report(Stage.Sending, index, sent.Count, sent.Count - index);
                    try
                    {
                        await SendAsync(plan.List, change, token);
                        changed++;
                    }
                    catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Failed)
                    {
                        session.Observer.Warn(change.Item.Label, refusal.Message.TrimEnd('.'));
                        failed++;
                    }
                }
            },
            token
        );
        return new(changed, failed);
    }

    private static void Hold(CatalogContext catalog, AccountList list, AccountItem item)
    {
        var row = catalog.AccountItems.Find(item.Id, list)
            ?? catalog
                .AccountItems.Add(
                    new()
                    {
                        Id = item.Id,
                        List = list,
                        Item = item,
                        IsWanted = true,
                    }
                )
                .Entity;
        (row.Item, row.WasThere) = (item, true);
    }

    private static void Forget(CatalogContext catalog, AccountList list, List<ExternalId> ids) =>
        catalog.AccountItems.RemoveRange(catalog.AccountItems.Where(row => row.List == list && ids.Contains(row.Id)));

    private void TakeIn(AccountPlan plan)
    {
        List<ExternalId> dropped =
        [
            .. plan.Changes.Where(change => change.Action is AccountAction.Drop).Select(change => change.Item.Id),
        ];
        if (plan.List is AccountList.Collection)
        {
            Imported = new CollectionImport(store, session).Take(plan.Theirs);
            store.Write(catalog => Collection.Forget(catalog, dropped));
            return;
        }

        store.Write(catalog =>
        {
            var there = plan.Theirs.Select(item => item.Id).ToList();
            Forget(catalog, plan.List, dropped);
            catalog.AccountItems.RemoveRange(
                catalog.AccountItems.Where(row => row.List == plan.List && !row.IsWanted && !there.Contains(row.Id))
            );
            plan.Theirs.DistinctBy(item => item.Id).ToList().ForEach(item => Hold(catalog, plan.List, item));
        });
    }

    private async Task SendAsync(AccountList list, AccountChange change, CancellationToken token)
    {
        var item = change.Item;
        if (change.Action is AccountAction.Acquire || list is AccountList.Collection)
        {
            // Acquiring would collect it too, but as a printed copy.
            var collected = await Tracker.AddAsync(AccountList.Collection, item, token);
            store.Write(catalog => Collection.Keep(catalog, [collected], knowsFormat: true));
        }

        if (change.Action is not AccountAction.Add)
        {
            await (
                change.Action is AccountAction.Acquire
                    ? Tracker.AcquireAsync(item, token)
                    : Tracker.RemoveAsync(list, item, token)
            );
            store.Write(catalog => Forget(catalog, list, [item.Id]));
        }
        else if (list is not AccountList.Collection)
        {
            var added = await Tracker.AddAsync(list, item, token);
            store.Write(catalog =>
            {
                // A series that was followed under another database's id is followed under this one from now on.
                Forget(
                    catalog,
                    list,
                    [.. Linking.LinkStore.Clusters(catalog, [added.Id])[0].Ids.Where(id => id != added.Id)]
                );
                Hold(catalog, list, added);
            });
        }
    }
}
