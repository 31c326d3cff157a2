using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Tells a server only what differs from its listing, which the caller has just imported and holds the turn for. So an
/// entry whose answer was lost stays pending, and the next listing shows whether it arrived.
/// </summary>
internal sealed class ServerSender(CatalogStore store, TrackerSession session, IBookServer server)
{
    /// <summary>The files of the catalog that a server has, by their books.</summary>
    public static IQueryable<ServedBook> Served(CatalogContext catalog, string server) =>
        from row in catalog.ServedFiles
        join file in catalog.Files on row.FileId equals file.Id
        where row.Server == server && row.IsListed
        select new ServedBook
        {
            BookId = file.BookId,
            Row = row,
            Path = file.Path,
            Size = file.Size,
        };

    public List<long> Due() =>
        store.Read(catalog =>
            Pending(catalog)
                .Where(entry => Served(catalog, session.Name).Any(served => served.BookId == entry.BookId))
                .OrderBy(entry => entry.Read!.At ?? entry.ChangedAt)
                .ThenBy(entry => entry.Id)
                .Select(entry => entry.Id)
                .ToList()
        );

    public async Task SendAsync(CancellationToken token)
    {
        var due = Due();
        foreach (var (index, id) in due.Index())
        {
            session.Report(Stage.Sending, index, due.Count, 0);
            var marks = store.Write(catalog => Claim(catalog, id));
            try
            {
                await MarkAsync(id, marks, token);
            }
            catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Failed)
            {
                store.Write(catalog =>
                    catalog.Outbox.Find(id)?.Become(EntryState.Failed, session.Now, refusal.Message.TrimEnd('.'))
                );
            }
        }
    }

    /// <summary>Starts the scans that changes to files have made due.</summary>
    /// <returns>False where the user may not start one.</returns>
    public async Task<bool> ScanAsync(CancellationToken token)
    {
        var (libraries, isAllowed) = (store.Read(catalog => session.StateIn(catalog).LibrariesToScan), true);
        foreach (var library in libraries.TakeWhile(_ => isAllowed))
        {
            isAllowed = await server.ScanAsync(library, token);
        }

        if (libraries.Count > 0)
        {
            store.Write(catalog =>
                session.StateIn(catalog).LibrariesToScan = [
                    .. session.StateIn(catalog).LibrariesToScan.Except(libraries),
                ]
            );
            session.Observer.Say(
                isAllowed
                    ? $"{session.Title} is scanning the changed files."
                    : $"Only an administrator's key may start a scan in {session.Title}. "
                        + "It sees the changes at its next one."
            );
        }

        return isAllowed;
    }

    /// <summary>
    /// What a file should become; null where it stays. What the user has done there since is not undone.
    /// </summary>
    private static ServerBook? Wanted(OutboxEntry entry, ServerBook file, PageMark? progress) =>
        entry.Kind switch
        {
            EntryKind.Read when !file.IsRead && !(file.IsBegun() && file.At > entry.Read?.At + ReadEvent.SameRead) =>
                file with
                {
                    IsRead = true,
                    Page = file.Pages,
                },
            EntryKind.Unread when file.IsBegun() && !(file.At > entry.ChangedAt) => file with
            {
                IsRead = false,
                Page = 0,
            },
            EntryKind.Progress when progress is not null && Moves(progress, file) => file with { Page = progress.Page },
            _ => null,
        };

    private static bool Moves(PageMark progress, ServerBook file) =>
        !progress.IsFinished
        && !file.IsRead
        && progress.Pages == file.Pages
        && progress.Page != file.Page
        && !(file.IsBegun() && file.At > progress.At);

    private IQueryable<OutboxEntry> Pending(CatalogContext catalog) =>
        catalog.Outbox.Where(entry => entry.Tracker == session.Name && entry.State == EntryState.Pending);

    /// <summary>The time is stored first, since the read will come back with it even if the answer does not.</summary>
    private List<ServerBook> Claim(CatalogContext catalog, long id)
    {
        if (Pending(catalog).Include(entry => entry.Read).FirstOrDefault(entry => entry.Id == id) is not { } entry)
        {
            return [];
        }

        var progress = catalog
            .PageMarks.Where(mark => mark.BookId == entry.BookId && mark.Kind == MarkKind.Progress)
            .OrderBy(mark => mark.At)
            .LastOrDefault();
        var rows = Served(catalog, session.Name)
            .Where(served => served.BookId == entry.BookId)
            .Select(served => served.Row)
            .ToList();
        var marks = rows.Select(row => Wanted(entry, row.Book, progress))
            .OfType<ServerBook>()
            .DistinctBy(file => file.Id)
            .ToList();
        if (marks.Count == 0)
        {
            entry.Become(
                EntryState.Sent,
                session.Now,
                entry.Kind is EntryKind.Progress
                    ? $"{session.Title} is as far, or counts the pages otherwise"
                    : $"{session.Title} has it so already, or something later"
            );
        }
        else
        {
            entry.DatedAs = session.Now;
        }

        foreach (var row in rows.Where(row => marks.Exists(mark => mark.IsRead && mark.Id == row.Key)))
        {
            row.Book = row.Book with { MarkedAt = session.Now, Stamp = null };
        }

        return marks;
    }

    /// <summary>A mark has no date until a listing has shown it.</summary>
    private async Task MarkAsync(long id, List<ServerBook> marks, CancellationToken token)
    {
        foreach (var mark in marks)
        {
            if (!await server.MarkAsync(mark, token))
            {
                return;
            }

            store.Write(catalog =>
            {
                foreach (var row in catalog.ServedFiles.Where(row => row.Server == session.Name && row.Key == mark.Id))
                {
                    row.Book = row.Book with { IsRead = mark.IsRead, Page = mark.Page, At = null, Stamp = null };
                }

                if (mark == marks[^1])
                {
                    catalog.Outbox.Find(id)?.Become(EntryState.Sent, session.Now);
                }
            });
        }
    }
}

/// <summary>A file as a server has it, beside the file as it is.</summary>
internal sealed record ServedBook
{
    public long BookId { get; init; }

    public required ServedFile Row { get; init; }

    /// <summary>The file's present path within its root.</summary>
    public required string Path { get; init; }

    /// <summary>The file's present size.</summary>
    public long Size { get; init; }
}
