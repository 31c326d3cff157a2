using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// A rating belongs to an item of the collection. It goes with a scrobble where there is one, and waits where the issue
/// is not collected. Sending one twice is harmless.
/// </summary>
internal sealed class RatingSender(CatalogStore store, TrackerSession session, IScrobbler tracker)
{
    public const string Uncollected = "the issue is not in the collection, so the rating goes with its first read";

    /// <summary>A rating that the tracker has is replaced only by one that the user has given since.</summary>
    public static int? ToGoWith(CatalogContext catalog, OutboxEntry read, ExternalId issue) =>
        Pending(catalog, read) is { } given ? given.Rating
        : Collection.Find(catalog, issue)?.Rating is null
            ? catalog.Rows.Where(row => row.Id == read.BookId).Select(row => row.Rating).FirstOrDefault()
        : null;

    public static void Confirm(CatalogContext catalog, OutboxEntry read, AccountItem item, DateTimeOffset now)
    {
        if (Pending(catalog, read) is { } given && given.Rating == item.Rating)
        {
            given.SentAs = item.Id;
            given.Become(EntryState.Sent, now, "it went with the read");
        }
    }

    public async Task SendAsync(CancellationToken token)
    {
        var due = store.Read(catalog =>
        {
            var entries = Pending(catalog, session.Name).OrderBy(entry => entry.Id).ToList();
            var addresses = new AddressBook(catalog, session.Name, entries.Select(Subject.Of));
            entries.ForEach(entry => entry.SentAs = addresses.Of(Subject.Of(entry)).Id);
            return entries.FindAll(entry => entry.SentAs is not null);
        });
        await LookForItemsAsync(due.FindAll(entry => entry.Reason is null && ItemOf(entry) is null), token);
        foreach (var (index, entry) in due.Index())
        {
            session.Report(Stage.Sending, index, due.Count, due.Count - index);
            var item = ItemOf(entry);
            var isRated = item is not null && await tracker.RateAsync(item, entry.Rating, token);
            if (item is not null || entry.Reason is null)
            {
                store.Write(catalog => Settle(catalog, entry, isRated ? item : null));
            }
        }
    }

    private static IQueryable<OutboxEntry> Pending(CatalogContext catalog, string tracker) =>
        catalog.Outbox.Where(entry =>
            entry.Tracker == tracker && entry.State == EntryState.Pending && entry.Kind == EntryKind.Rating
        );

    private static OutboxEntry? Pending(CatalogContext catalog, OutboxEntry read) =>
        Pending(catalog, read.Tracker)
            .FirstOrDefault(entry => entry.BookId == read.BookId && entry.IssueId == read.IssueId);

    private AccountItem? ItemOf(OutboxEntry entry) => store.Read(catalog => Collection.Find(catalog, entry.SentAs!));

    private async Task LookForItemsAsync(List<OutboxEntry> entries, CancellationToken token)
    {
        if (entries.Count > 0)
        {
            var series = store.Read(catalog =>
                Collection.SeriesOf(catalog, entries.ConvertAll(entry => entry.SentAs!))
            );
            var found = await tracker.CollectionAsync(series, onlyRead: false, token);
            store.Write(catalog => Collection.Keep(catalog, found.Items, knowsFormat: true));
        }
    }

    /// <param name="rated">Null where the collection has no such item.</param>
    private void Settle(CatalogContext catalog, OutboxEntry entry, AccountItem? rated)
    {
        var stored = catalog.Outbox.Find(entry.Id);
        if (rated is not null)
        {
            stored?.SentAs = rated.Id;
            stored?.Become(EntryState.Sent, session.Now);
            Collection.Keep(catalog, [rated with { Rating = entry.Rating }], knowsFormat: true);
            return;
        }

        Collection.Forget(catalog, [entry.SentAs!]);
        stored?.Become(
            entry.Rating is null ? EntryState.Sent : EntryState.Pending,
            session.Now,
            entry.Rating is null ? "it has no rating there" : Uncollected
        );
    }
}
