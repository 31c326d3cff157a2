using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;

namespace MetaSync.Catalog.Tracking;

/// <summary>What the difference between two of a server's listings means for one book.</summary>
internal sealed class ServerNews(ReadLog log, TrackerSession session, DateTimeOffset? lastImport, ImportReport report)
{
    /// <param name="before">The book's files as the server last had them.</param>
    public void Take(long book, List<ServerBook> before, List<ServerBook> now)
    {
        foreach (var file in now)
        {
            // A file that was moved keeps its progress under a new id.
            var seen = before.Find(old => old.Id == file.Id) ?? before.Find(old => file.IsBegun() && old.At == file.At);
            if (file.IsRead && IsNoRead(book, file, seen))
            {
                continue;
            }

            if (file.WasFinishedSince(seen))
            {
                Finish(
                    book,
                    file,
                    isNews: !report.IsFirst && (before.Count > 0 || file.At >= lastImport - ReadEvent.SameRead)
                );
            }
            else if (file is { IsRead: false, Page: > 0 } && (seen?.Page, seen?.IsRead) != (file.Page, false))
            {
                Turn(book, file);
            }
            else if (!file.IsBegun() && !report.IsFirst && seen is null)
            {
                Restore(book, before);
            }
            else if (!report.IsFirst && seen?.IsBegun() is true && !now.Exists(other => other.IsBegun()))
            {
                Clear(book, seen);
            }
        }
    }

    /// <summary>Our own mark is none, whatever has become of its read. Nor is the end of a look back.</summary>
    private bool IsNoRead(long book, ServerBook file, ServerBook? seen) =>
        (seen?.MarkedAt is { } marked && !((file.At - marked)?.Duration() > ReadEvent.SameRead))
        || (seen?.IsNearItsEnd() is true && IsPassCounted(book));

    private bool IsPassCounted(long book) =>
        log.Standing(new(book)).Count > 0 && log.ProgressOf(book)?.IsFinished is not false;

    /// <summary>A server's clock may be ahead, and no tracker is told of a read to come.</summary>
    private DateTimeOffset? DateOf(ServerBook file) => file.At > session.Now ? session.Now : file.At;

    /// <summary>A read that we have told the server of comes back with the time of the telling.</summary>
    private void Finish(long book, ServerBook file, bool isNews)
    {
        var told = log
            .Outbox.Of(new(book))
            .Where(entry => entry.Tracker == session.Name && entry.DatedAs is not null)
            .ToList();
        var same = log.Of(new(book))
            .Where(read =>
                read.Absorbs(DateOf(file))
                || told.Exists(entry => entry.Read == read && read.Absorbs(file.At, entry.DatedAs))
            )
            .MinBy(read => read.Standing);
        if (same is null)
        {
            log.Add(new(book), DateOf(file), session.Name, isNews);
            report.Reads++;
        }
        else if (same.Standing is ReadStanding.Cleared)
        {
            same.Standing = ReadStanding.Stands;
        }
    }

    private void Turn(long book, ServerBook file)
    {
        var (ours, at) = (log.ProgressOf(book), DateOf(file) ?? session.Now);
        if (ours is not null && (ours.At > at || (ours.Page, ours.Pages) == (file.Page, file.Pages)))
        {
            return;
        }

        var isPast =
            log.Standing(new(book)).Exists(read => read.At > at) || (file.IsNearItsEnd() && IsPassCounted(book));
        log.Mark(book, new(MarkKind.Progress, file.Page, file.Pages, at, IsFinished: isPast));
        report.Progress++;
        if (!report.IsFirst && !isPast)
        {
            log.Outbox.QueueForServers(book, EntryKind.Progress, except: session.Name);
        }
    }

    /// <summary>The server takes a converted file, or one that was renamed and retagged, for a new book.</summary>
    private void Restore(long book, List<ServerBook> before)
    {
        const string Lost = "the server has taken its file for a new book";
        if (before.Exists(old => old.IsRead) && log.Standing(new(book)) is [.., var read])
        {
            log.Outbox.QueueFor(session.Name, book, EntryKind.Read, read).Reason = Lost;
        }
        else if (before.Exists(old => old.IsBegun()) && log.ProgressOf(book) is { IsFinished: false })
        {
            log.Outbox.QueueFor(session.Name, book, EntryKind.Progress, null).Reason = Lost;
        }
    }

    /// <summary>
    /// It may be about to be reread, so its reads stay in the history. What the user has said since stands.
    /// </summary>
    private void Clear(long book, ServerBook seen)
    {
        if (log.Outbox.Of(new(book)).Any(entry => entry.Tracker == session.Name && entry.State is EntryState.Pending))
        {
            return;
        }

        var reads = seen.IsRead ? log.Standing(new(book)) : [];
        reads.ForEach(read => read.Standing = ReadStanding.Cleared);
        var progress = log.ProgressOf(book);
        if (progress is not null)
        {
            log.Unmark(book, progress.ToState());
        }

        if (reads.Count > 0 || progress is not null)
        {
            report.Unread++;
            log.Outbox.QueueForServers(book, EntryKind.Unread, except: session.Name);
        }
    }
}
