using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Sends each read exactly once to a tracker for which a second request is a second read. The intent is committed
/// before the request leaves. With no answer the entry is uncertain, and only <see cref="ReadBack"/> can make it
/// pending again. The caller holds the tracker's turn.
/// </summary>
internal sealed class Scrobbler(CatalogStore store, TrackerSession session, IScrobbler tracker, TimeSpan settleWait)
{
    /// <summary>More failures in a row than this are an outage, and each would cost a read-back.</summary>
    private const int MostFailuresInARow = 6;

    /// <summary>An entry that has failed this often goes last, and is tried only once more in a run.</summary>
    private const int MostAttempts = 4;

    private readonly ReadBack _readBack = new(store, session, tracker, settleWait);
    private readonly RatingSender _ratings = new(store, session, tracker);
    private readonly HashSet<long> _tried = [];
    private int _failuresInARow;

    /// <param name="waits">Whether it waits for uncertain entries to settle, for as long as that leaves fewer.</param>
    public async Task SendAsync(bool waits, CancellationToken token)
    {
        _readBack.Recover();
        var before = int.MaxValue;
        while (true)
        {
            var uncertain = await _readBack.SettleAsync(token);
            if (await SendPendingAsync(token) > 0)
            {
                continue;
            }

            if (uncertain.Count == 0 || !waits)
            {
                break;
            }

            var (what, until) = (uncertain.Count.Of("read"), uncertain.Max(entry => entry.ChangedAt) + settleWait);
            before =
                uncertain.Count < before
                    ? uncertain.Count
                    : throw Paused(
                        $"{session.Title} has not confirmed {what}. Each is read back before it is sent again."
                    );
            await session.SleepAsync(
                $"{session.Title} has not confirmed {what}, which may still arrive.",
                until,
                token
            );
        }

        await _ratings.SendAsync(token);
        if (
            waits
            && store.Read(catalog => Pending(catalog).Count(entry => _tried.Contains(entry.Id))) is > 0 and var left
        )
        {
            throw Paused($"{session.Title} keeps failing on {left.Of("read")}. See `metasync scrobble --list`.");
        }
    }

    private static SourceException Paused(string message) => new(SourceTrouble.Unavailable, message);

    private IQueryable<OutboxEntry> Pending(CatalogContext catalog) =>
        catalog.Outbox.Where(entry =>
            entry.Tracker == session.Name && entry.Kind == EntryKind.Read && entry.State == EntryState.Pending
        );

    /// <summary>
    /// Oldest first. The tracker shows an issue's last scrobble as its date, so no read overtakes an earlier one of
    /// the same issue.
    /// </summary>
    /// <returns>How many requests it made.</returns>
    private async Task<int> SendPendingAsync(CancellationToken token)
    {
        var (pending, addresses) = store.Read(catalog =>
        {
            var entries = Pending(catalog).Include(entry => entry.Read).ToList();
            return (entries, new AddressBook(catalog, session.Name, entries.Select(Subject.Of)));
        });
        var issues = pending
            .ToLookup(entry => addresses.Of(Subject.Of(entry)).Id)
            .Where(reads => reads.Key is not null);
        var due = issues
            .Where(reads => !reads.Any(entry => entry.Attempts >= MostAttempts && _tried.Contains(entry.Id)))
            .SelectMany(
                reads => reads,
                (reads, entry) => (Entry: entry, IsStubborn: reads.Any(each => each.Attempts >= MostAttempts))
            )
            .OrderBy(each => (each.IsStubborn, each.Entry.Read!.At, each.Entry.Id))
            .ToList();
        await _ratings.LookBeforeAsync(
            [.. due.Select(each => each.Entry).Where(entry => !_tried.Contains(entry.Id))],
            addresses,
            token
        );
        var requests = 0;
        foreach (var (index, (entry, _)) in due.Index())
        {
            token.ThrowIfCancellationRequested();
            session.Report(Stage.Sending, index, due.Count, due.Count - index);
            if (store.Write(catalog => Claim(catalog, entry.Id)) is { } claim)
            {
                requests++;
                await SendAsync(claim, token);
            }
        }

        return requests;
    }

    /// <summary>
    /// All is looked at anew, since the user may have changed it during the hours that a long queue takes.
    /// </summary>
    private Claimed? Claim(CatalogContext catalog, long id)
    {
        if (
            Pending(catalog).Include(entry => entry.Read).FirstOrDefault(entry => entry.Id == id)
                is not { Read.At: { } at } entry
            || new AddressBook(catalog, session.Name, [Subject.Of(entry)]).Of(Subject.Of(entry)).Id is not { } issue
        )
        {
            return null;
        }

        var others = catalog
            .Outbox.Where(other =>
                other.SentAs == issue && other.Tracker == session.Name && other.Kind == EntryKind.Read && other.Id != id
            )
            .Include(other => other.Read)
            .ToList();
        if (others.Exists(other => other.State is EntryState.Uncertain))
        {
            return null;
        }

        entry.SentAs = issue;
        if (others.Find(other => IsSameRead(entry, other)) is { } told)
        {
            entry.DatedAs = told.DatedAs;
            entry.Become(EntryState.Sent, session.Now, $"{session.Title} has this read already");
            return null;
        }

        (entry.DatedAs, entry.Attempts) = (at, entry.Attempts + 1);
        entry.Become(EntryState.Sending, session.Now);
        return new(entry, RatingSender.ToGoWith(catalog, entry, issue));
    }

    /// <summary>
    /// Two copies of an issue that are marked together were read once, even if they are one book by now.
    /// </summary>
    private static bool IsSameRead(OutboxEntry entry, OutboxEntry other) =>
        other is { State: EntryState.Sent or EntryState.Received, DatedAs: { } dated }
        && (
            dated == entry.Read!.At
            || (
                (Subject.Of(other), other.Read?.FileId) != (Subject.Of(entry), entry.Read.FileId)
                && entry.Read.Absorbs(dated)
            )
        );

    private async Task SendAsync(Claimed claim, CancellationToken token)
    {
        var entry = claim.Entry;
        _tried.Add(entry.Id);
        try
        {
            var item = await tracker.ScrobbleAsync(entry.SentAs!, entry.DatedAs!.Value, claim.Rating, token);
            _failuresInARow = 0;
            store.Write(catalog =>
            {
                catalog.Outbox.Find(entry.Id)?.Become(EntryState.Sent, session.Now);
                Collection.Keep(catalog, [item], knowsFormat: false);
                RatingSender.Confirm(catalog, entry, item, session.Now);
            });
        }
        catch (SourceException trouble)
        {
            var state =
                trouble.MayHaveActed ? EntryState.Uncertain
                : trouble.Trouble is SourceTrouble.Failed ? EntryState.Failed
                : EntryState.Pending;
            store.Write(catalog => ReadBack.Leave(catalog, entry.Id, state, session.Now, trouble.Message.TrimEnd('.')));
            if (state is EntryState.Pending || ++_failuresInARow >= MostFailuresInARow)
            {
                throw;
            }
        }
    }

    private sealed record Claimed(OutboxEntry Entry, int? Rating);
}
