using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Tracking;

/// <summary>
/// Keeps the servers' progress through changes to files. A server follows a file by its path or by its bytes, so it
/// must scan between a change of the one and a change of the other. Where it loses the progress all the same, as it
/// must for a conversion, that has been imported before and is pushed back after.
/// </summary>
public sealed class ServerStaging(CatalogStore store, IReadOnlyList<TrackerSession> trackers, ReadingSettings settings)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(15);

    private IEnumerable<(TrackerSession Session, IBookServer Server)> Servers =>
        trackers
            .Where(session => session.Tracker is IBookServer)
            .Select(session => (session, (IBookServer)session.Tracker));

    private List<string> Roots => field ??= store.Read(catalog => catalog.Roots.Select(root => root.Path).ToList());

    /// <summary>Whether any server that would lose progress is looked after.</summary>
    private bool IsGuarding => Servers.Any(each => each.Server.KnowsBooksByFile);

    /// <summary>Applies a plan. A server's trouble stops nothing, unless progress is at stake.</summary>
    /// <exception cref="SourceException">
    /// A server has not scanned an earlier change, and would lose progress.
    /// </exception>
    public async Task<ChangeReport> ApplyAsync(Journal journal, ChangePlan plan, CancellationToken token)
    {
        await PrepareAsync(plan, token);
        var report = await journal.ApplyAsync(plan, token);
        await FinishAsync(plan, token);
        return report;
    }

    /// <summary>The plan, with a warning where it would cost a server some progress or its dates.</summary>
    public ChangePlan Warned(ChangePlan plan, DateTimeOffset now) =>
        plan.TouchesFiles && WarningFor(plan, now) is { } warning
            ? plan with
            {
                Warnings = [.. plan.Warnings, warning],
            }
            : plan;

    private string? WarningFor(ChangePlan plan, DateTimeOffset now) =>
        IsGuarding
            ? plan.Items.Any(item =>
                item is { Kind: ChangeKind.Create, Outlook: Outlook.WillChange, BookId: not null }
                && Path.GetDirectoryName(item.Path) == Path.GetDirectoryName(item.Target)
            )
                ? "Komga takes a converted file for a new book. "
                    + "MetaSync marks that as far as you had read, and Komga dates the mark today."
                : null
            : new History(store).ChangesBothPathAndBytes(plan, now.AddDays(-1))
                ? "Komga loses the reading progress of a book whose name and bytes both change between two of its "
                    + "scans. MetaSync sees to that only when it is online, and logged in with `metasync login komga`."
                : null;

    private async Task PrepareAsync(ChangePlan plan, CancellationToken token)
    {
        var changes = FileChanges(plan);
        foreach (var (session, server) in Servers.Where(_ => changes.Count > 0))
        {
            var import = new ServerImport(store, session, server);
            await session.InTurnAsync(store, () => CatchUpAsync(session, server, import, changes, token), token);
            if (server.KnowsBooksByFile && AtRisk(session, changes) is [_, ..] books)
            {
                var danger =
                    $"{session.Title} has not scanned the last change to {books.Count.Of("book")} that you have "
                    + "begun, and would lose the progress. Nothing was changed. With --offline it goes ahead, and the "
                    + "next sync marks them again.";
                throw new SourceException(SourceTrouble.Unavailable, $"{session.Stop?.Message} {danger}".TrimStart());
            }

            // Stored before any file changes, so that the scan is still started after a kill.
            OweScan(session, [.. changes.Select(change => change.BookId)]);
        }
    }

    /// <summary>Starts the scans. What a server cannot be told now, the next sync tells it.</summary>
    private async Task FinishAsync(ChangePlan plan, CancellationToken token)
    {
        var changes = FileChanges(plan);
        var made = changes.FindAll(change => change is { Kind: ChangeKind.Create, FileId: not null });
        foreach (var (session, server) in Servers.Where(_ => changes.Count > 0))
        {
            await session.InTurnAsync(
                store,
                async () =>
                {
                    var begun = Served(session, made.Select(change => change.BookId))
                        .Where(served => served.Row.Book.IsBegun())
                        .ToLookup(served => (long?)served.BookId);
                    var awaited = made.FindAll(change => begun.Contains(change.BookId));
                    var sender = new ServerSender(store, session, server);
                    if (await sender.ScanAsync(token) && awaited.Count > 0)
                    {
                        await AwaitScanAsync(
                            session,
                            new(store, session, server),
                            () => AreServed(session, awaited),
                            token
                        );
                        await sender.SendAsync(token);
                    }
                },
                token
            );
        }
    }

    /// <summary>A copy that is made outside the library is nothing to a server.</summary>
    private List<FileChange> FileChanges(ChangePlan plan) =>
        [
            .. plan
                .Items.Where(_ => Servers.Any())
                .SelectMany(item => item.Steps, (_, step) => step.Change)
                .Where(change => change.Kind is not ChangeKind.Decision)
                .Where(change =>
                    change.Kind is not ChangeKind.Create
                    || Roots.Exists(root => LibraryPaths.Within(root, change.Target) is not null)
                )
                .Select(change => new FileChange(change.Kind, change.BookId, change.FileId)),
        ];

    private async Task CatchUpAsync(
        TrackerSession session,
        IBookServer server,
        ServerImport import,
        List<FileChange> changes,
        CancellationToken token
    )
    {
        await import.ImportAsync(token);
        if (!server.KnowsBooksByFile || AtRisk(session, changes).Count + Unhashed(session, import, changes) == 0)
        {
            return;
        }

        OweScan(session, [.. changes.Select(change => change.BookId)]);
        if (await new ServerSender(store, session, server).ScanAsync(token))
        {
            await AwaitScanAsync(
                session,
                import,
                () => AtRisk(session, changes).Count + Unhashed(session, import, changes) == 0,
                token
            );
        }
    }

    private async Task AwaitScanAsync(
        TrackerSession session,
        ServerImport import,
        Func<bool> isDone,
        CancellationToken token
    )
    {
        var until = session.Now + settings.ScanWait;
        session.Observer.Wait(
            $"{session.Title} must finish that scan to keep your progress, "
                + $"and has {Math.Ceiling(settings.ScanWait.TotalMinutes):0} min for it.",
            null
        );
        await import.ImportAsync(token);
        for (
            var pause = FirstPause;
            !isDone() && session.Now < until;
            pause = pause * 2 < LongestPause ? pause * 2 : LongestPause
        )
        {
            await Task.Delay(pause, session.Clock, token);
            await import.ImportAsync(token);
        }
    }

    /// <summary>
    /// The begun books of which one of path and bytes is stale on the server, while the other is to change.
    /// </summary>
    private List<ServedBook> AtRisk(TrackerSession session, List<FileChange> changes)
    {
        var kinds = changes.ToLookup(change => change.FileId, change => change.Kind);
        return Served(session, changes.Select(change => change.BookId))
            .FindAll(served =>
                served.Row.Book.IsBegun()
                && (
                    (kinds[served.Row.FileId].Contains(ChangeKind.Move) && served.Row.Book.Size != served.Size)
                    || (kinds[served.Row.FileId].Contains(ChangeKind.Write) && IsAtOldPath(served))
                )
            );
    }

    /// <summary>A moved file is followed by its hash, which the server computes some time after its scan.</summary>
    private int Unhashed(TrackerSession session, ServerImport import, List<FileChange> changes)
    {
        var hashing = import.Libraries.Where(library => library.HashesFiles).Select(library => library.Id).ToList();
        var moving = changes.Where(change => change.Kind is ChangeKind.Move).Select(change => change.BookId);
        return Served(session, moving)
            .Count(served =>
                served.Row.Book is { IsHashed: false } file && file.IsBegun() && hashing.Contains(file.Library)
            );
    }

    private static bool IsAtOldPath(ServedBook served) =>
        served.Row.KnownAs != served.Path
        && !PathMap.Spell(served.Row.Book.Path).EndsWith(PathMap.Spell($"/{served.Path}"), StringComparison.Ordinal);

    private bool AreServed(TrackerSession session, List<FileChange> made) =>
        Served(session, made.Select(change => change.BookId))
            .Select(served => served.Row.FileId)
            .ToHashSet()
            .IsSupersetOf(made.Select(change => change.FileId));

    /// <summary>A file that the server does not have yet may arrive in any library that holds some of ours.</summary>
    private void OweScan(TrackerSession session, List<long?> books) =>
        store.Write(catalog =>
        {
            var all = ServerSender
                .Served(catalog, session.Name)
                .ToLookup(served => (long?)served.BookId, served => served.Row.Book.Library);
            var state = session.StateIn(catalog);
            var known = books.FindAll(book => book is not null);
            var libraries =
                known.Count > 0 && known.TrueForAll(all.Contains)
                    ? known.SelectMany(book => all[book])
                    : all.SelectMany(each => each);
            state.LibrariesToScan = [.. state.LibrariesToScan.Union(libraries)];
        });

    private List<ServedBook> Served(TrackerSession session, IEnumerable<long?> books)
    {
        var ids = books.OfType<long>().ToList();
        return store.Read(catalog =>
            ServerSender.Served(catalog, session.Name).Where(served => ids.Contains(served.BookId)).ToList()
        );
    }

    private sealed record FileChange(ChangeKind Kind, long? BookId, long? FileId);
}
