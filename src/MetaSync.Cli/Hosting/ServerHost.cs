using MetaSync.Catalog;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Server;
using MetaSync.Server.Casting;

namespace MetaSync.Cli.Hosting;

internal sealed record ServingSettings(IReadOnlyList<string> Urls, IReadOnlyList<string> Hosts, long CacheBytes);

/// <summary>Gives the server what a command has. Each job that asks a source is an invocation of its own.</summary>
internal sealed class ServerHost(Invocation run, CatalogStore store) : IServerHost
{
    private readonly Connections _sources = run.Sources;

    public CastSettings Casting => CastingOf(run);

    public static CastSettings CastingOf(Invocation run) => run.Settings.Casting with { IsOffline = run.IsOffline };

    public static Shelves ShelvesOf(Invocation run, CatalogStore store) =>
        new(store, new ServerHost(run, store), run.Surroundings.Clock, run.Home.Cache, run.Settings.Serving.CacheBytes);

    /// <summary>A reader scrobbles with nobody at the terminal, so what is owed is said at its start.</summary>
    public static void WarnOfScrobbles(Invocation run, CatalogStore store)
    {
        if (new TrackerList(store).OwesWarning)
        {
            run.Screen.Note($"A book that you finish is scrobbled to Metron. {TrackerList.Warning}");
        }
    }

    public async Task SendReadsAsync(CancellationToken token)
    {
        using var job = run.Apart(new QuietObserver(Say));
        new TrackerList(store).Connect(job.Sources.Accounts);
        await new ReadExchange(store, job.Sources.Trackers, run.Settings.Reading) { MayWarnAndSend = true }.SendAsync(
            isLastTry: true,
            token
        );
        foreach (
            var stop in job
                .Sources.Trackers.Select(session => session.Stop)
                .Where(stop => stop is { Trouble: not SourceTrouble.Offline })
        )
        {
            Say($"{stop!.Message} The reads wait in the outbox.");
        }
    }

    public async Task<Resolution> ResolveAsync(ExternalId id, CancellationToken token)
    {
        using var job = run.Apart(new QuietObserver(Say));
        var found = await new Resolver(store, job.Sources.Ready, run.Settings.Matching, isThorough: false).ResolveAsync(
            [id],
            token
        );
        return
            !found[id].IsKnown
            && job.Sources.Stopped.FirstOrDefault(session => !session.IsBystander) is { Stop: { } stop }
            ? throw stop
            : found[id];
    }

    public string Credits(IEnumerable<string> sources) => _sources.Credits(sources);

    public void Say(string text) => run.Display.Say(text);
}
