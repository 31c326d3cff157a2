using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Tracking;

/// <param name="SettleWait">How long a request whose answer was lost may still be on its way.</param>
/// <param name="ImportEvery">How often a sync walks a collection for reads that were made elsewhere.</param>
/// <param name="ScanWait">How long a change to files waits for a server's scan.</param>
public sealed record ReadingSettings(TimeSpan SettleWait, TimeSpan ImportEvery, TimeSpan ScanWait);

/// <summary>A tracker, as one job asks it.</summary>
public sealed class TrackerSession(IReadTracker tracker, IQuotaStatus quota, IJobObserver observer, TimeProvider clock)
    : ServiceSession(tracker.Name, quota, observer, clock)
{
    public IReadTracker Tracker => tracker;

    public string Title => SourceNames.Title(Name);

    /// <summary>Tells these credentials from others, and reveals nothing of them.</summary>
    public string? Account { get; init; }

    /// <summary>The user's rules for a server's paths.</summary>
    public PathMap Paths { get; init; } = new([]);

    /// <summary>The same service as a database. What has stopped that is not provoked again here.</summary>
    public ServiceSession? Sibling { get; init; }

    internal TrackerKind Kind =>
        tracker switch
        {
            IScrobbler => TrackerKind.Scrobbler,
            ISeriesTracker => TrackerKind.SeriesTracker,
            _ => TrackerKind.Server,
        };

    /// <summary>Does some work while no other process deals with this tracker. Its trouble is noted.</summary>
    internal async Task<bool> InTurnAsync(CatalogStore store, Func<Task> work, CancellationToken token) =>
        Sibling?.IsStopped() is not true
        && await AttemptAsync(async () =>
        {
            using var turn = await store.TakeTurnAsync($"track-{Name}", token, () =>
                Observer.Wait($"Another command is exchanging reads with {Title}.", null)
            );
            await work();
        });

    internal TrackerState StateIn(CatalogContext catalog) => catalog.Trackers.Single(state => state.Name == Name);
}
