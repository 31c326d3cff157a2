using MetaSync.Catalog;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Scanning;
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

    /// <summary>A plan must rest on the files as they are now, with what other programs have done to them.</summary>
    public async Task<ChangePlan> PlanAsync(Func<JobContext, ChangePlan> plan)
    {
        await new Scanner(store, observer).RescanAsync(token);
        return plan(this);
    }

    /// <summary>A plan as it is to be shown.</summary>
    public ChangePlan Warned(ChangePlan plan) =>
        new ServerStaging(store, Services.Trackers, host.Settings.Reading).Warned(
            plan,
            host.Settings.Clock.GetUtcNow()
        );

    public Task<ChangeReport> ApplyAsync(ChangePlan plan) =>
        new ServerStaging(StoreForReads, Services.Trackers, host.Settings.Reading).ApplyAsync(
            new(store, observer, host.Settings.Clock),
            plan,
            token
        );

    public void Dispose() => _services?.Dispose();
}
