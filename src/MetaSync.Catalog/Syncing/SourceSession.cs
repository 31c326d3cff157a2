using MetaSync.Catalog.Storage;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>A database, as one job asks it.</summary>
public sealed class SourceSession(IMetadataSource source, IQuotaStatus quota, IJobObserver observer, TimeProvider clock)
    : ServiceSession(source.Name, quota, observer, clock)
{
    public IMetadataSource Source => source;

    private protected override bool IsLocal => source.Traits.IsLocal;

    /// <summary>
    /// Attempts batches of work until the source stops. Each waits its turn, so that no two processes pay for it.
    /// </summary>
    /// <param name="requests">About how many all will take; by default one for each batch.</param>
    internal async Task InTurnsAsync<T>(
        CatalogStore store,
        Stage stage,
        IReadOnlyList<T[]> batches,
        Func<T[], Task> work,
        CancellationToken token,
        int? requests = null,
        Action<T[]>? onFailure = null
    )
    {
        var (done, total) = (0, batches.Sum(batch => batch.Length));
        foreach (var (index, batch) in batches.Index().TakeWhile(_ => !IsStopped()))
        {
            var share = (double)(batches.Count - index) / batches.Count;
            Report(stage, done, total, (int)Math.Round((requests ?? batches.Count) * share));
            using var turn = await store.TakeTurnAsync(this, token);
            await AttemptAsync(() => work(batch), () => onFailure?.Invoke(batch));
            done += batch.Length;
        }
    }
}
