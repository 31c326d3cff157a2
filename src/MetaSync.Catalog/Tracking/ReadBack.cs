using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>Learns from the tracker itself whether the scrobbles that got no answer have arrived.</summary>
internal sealed class ReadBack(CatalogStore store, TrackerSession session, IScrobbler tracker, TimeSpan settleWait)
{
    /// <summary>
    /// Ends an attempt that has not succeeded. A read that was taken back meanwhile is not tried again.
    /// </summary>
    public static void Leave(CatalogContext catalog, long id, EntryState state, DateTimeOffset now, string reason)
    {
        var entry = catalog.Outbox.Include(each => each.Read).FirstOrDefault(each => each.Id == id);
        entry?.Become(state, now, reason);
        if (entry is { State: not EntryState.Uncertain, Read.Standing: ReadStanding.Withdrawn })
        {
            catalog.Outbox.Remove(entry);
        }
    }

    /// <summary>
    /// What is still being sent when the turn is ours was left by a command that ended. Its request may have waited
    /// for quota and left only just now, so its wait begins now.
    /// </summary>
    public void Recover()
    {
        foreach (var entry in store.Read(catalog => In(catalog, EntryState.Sending).ToList()))
        {
            store.Write(catalog =>
                Leave(catalog, entry.Id, EntryState.Uncertain, session.Now, "the command ended before the answer came")
            );
        }
    }

    /// <summary>
    /// A read that is there has arrived. One that is absent has not, but only if the list was whole, and was asked for
    /// after the request could last have been on its way.
    /// </summary>
    /// <returns>Those that are still uncertain.</returns>
    public async Task<List<OutboxEntry>> SettleAsync(CancellationToken token)
    {
        var uncertain = store.Read(catalog => In(catalog, EntryState.Uncertain).ToList());
        if (uncertain.Count == 0)
        {
            return [];
        }

        var askedAt = session.Now;
        var series = store.Read(catalog => Collection.SeriesOf(catalog, uncertain.ConvertAll(entry => entry.SentAs!)));
        var found = await tracker.CollectionAsync(series, onlyRead: true, token);
        var items = found.Items.ToLookup(item => item.Id);
        return store.Write(catalog =>
        {
            foreach (var entry in uncertain)
            {
                if (
                    items[entry.SentAs!]
                        .FirstOrDefault(item => item.Reads.Any(read => IsInstant(read, entry.DatedAs))) is
                    { } item
                )
                {
                    catalog
                        .Outbox.Find(entry.Id)
                        ?.Become(EntryState.Sent, session.Now, "its answer was lost, and it was read back");
                    RatingSender.Confirm(catalog, entry, item, session.Now);
                }
                else if (found.IsWhole && askedAt >= entry.ChangedAt + settleWait)
                {
                    Leave(
                        catalog,
                        entry.Id,
                        EntryState.Pending,
                        session.Now,
                        $"it was read back, and had not arrived ({entry.Reason})"
                    );
                }
            }

            Collection.Keep(catalog, [.. uncertain.SelectMany(entry => items[entry.SentAs!])], knowsFormat: true);
            return In(catalog, EntryState.Uncertain).ToList();
        });
    }

    /// <summary>The catalog keeps milliseconds, and sends no finer time.</summary>
    public static bool IsInstant(DateTimeOffset one, DateTimeOffset? other) =>
        one.ToUnixTimeMilliseconds() == other?.ToUnixTimeMilliseconds();

    private IQueryable<OutboxEntry> In(CatalogContext catalog, EntryState state) =>
        catalog.Outbox.Where(entry => entry.Tracker == session.Name && entry.State == state);
}
