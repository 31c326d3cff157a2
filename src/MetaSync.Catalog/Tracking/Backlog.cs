using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// The reads that a tracker could be told, and that were never queued for it: those from before its login, and those of
/// a first import. They are given as entries that are not stored.
/// </summary>
internal static class Backlog
{
    public static IEnumerable<OutboxEntry> Of(CatalogContext catalog, TrackerState tracker) =>
        (
            !tracker.IsConnected ? []
            : tracker.Kind is TrackerKind.Server ? ForServer(catalog, tracker.Name)
            : ForDatabase(catalog, tracker)
        ).Select(each => new OutboxEntry
        {
            Tracker = tracker.Name,
            Kind = EntryKind.Read,
            Read = each.Read,
            BookId = each.Subject.BookId,
            IssueId = each.Subject.IssueId,
            State = EntryState.Offered,
        });

    /// <summary>A read that was sent for a match which the user has corrected since is offered anew.</summary>
    private static IEnumerable<(ReadEvent Read, Subject Subject)> ForDatabase(
        CatalogContext catalog,
        TrackerState tracker
    )
    {
        var needsDate = tracker.Kind is TrackerKind.Scrobbler;
        var reads = catalog
            .Reads.Where(read =>
                read.Standing != ReadStanding.Withdrawn && (needsDate ? read.At != null : read.BookId != null)
            )
            .ToList();
        var entries = catalog
            .Outbox.Where(entry => entry.Tracker == tracker.Name && entry.ReadId != null)
            .Select(entry => new
            {
                entry.ReadId,
                entry.State,
                entry.SentAs,
            })
            .ToLookup(entry => entry.ReadId);
        var addresses = new AddressBook(catalog, tracker.Name, reads.Select(Subject.Of));
        return reads
            .Where(read =>
                addresses.Of(Subject.Of(read)).Id is { } id
                && entries[read.Id].All(entry => entry.State is EntryState.Sent && entry.SentAs != id)
            )
            .Select(read => (read, Subject.Of(read)));
    }

    /// <summary>A server is offered a book's latest read, where its last listing has the book as unread.</summary>
    private static IEnumerable<(ReadEvent Read, Subject Subject)> ForServer(CatalogContext catalog, string server)
    {
        List<Subject> books =
        [
            .. ServerSender
                .Served(catalog, server)
                .Where(served => catalog.Rows.Any(row => row.Id == served.BookId && row.Read))
                .AsEnumerable()
                .GroupBy(served => served.BookId)
                .Where(files => !files.Any(served => served.Row.Book.IsBegun()))
                .Select(files => new Subject(files.Key)),
        ];
        var log = new ReadLog(catalog, books);
        var told = catalog
            .Outbox.Where(entry => entry.Tracker == server)
            .Select(entry => new { entry.BookId, entry.ReadId })
            .AsEnumerable()
            .Select(entry => (entry.BookId, entry.ReadId))
            .ToHashSet();
        return books
            .SelectMany(book => log.Standing(book).TakeLast(1), (book, read) => (Read: read, Subject: book))
            .Where(each => !told.Contains((each.Subject.BookId, each.Read.Id)));
    }
}
