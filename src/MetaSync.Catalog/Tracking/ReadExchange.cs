using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Brings reads in from the trackers, and sends the outbox. A tracker that stops says why in its
/// <see cref="Syncing.ServiceSession.Stop"/>, and holds up no other.
/// </summary>
public sealed class ReadExchange(CatalogStore store, IReadOnlyList<TrackerSession> trackers, ReadingSettings settings)
{
    private readonly List<ImportReport> _imports = [];

    /// <summary>
    /// Whether the first scrobble may follow the <see cref="TrackerList.Warning"/> at once. If not, none is sent until
    /// the user has answered it.
    /// </summary>
    public bool MayWarnAndSend { get; init; }

    /// <summary>Whether imports are only reported, and not kept.</summary>
    public bool IsTrial { get; init; }

    public IReadOnlyList<ImportReport> Imports => _imports;

    /// <summary>
    /// Servers cost nothing to ask. A collection costs quota, so it is walked only now and then, and only for a
    /// library with books in that database. A fault in that holds up nothing else.
    /// </summary>
    public async Task ImportWhatIsDueAsync(CancellationToken token)
    {
        await ImportAsync(IsDue, token);
        foreach (var session in trackers.Where(session => session.Tracker is IScrobbler && IsDue(session)))
        {
            if (session.Stop is { Trouble: not (SourceTrouble.QuotaSpent or SourceTrouble.Refused) } stop)
            {
                session.Observer.Say($"{stop.Message} The reads in your collection are left for the next sync.");
                session.Resume();
            }
        }

        bool IsDue(TrackerSession session) =>
            session.Tracker is IBookServer
            || store.Read(catalog =>
                !(session.StateIn(catalog).ImportedAt > session.Now - settings.ImportEvery)
                && catalog.Identities.Any(identity => identity.Source == session.Name)
            );
    }

    public async Task ImportAsync(Func<TrackerSession, bool> isWanted, CancellationToken token)
    {
        foreach (
            var session in trackers
                .Where(session => session.Tracker is not ISeriesTracker && isWanted(session))
                .OrderBy(session => session.Tracker is IBookServer)
        )
        {
            await session.InTurnAsync(store, () => ImportAsync(session, token), token);
        }
    }

    /// <summary>Brings in what was read on the servers, lets the user decide of the outbox, and sends it.</summary>
    /// <param name="decide">It sees what the import has added to the backlog.</param>
    /// <param name="carryOut">Runs each of the two long steps, for a caller that shows them or waits them out.</param>
    public async Task ScrobbleAsync(Func<Task> decide, Func<Func<Task>, Task> carryOut, CancellationToken token)
    {
        await carryOut(() => ImportAsync(session => session.Tracker is IBookServer, token));
        await decide();
        await carryOut(() => SendAsync(isLastTry: true, token));
    }

    /// <param name="isLastTry">Whether it is worth waiting for a lost scrobble to settle.</param>
    public async Task SendAsync(bool isLastTry, CancellationToken token)
    {
        // A scrobbler goes last, since its quota and its waits can take hours.
        foreach (var session in trackers.OrderBy(session => session.Tracker is IScrobbler))
        {
            await session.InTurnAsync(
                store,
                () =>
                    session.Tracker switch
                    {
                        IScrobbler scrobbler => ScrobbleAsync(session, scrobbler, isLastTry, token),
                        ISeriesTracker series => new SeriesProgressSender(store, session, series).SendAsync(token),
                        _ => MarkAsync(session, (IBookServer)session.Tracker, token),
                    },
                token
            );
        }
    }

    private async Task ImportAsync(TrackerSession session, CancellationToken token)
    {
        var import = session.Tracker is IBookServer server
            ? new ServerImport(store, session, server, keeps: !IsTrial).ImportAsync(token)
            : new CollectionImport(store, session, keeps: !IsTrial).ImportAsync((IScrobbler)session.Tracker, token);
        _imports.Add(await import);
    }

    /// <summary>
    /// The listing is taken within the same turn, since another command may have marked books after the last.
    /// </summary>
    private async Task MarkAsync(TrackerSession session, IBookServer server, CancellationToken token)
    {
        var sender = new ServerSender(store, session, server);
        await sender.ScanAsync(token);
        if (sender.Due().Count > 0)
        {
            await ImportAsync(session, token);
            await sender.SendAsync(token);
        }
    }

    private async Task ScrobbleAsync(TrackerSession session, IScrobbler scrobbler, bool waits, CancellationToken token)
    {
        var list = new TrackerList(store);
        if (!new OutboxView(store).IsAnythingDue(session.Name) || (list.OwesWarning && !MayWarnAndSend))
        {
            return;
        }

        if (list.OwesWarning)
        {
            session.Observer.Say(TrackerList.Warning);
            list.NoteWarned();
        }

        if (store.Read(catalog => session.StateIn(catalog).MustImportFirst))
        {
            await ImportAsync(session, token);
        }

        await new Scrobbler(store, session, scrobbler, settings.SettleWait).SendAsync(waits, token);
    }
}
