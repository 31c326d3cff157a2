using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Raises a tracker's progress in each series, with one request for all its reads. The progress is read first and the
/// values are absolute, so an entry whose answer was lost simply stays pending.
/// </summary>
internal sealed class SeriesProgressSender(CatalogStore store, TrackerSession session, ISeriesTracker tracker)
{
    /// <summary>As many as one request reads. More would let the progress grow old before it is raised.</summary>
    private const int SeriesAtOnce = 50;

    public async Task SendAsync(CancellationToken token)
    {
        var due = store.Read(Due);
        foreach (var (index, some) in due.Chunk(SeriesAtOnce).Index())
        {
            session.Report(Stage.Sending, index * SeriesAtOnce, due.Count, due.Count - (index * SeriesAtOnce));
            var held = (await tracker.ProgressAsync([.. some.Select(series => series.Key)], token)).ToDictionary(
                progress => progress.Series
            );
            foreach (var series in some)
            {
                var (state, reason) = held.TryGetValue(series.Key, out var before)
                    ? await RaiseAsync(before, series.Select(read => read.Book), token)
                    : (EntryState.Failed, $"{session.Title} has no {series.Key}");
                var ids = series.Select(read => read.Entry).ToList();
                store.Write(catalog =>
                    catalog
                        .Outbox.Where(entry => ids.Contains(entry.Id))
                        .ToList()
                        .ForEach(entry =>
                        {
                            entry.SentAs = series.Key;
                            entry.Become(state, session.Now, reason);
                        })
                );
            }
        }
    }

    private async Task<(EntryState State, string Reason)> RaiseAsync(
        SeriesProgress before,
        IEnumerable<Instalment> books,
        CancellationToken token
    )
    {
        var after = books.Aggregate(before, (progress, book) => progress.After(book));
        var reached = $"{after.Chapters.Of("chapter")} and {after.Volumes.Of("volume")}";
        if (after == before)
        {
            return (EntryState.Sent, $"it goes no further than the {reached} that {session.Title} has");
        }

        try
        {
            await tracker.SaveAsync(before, after, token);
            return (EntryState.Sent, $"the progress is {reached} now");
        }
        catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Failed)
        {
            return (EntryState.Failed, refusal.Message.TrimEnd('.'));
        }
    }

    private List<IGrouping<ExternalId, (long Entry, Instalment Book)>> Due(CatalogContext catalog)
    {
        var pending = catalog
            .Outbox.Where(entry => entry.Tracker == session.Name && entry.State == EntryState.Pending)
            .Include(entry => entry.Read)
            .OrderBy(entry => entry.Read!.At)
            .Select(entry => new { Entry = entry, Row = catalog.Rows.FirstOrDefault(row => row.Id == entry.BookId) })
            .ToList();
        var addresses = new AddressBook(catalog, session.Name, pending.Select(each => Subject.Of(each.Entry)));
        return
        [
            .. from each in pending
            let series = addresses.Of(Subject.Of(each.Entry)).Id
            where series is not null && each.Row is not null
            group (
                each.Entry.Id,
                new Instalment(
                    IssueNumber.From(each.Row.Number),
                    IssueNumber.From(each.Row.Volume),
                    DayOf(each.Entry.Read!.At)
                )
            ) by series,
        ];
    }

    private DateOnly? DayOf(DateTimeOffset? time) =>
        time is { } at
            ? DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(at, session.Clock.LocalTimeZone).DateTime)
            : null;
}
