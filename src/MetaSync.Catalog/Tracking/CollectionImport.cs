using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Takes the reads and ratings of a collection into the catalog. They are kept by issue, so they count for a file that
/// comes later too. The caller holds the tracker's turn.
/// </summary>
internal sealed class CollectionImport(CatalogStore store, TrackerSession session, bool keeps = true)
{
    private const int ItemsAtOnce = 1000;

    /// <summary>A scrobble moves no time that a filter could ask for, so all that is read is walked.</summary>
    public async Task<ImportReport> ImportAsync(IScrobbler tracker, CancellationToken token)
    {
        session.Report(Stage.ImportingReads, 0, 0, 1);
        return Take((await tracker.CollectionAsync(null, onlyRead: true, token)).Items);
    }

    public ImportReport Take(IReadOnlyList<AccountItem> items)
    {
        var report = new ImportReport(session.Name)
        {
            IsFirst = store.Read(catalog => session.StateIn(catalog).ImportedAs) != session.Account,
        };
        var ours = store.Read(catalog =>
        {
            var subjects = items.Count == 0 ? [] : catalog.Reads.AsEnumerable().Select(Subject.Of).Distinct().ToList();
            var addresses = new AddressBook(catalog, session.Name, subjects);
            return subjects.ToLookup(subject => addresses.Of(subject).Id);
        });
        foreach (var some in items.Chunk(ItemsAtOnce))
        {
            store.Write(catalog => Take(catalog, some, ours, report), keeps);
        }

        store.Write(
            catalog =>
            {
                var state = session.StateIn(catalog);
                (state.ImportedAt, state.ImportedAs, state.MustImportFirst) = (session.Now, session.Account, false);
            },
            keeps
        );
        return report;
    }

    /// <param name="ours">The books and issues that have reads here, by their ids there.</param>
    private void Take(
        CatalogContext catalog,
        AccountItem[] items,
        ILookup<ExternalId?, Subject> ours,
        ImportReport report
    )
    {
        var ids = Array.ConvertAll(items, item => item.Id).ToList();
        var told = catalog
            .Outbox.Where(entry =>
                entry.Tracker == session.Name && entry.Kind == EntryKind.Read && ids.Contains(entry.SentAs!)
            )
            .Where(entry =>
                entry.State != EntryState.Pending
                && entry.State != EntryState.Failed
                && entry.State != EntryState.Dismissed
            )
            .ToLookup(entry => entry.SentAs!);
        report.Ratings += Collection.Keep(catalog, items, knowsFormat: true);
        ReadLog.Change(catalog, session.Now, [.. ids.SelectMany(id => ours[id].Append(new(null, id)))], log =>
        {
            foreach (var item in items)
            {
                var reads = ours[item.Id].SelectMany(log.Of).Distinct().ToList();
                var untold = reads.FindAll(read => !told[item.Id].Any(entry => entry.ReadId == read.Id));
                var dates = item
                    .Reads.DistinctBy(at => at.ToUnixTimeMilliseconds())
                    .Where(at => !told[item.Id].Any(entry => ReadBack.IsInstant(at, entry.DatedAs)));
                foreach (
                    var at in item is { IsRead: true, Reads: [] } && reads.Count == 0
                        ? [null]
                        : dates.Cast<DateTimeOffset?>()
                )
                {
                    Take(log, new(session.Name, item.Id, at), untold, report);
                }
            }
        });
    }

    /// <summary>A read that the user has entered in both places is one, and need not be sent.</summary>
    private void Take(ReadLog log, Receipt theirs, List<ReadEvent> untold, ImportReport report)
    {
        if (
            untold.Where(read => read.Absorbs(theirs.DatedAs)).MinBy(read => (read.At - theirs.DatedAs)?.Duration()) is
            { } same
        )
        {
            untold.Remove(same);
            log.Outbox.Note(same, theirs, EntryState.Sent, $"{session.Title} has this read already");
            return;
        }

        log.Outbox.Note(
            log.Add(new(null, theirs.SentAs), theirs.DatedAs, session.Name, isNews: !report.IsFirst),
            theirs,
            EntryState.Received
        );
        report.Reads++;
    }
}
