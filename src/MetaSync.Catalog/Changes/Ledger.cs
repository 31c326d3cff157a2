using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Changes;

/// <summary>The journal's rows, which go from planned through ready to done, in step with the catalog.</summary>
internal static class Ledger
{
    /// <summary>Finishes or takes back what a command left open. The caller holds the turn on the files.</summary>
    public static void Settle(CatalogStore store)
    {
        if (!QuickReads.HasUnsettledChanges(store.Path))
        {
            return;
        }

        var open = store.Read(catalog =>
            catalog
                .Changes.Where(change => change.State == ChangeState.Planned || change.State == ChangeState.Ready)
                .OrderBy(change => change.Id)
                .ToList()
        );

        // Of a share that is away nothing can be told, so its changes stay open.
        var away = store
            .Read(catalog => catalog.Roots.Select(root => root.Path).ToList())
            .FindAll(root => !Roots.LibraryPaths.IsAvailable(root));
        open.RemoveAll(change =>
            change is { State: ChangeState.Ready, Kind: ChangeKind.Write }
            && away.Exists(root => Roots.LibraryPaths.Within(root, change.Target) is not null)
        );
        Close(store, open, open.Where(HasHappened).ToHashSet());
        store.Write(catalog => Empty(catalog).ExecuteDelete());
    }

    /// <summary>Records changes that touch no file, in the transaction that makes them.</summary>
    public static void Record(CatalogContext catalog, string command, DateTimeOffset now, IReadOnlyList<Change> changes)
    {
        if (changes.Count > 0)
        {
            Insert(catalog, changes, Begin(catalog, command, now, isUndo: false), ChangeState.Done);
        }
    }

    /// <summary>Keeps the journal true when a root has moved.</summary>
    public static void Relocate(CatalogContext catalog, string from, string to)
    {
        foreach (
            var change in catalog.Changes.Where(change => change.Path.Contains(from) || change.Target.Contains(from))
        )
        {
            (change.Path, change.Target, change.Draft) = (
                Moved(change.Path),
                Moved(change.Target),
                Moved(change.Draft)
            );
        }

        string Moved(string path) => Roots.LibraryPaths.Within(from, path) is null ? path : to + path[from.Length..];
    }

    private static IQueryable<Batch> Empty(CatalogContext catalog) =>
        catalog.Batches.Where(batch => !catalog.Changes.Any(change => change.BatchId == batch.Id));

    public static long Begin(CatalogContext catalog, string command, DateTimeOffset now, bool isUndo)
    {
        var batch = catalog
            .Batches.Add(
                new()
                {
                    Command = command,
                    At = now,
                    IsUndo = isUndo,
                }
            )
            .Entity;
        catalog.SaveChanges();
        return batch.Id;
    }

    public static void Insert(CatalogContext catalog, IReadOnlyList<Change> changes, long batch, ChangeState state)
    {
        var id = catalog.LastId<Change>();
        foreach (var change in changes)
        {
            (change.Id, change.BatchId, change.State) = (++id, batch, state);
            change.Draft =
                change.Kind is ChangeKind.Decision
                    ? ""
                    : Path.Combine(Path.GetDirectoryName(change.Target)!, $".metasync-{Guid.NewGuid():N}.tmp");
        }

        catalog.InsertAll(changes);
    }

    public static void Announce(CatalogStore store, Change change) =>
        store.Write(catalog =>
        {
            change.State = ChangeState.Ready;
            catalog.Changes.Update(change);
        });

    private static bool HasHappened(Change change)
    {
        if (Path.Exists(change.Draft))
        {
            Disk.Delete(change.Draft);
            return false;
        }

        if (change.State is not ChangeState.Ready || !FileChanger.IsInPlace(change))
        {
            return false;
        }

        // A move to another disk is a copy and then a deletion, and the kill may have come between.
        if (
            change.Kind is ChangeKind.Move or ChangeKind.Remove
            && FileChanger.IsHash(change.Expected)
            && FileChanger.HashOf(change.Path) == change.Expected
        )
        {
            Disk.Delete(change.Path);
        }

        return true;
    }

    /// <summary>Brings the catalog in step with the changes that happened, and forgets the others.</summary>
    public static void Close(CatalogStore store, List<Change> changes, HashSet<Change> happened)
    {
        List<string> boundaries = store.Write(catalog =>
        {
            var (dropped, undone) = (
                changes.Except(happened).Select(change => change.Id).ToList(),
                happened.Select(change => change.Undoes).ToList()
            );
            var done = changes.FindAll(happened.Contains);
            var books = BookStates.Apply(catalog, done);
            done.ForEach(change => change.State = ChangeState.Done);
            catalog.Changes.UpdateRange(done);
            catalog.Changes.Where(change => dropped.Contains(change.Id)).ExecuteDelete();
            catalog
                .Changes.Where(change => undone.Contains(change.Id))
                .ExecuteUpdate(change => change.SetProperty(each => each.State, ChangeState.Undone));
            Projection.Rebuild(catalog, books);
            return catalog.Roots.Select(root => root.Path).ToList();
        });
        boundaries.Add(store.Trash);
        foreach (var change in changes.Where(change => change.Kind is not ChangeKind.Decision))
        {
            Disk.Prune(
                happened.Contains(change) && change.Kind is not ChangeKind.Create ? change.Path : change.Target,
                boundaries
            );
        }
    }
}
