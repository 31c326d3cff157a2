using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// A sync, after its scan. Followed works are saved first, so that they are books for the rest. Then come identities,
/// reads, and last credits, since a day's quota may not reach everything. What is left to do is a query on the catalog,
/// so calling it again resumes it.
/// </summary>
public sealed class Synchronizer(CatalogStore store, SourceSet sources, ReadExchange reads, MatchSettings settings)
{
    private readonly Refresher _refresher = new(store);

    public Identifier Identifier { get; } = new(store, sources, settings);

    /// <summary>Null to end where the sources pause.</summary>
    public Patience? Patience { get; init; }

    /// <summary>
    /// A source that stops says why in its <see cref="ServiceSession.Stop"/>. All that was done is kept.
    /// </summary>
    /// <param name="downloads">Null to leave the followed works alone.</param>
    /// <param name="withSeries">Whether each series is described in full too, at a request each.</param>
    /// <returns>The followed works that were visited, as they stand.</returns>
    public async Task<IReadOnlyList<Download>> SyncAsync(Downloads? downloads, bool withSeries, CancellationToken token)
    {
        var works = downloads is null ? [] : await downloads.CatchUpAsync(token);
        await (Patience?.PersistAsync(() => AskAsync(withSeries, token), token) ?? AskAsync(withSeries, token));
        return works;
    }

    private async Task AskAsync(bool withSeries, CancellationToken token)
    {
        var cursors = _refresher.Cursors();
        await IdentifyAsync();
        await sources.SideBySideAsync(session => _refresher.RefreshAsync(session, cursors, token));
        await IdentifyAsync();
        await reads.ImportWhatIsDueAsync(token);
        await reads.SendAsync(isLastTry: false, token);
        await FetchAsync(DetailPolicy.Always);

        // A record that proved to be merged upstream has left its books to be identified anew.
        if (await IdentifyAsync())
        {
            await FetchAsync(DetailPolicy.Always);
        }

        await new Linker(store, sources, settings).LinkBooksAsync(token);

        // A link may have given a read the id that it was waiting for.
        await reads.SendAsync(isLastTry: true, token);
        await FetchAsync(DetailPolicy.Always);
        await new MirrorKeeper(store, sources).FillAsync(sources.Now - (settings.RetryAfter * 7), token);
        await FetchAsync(DetailPolicy.ForCredits);

        Task<bool> IdentifyAsync() => Identifier.IdentifyAsync(Query.All, Urgency.WhenDue, token);

        Task FetchAsync(DetailPolicy stage) =>
            sources.SideBySideAsync(session => new DetailFetcher(store, session, withSeries).FetchAsync(stage, token));
    }
}
