using System.Threading.Channels;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Scanning;

/// <param name="Quiet">How long a file must stay as it is before it is read.</param>
/// <param name="Poll">How often the folders are looked at unasked, since a share tells of no change.</param>
/// <param name="Refresh">How often a sync runs although no file has changed.</param>
public sealed record WatchSettings(TimeSpan Quiet, TimeSpan Poll, TimeSpan Refresh);

/// <summary>
/// Scans whenever files arrive and have stopped growing, and calls for a sync then and on a schedule.
/// </summary>
public sealed class Watcher(CatalogStore store, IJobObserver observer, WatchSettings settings, TimeProvider clock)
{
    private readonly Channel<bool> _stirred = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );

    /// <param name="sync">Gives the time at which it wants to run again, if it was paused.</param>
    public async Task WatchAsync(
        IReadOnlyList<string> folders,
        Func<ScanReport, Task<DateTimeOffset?>> sync,
        CancellationToken token
    )
    {
        // A file that stays unreadable is told of once, and not at every look.
        var told = new HashSet<(string, string)>();
        var scanner = new Scanner(store, new FilteredObserver(observer, (path, problem) => told.Add((path, problem))));
        var watchers = new Dictionary<string, FileSystemWatcher?>();
        var due = clock.GetUtcNow();
        try
        {
            while (true)
            {
                var scan = await scanner.ScanSettledAsync(
                    folders,
                    () => Task.Delay(settings.Quiet, clock, token),
                    token
                );
                foreach (
                    var root in store.Read(catalog =>
                        catalog.Roots.Where(each => !each.HoldsOnlyDownloads).Select(each => each.Path).ToList()
                    )
                )
                {
                    watchers[root] = watchers.GetValueOrDefault(root) ?? Watch(root);
                }

                if (scan.Added + scan.Changed + scan.Moved > 0 || clock.GetUtcNow() >= due)
                {
                    due = await sync(scan) ?? clock.GetUtcNow() + settings.Refresh;
                }

                if (scan.Growing == 0)
                {
                    await RestAsync(
                        TimeSpan.FromTicks(Math.Clamp((due - clock.GetUtcNow()).Ticks, 0, settings.Poll.Ticks)),
                        token
                    );
                }
            }
        }
        finally
        {
            watchers.Values.ToList().ForEach(watcher => watcher?.Dispose());
        }
    }

    private async Task RestAsync(TimeSpan longest, CancellationToken token)
    {
        using var rested = CancellationTokenSource.CreateLinkedTokenSource(token);
        await Task.WhenAny(_stirred.Reader.ReadAsync(rested.Token).AsTask(), Task.Delay(longest, clock, rested.Token));
        await rested.CancelAsync();
        token.ThrowIfCancellationRequested();
    }

    /// <summary>Null where the system cannot watch the folder. Polling then finds its changes.</summary>
    private FileSystemWatcher? Watch(string root)
    {
        try
        {
            var watcher = new FileSystemWatcher(root) { IncludeSubdirectories = true };
            FileSystemEventHandler stir = (_, _) => _stirred.Writer.TryWrite(true);
            watcher.Created += stir;
            watcher.Changed += stir;
            watcher.Deleted += stir;
            watcher.Renamed += stir.Invoke;
            watcher.EnableRaisingEvents = true;
            return watcher;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
