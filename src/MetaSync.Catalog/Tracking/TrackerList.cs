using MetaSync.Catalog.Storage;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// The trackers that new reads are queued for. The catalog remembers them, so that a read can be queued offline, and by
/// a process that has no credentials.
/// </summary>
public sealed class TrackerList(CatalogStore store)
{
    /// <summary>What a person must know before anything is saved in a Metron collection.</summary>
    public const string Warning =
        "A rating is public on Metron. "
        + "And where your collection has no rating for an issue, a scrobble erases the stars "
        + "that you gave on that issue's web page. To keep those, give them with `metasync rate` first.";

    /// <summary>Whether a scrobbler is connected, and its user has not had the <see cref="Warning"/> yet.</summary>
    public bool OwesWarning => store.Read(catalog => Unwarned(catalog).Any());

    public void Connect(IReadOnlyList<TrackerSession> sessions)
    {
        var connected =
            sessions.Count == 0
                ? []
                : store.Read(catalog =>
                    catalog.Trackers.Where(state => state.IsConnected).Select(state => state.Name).ToList()
                );
        foreach (var session in sessions.ExceptBy(connected, session => session.Name))
        {
            store.Write(catalog =>
                (
                    catalog.Trackers.Find(session.Name)
                    ?? catalog.Trackers.Add(new() { Name = session.Name, Kind = session.Kind }).Entity
                ).IsConnected = true
            );
        }
    }

    /// <summary>Reads from now on become its backlog.</summary>
    public void Disconnect(string name) =>
        store.Write(catalog =>
            catalog
                .Trackers.Where(state => state.Name == name)
                .ExecuteUpdate(set => set.SetProperty(state => state.IsConnected, false))
        );

    public void NoteWarned() =>
        store.Write(catalog =>
            Unwarned(catalog).ExecuteUpdate(set => set.SetProperty(state => state.WasWarnedOf, true))
        );

    private static IQueryable<TrackerState> Unwarned(CatalogContext catalog) =>
        catalog.Trackers.Where(state => state.IsConnected && state.Kind == TrackerKind.Scrobbler && !state.WasWarnedOf);
}
