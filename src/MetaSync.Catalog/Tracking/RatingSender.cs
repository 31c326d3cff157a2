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
    public static int? ToGoWith(CatalogContext catalog, OutboxEntry read, ExternalId issue)
    {
        var theirs = Collection.Find(catalog, issue)?.Rating;
        if (Pending(catalog, read) is not { } given)
        {
            return theirs is null
                ? catalog.Rows.Where(row => row.Id == read.BookId).Select(row => row.Rating).FirstOrDefault()
                : null;
        }

        given.Replaces = theirs;
        return given.Rating;
    }

    public static void Confirm(CatalogContext catalog, OutboxEntry read, AccountItem item, DateTimeOffset now)
    {
        if (Pending(catalog, read) is { } given && given.Rating == item.Rating)
        {
            given.SentAs = item.Id;
            given.Become(EntryState.Sent, now, "it went with the read");
        }
    }

    /// <summary>
    /// An import shows only the items that are read. So where a rating that the user has not just given is to go with a
    /// read, the item is looked for first: it may have one.
    /// </summary>
    public Task LookBeforeAsync(List<OutboxEntry> reads, AddressBook addresses, CancellationToken token)
    {
        var books = reads.ConvertAll(read => read.BookId);
        var rated = store.Read(catalog =>
        {
            var given = Pending(catalog, session.Name).Select(entry => entry.BookId);
            return catalog
                .Rows.Where(row => row.Rating != null && books.Contains(row.Id) && !given.Contains(row.Id))
                .Select(row => row.Id)
                .ToList();
        });
        return LookForItemsAsync(rated.Select(book => addresses.Of(new(book)).Id!), token);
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
        await LookForItemsAsync(due.Where(entry => entry.Reason is null).Select(entry => entry.SentAs!), token);
        foreach (var (index, entry) in due.Index())
        {
            session.Report(Stage.Sending, index, due.Count, due.Count - index);
            var item = ItemOf(entry.SentAs!);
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

    private AccountItem? ItemOf(ExternalId issue) => store.Read(catalog => Collection.Find(catalog, issue));

    private async Task LookForItemsAsync(IEnumerable<ExternalId> issues, CancellationToken token)
    {
        if (issues.Where(issue => ItemOf(issue) is null).ToList() is [_, ..] unknown)
        {
            var series = store.Read(catalog => Collection.SeriesOf(catalog, unknown));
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
            stored?.Replaces = rated.Rating;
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
