using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// The part of a sync that asks a source. Identities come first, since a day's quota may not reach the details.
/// What is left to do is a query on the catalog, so calling it again resumes it.
/// </summary>
public sealed class Synchronizer(CatalogStore store, SourceSession session, Identifier identifier)
{
    /// <param name="withSeries">Whether each series is described in full too, at a request each.</param>
    /// <exception cref="SourceException">The source stopped the work. All that was done is kept.</exception>
    public async Task SyncAsync(bool withSeries, CancellationToken token)
    {
        var refresher = new Refresher(store, session);
        var since = refresher.Since;
        var failures = new Failures();
        await StageAsync(IdentifyAsync);
        if (since is not null && await StageAsync(() => refresher.RefreshAsync(since.Value, token)))
        {
            await StageAsync(IdentifyAsync);
        }

        var details = new DetailFetcher(store, session, withSeries);
        await StageAsync(() => details.FetchAsync(token));
        if (details.HasReopenedBooks && await StageAsync(IdentifyAsync))
        {
            await StageAsync(() => details.FetchAsync(token));
        }

        failures.ThrowIfAny();

        Task IdentifyAsync() => identifier.IdentifyAsync(Query.All, Urgency.WhenDue, token);

        Task<bool> StageAsync(Func<Task> stage) => failures.TryAsync(stage, () => { });
    }
}
