using MetaSync.Catalog;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Sites;

namespace MetaSync.Tui.Work;

/// <summary>What a job works with. Its connections are made when it first needs them, and end with it.</summary>
internal sealed class JobContext(
    ITuiHost host,
    CatalogStore store,
    IJobObserver observer,
    IChallengePrompt prompt,
    CancellationToken token
) : IDisposable
{
    private IServices? _services;

    public CatalogStore Store => store;

    /// <summary>For work that records or exchanges reads. They are queued for the trackers that have a login.</summary>
    public CatalogStore StoreForReads
    {
        get
        {
            new TrackerList(store).Connect(Services.Accounts);
            return store;
        }
    }

    public IJobObserver Observer => observer;

    public CancellationToken Token => token;

    public IServices Services => _services ??= host.Connect(observer, prompt);

    public IReadOnlyList<string> Stops() => _services?.Stops() ?? [];

    public Task<ChangeReport> ApplyAsync(ChangePlan plan) =>
        new ServerStaging(StoreForReads, Services.Trackers, host.Settings.Reading).ApplyAsync(
            new(store, observer, host.Settings.Clock),
            plan,
            token
        );

    public void Dispose() => _services?.Dispose();
}
