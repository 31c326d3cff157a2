using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Formats;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Changes;

/// <param name="Batch">Null where nothing changed.</param>
public sealed record ChangeReport(long? Batch, int Changed, int Failed);

/// <summary>Applies plans so that a kill at any moment leaves each file as it was or as it should be.</summary>
public sealed class Journal(CatalogStore store, IJobObserver observer, TimeProvider clock)
{
    private const int ItemsAtOnce = 50;

    /// <summary>One file's pages are checked while another's are copied.</summary>
    private const int Writers = 2;

    public async Task<ChangeReport> ApplyAsync(ChangePlan plan, CancellationToken token)
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
        var items = plan.Items.Where(item => item.Steps.Count > 0).ToList();
        if (items.Count == 0)
        {
            return new(null, 0, 0);
        }

        var batch = store.Write(catalog => Begin(catalog, plan.Command, clock.GetUtcNow(), plan.IsUndo));
        var (done, failed) = (0, 0);
        var inOrder = items
            .SelectMany(item => item.Steps)
            .Any(step => step.Change.Kind is ChangeKind.Move or ChangeKind.Remove);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = inOrder || plan.IsUndo ? 1 : Writers,
            CancellationToken = token,
        };
        try
        {
            foreach (var chunk in items.Chunk(plan.IsUndo ? 1 : ItemsAtOnce))
            {
                observer.Report(new(Stage.Changing, done, items.Count));
                var problems = Apply(chunk, batch, options);
                problems.ForEach(problem => observer.Warn(problem.Path, $"{problem.Cause}. Left as it was"));
                (done, failed) = (done + chunk.Length, failed + problems.Count);
            }
        }
        finally
        {
            Settle(store);
        }

        return new(
            store.Read(catalog => catalog.Batches.Any(each => each.Id == batch)) ? batch : null,
            done - failed,
            failed
        );
    }

    /// <summary>Settles what a killed command left open. A scan does so too.</summary>
    public async Task RecoverAsync(CancellationToken token)
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
    }

    /// <summary>Finishes or takes back what a command left open. The caller holds the turn on the files.</summary>
    internal static void Settle(CatalogStore store)
    {
        var open = store.Read(catalog =>
            catalog
                .Changes.Where(change => change.State == ChangeState.Planned || change.State == ChangeState.Ready)
                .OrderBy(change => change.Id)
                .ToList()
        );
        if (open.Count == 0 && !store.Read(catalog => Empty(catalog).Any()))
        {
            return;
        }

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
    internal static void Record(
        CatalogContext catalog,
        string command,
        DateTimeOffset now,
        IReadOnlyList<Change> changes
    )
    {
        if (changes.Count > 0)
        {
            Insert(catalog, changes, Begin(catalog, command, now, isUndo: false), ChangeState.Done);
        }
    }

    /// <summary>Keeps the journal true when a root has moved.</summary>
    internal static void Relocate(CatalogContext catalog, string from, string to)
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

    private static long Begin(CatalogContext catalog, string command, DateTimeOffset now, bool isUndo)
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

    private static void Insert(CatalogContext catalog, IReadOnlyList<Change> changes, long batch, ChangeState state)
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

    private List<(string Path, string Cause)> Apply(PlanItem[] items, long batch, ParallelOptions options)
    {
        var changes = items.SelectMany(item => item.Steps, (_, step) => step.Change).ToList();
        store.Write(catalog => Insert(catalog, changes, batch, ChangeState.Planned));
        var (changer, causes, happened) = (new FileChanger(Announce), new string?[items.Length], new HashSet<Change>());
        Parallel.For(0, items.Length, options, index =>
        {
            try
            {
                foreach (var step in items[index].Steps)
                {
                    changer.Apply(step);
                    lock (happened)
                    {
                        happened.Add(step.Change);
                    }
                }
            }
            catch (Exception error) when (error is BadFileException or IOException or UnauthorizedAccessException)
            {
                causes[index] = Cause(error);
            }
        });
        Close(store, changes, happened);
        return
        [
            .. items.Zip(causes).Where(each => each.Second is not null).Select(each => (each.First.Path, each.Second!)),
        ];
    }

    private void Announce(Change change) =>
        store.Write(catalog =>
        {
            change.State = ChangeState.Ready;
            catalog.Changes.Update(change);
        });

    private static string Cause(Exception error) =>
        error.GetBaseException() switch
        {
            UnauthorizedAccessException or IOException { HResult: 1 or 13 } =>
                "permission to change it, or its folder, is denied",
            IOException { HResult: 28 or 122 or unchecked((int)0x80070070) } => "the disk is full",
            _ => error.Message.Split(" : '")[0].TrimEnd('.'),
        };

    private static bool HasHappened(Change change)
    {
        if (File.Exists(change.Draft))
        {
            File.Delete(change.Draft);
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
            File.Delete(change.Path);
        }

        return true;
    }

    /// <summary>Brings the catalog in step with the changes that happened, and forgets the others.</summary>
    private static void Close(CatalogStore store, List<Change> changes, HashSet<Change> happened)
    {
        List<string> boundaries = store.Write(catalog =>
        {
            var (dropped, undone) = (
                changes.Except(happened).Select(change => change.Id).ToList(),
                happened.Select(change => change.Undoes).ToList()
            );
            var books = new List<long>();
            foreach (var change in changes.Where(happened.Contains))
            {
                change.State = ChangeState.Done;
                books.AddRange(BookStates.Apply(catalog, change));
                catalog.Changes.Update(change);
            }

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
