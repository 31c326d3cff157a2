using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Metadata;
using MetaSync.Shared;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Storage;

/// <summary>The catalog, shared by any number of processes. Work is done in short transactions.</summary>
public sealed class CatalogStore
{
    private CatalogStore(string path, string state) => (Path, State) = (path, state);

    public string Path { get; }

    /// <summary>Gives the sidecars that providers describe now, which a scan reads too; or null for none.</summary>
    public Func<Core.Sites.ISidecarFormats?> SidecarFormats { internal get; set; } = () => null;

    internal string State { get; }

    public string Trash => System.IO.Path.Combine(State, "trash");

    private DbContextOptions<CatalogContext> Options => field ??= SqliteCatalog.Options(Path);

    /// <summary>Opens the catalog, creating it or, after a backup, bringing it up to date.</summary>
    /// <param name="state">The folder for locks, backups and the trash.</param>
    /// <exception cref="Core.UsageException">A newer version made the catalog. It is left untouched.</exception>
    public static async Task<CatalogStore> OpenAsync(
        string path,
        string state,
        TimeProvider clock,
        CancellationToken token
    )
    {
        var store = new CatalogStore(path, state);
        if (!SqliteCatalog.IsCurrent(path))
        {
            using var turn = await store.TakeTurnAsync("migrate", token);
            store.Migrate(clock.GetUtcNow());
        }

        return store;
    }

    /// <summary>Derives every book anew if the order is not the one that they were derived with.</summary>
    public void Follow(MergeOrder order)
    {
        var json = CatalogJson.Write(order);
        if (SqliteCatalog.StoredOrder(Path) != json && !SqliteCatalog.StoreOrderIfEmpty(Path, json))
        {
            Write(catalog =>
            {
                catalog.Preferences.ExecuteDelete();
                catalog.Preferences.Add(new() { Order = order });
                Showing.Projection.Rebuild(catalog, catalog.Books.Select(book => book.Id));
            });
        }
    }

    /// <summary>Makes a whole and consistent copy, even while others write.</summary>
    /// <param name="file">Null for a new file among the backups.</param>
    /// <returns>The copy's path.</returns>
    public string BackUp(string? file, DateTimeOffset now)
    {
        var name = FormattableString.Invariant($"catalog-{now.UtcDateTime:yyyyMMdd-HHmmss-fff}.db");
        var target = System.IO.Path.GetFullPath(
            file is null ? System.IO.Path.Combine(State, "backups", name)
            : Directory.Exists(file) ? System.IO.Path.Combine(file, name)
            : file
        );
        SqliteCatalog.Copy(
            Path,
            File.Exists(target) ? throw new Core.UsageException($"{target} exists already.") : target
        );
        return target;
    }

    /// <summary>What SQLite finds wrong with the file; nothing for a sound one.</summary>
    public IReadOnlyList<string> FindDamage() => Read(SqliteCatalog.FindDamage);

    internal T Read<T>(Func<CatalogContext, T> read)
    {
        using var catalog = Connect(tracking: false);
        return read(catalog);
    }

    /// <summary>The transaction takes the write lock at once, so what it reads cannot change under it.</summary>
    /// <param name="keeps">False to roll it back, which shows what it would do.</param>
    internal T Write<T>(Func<CatalogContext, T> write, bool keeps = true) => Commit(write, keeps, flushes: true);

    /// <summary>For what the next run would find out again. It does not wait for the disk.</summary>
    internal T Jot<T>(Func<CatalogContext, T> write) => Commit(write, keeps: true, flushes: false);

    internal void Jot(Action<CatalogContext> write) =>
        Jot(catalog =>
        {
            write(catalog);
            return true;
        });

    internal void Write(Action<CatalogContext> write, bool keeps = true) =>
        Write(
            catalog =>
            {
                write(catalog);
                return true;
            },
            keeps
        );

    /// <summary>Keeps two processes from doing, and paying for, the same piece of work.</summary>
    internal Task<FileLock> TakeTurnAsync(string work, CancellationToken token, Action? onWait = null) =>
        FileLock.TakeAsync(System.IO.Path.Combine(State, "locks", $"{work}.lock"), token, onWait);

    /// <summary>The turn to ask one source.</summary>
    internal Task<FileLock> TakeTurnAsync(Syncing.SourceSession session, CancellationToken token) =>
        TakeTurnAsync($"ask-{session.Name}", token);

    /// <summary>The turn to scan or to change files. What a killed command left open is settled first.</summary>
    internal async Task<FileLock> TakeFilesTurnAsync(IJobObserver observer, CancellationToken token)
    {
        var turn = await TakeTurnAsync("scan", token, () =>
            observer.Wait("Another command is at work on the files.", null)
        );
        try
        {
            Changes.Ledger.Settle(this);
            return turn;
        }
        catch
        {
            turn.Dispose();
            throw;
        }
    }

    internal CatalogContext Connect(bool tracking = true) =>
        new(Options)
        {
            ChangeTracker =
            {
                QueryTrackingBehavior = tracking ? QueryTrackingBehavior.TrackAll : QueryTrackingBehavior.NoTracking,
            },
        };

    private T Commit<T>(Func<CatalogContext, T> write, bool keeps, bool flushes)
    {
        using var catalog = Connect();
        SqliteCatalog.SetFlushing(catalog, flushes);
        using var transaction = catalog.Database.BeginTransaction();
        var result = write(catalog);
        if (catalog.ChangeTracker.HasChanges())
        {
            catalog.SaveChanges();
        }

        if (keeps)
        {
            transaction.Commit();
        }

        return result;
    }

    private void Migrate(DateTimeOffset now)
    {
        if (SqliteCatalog.IsCurrent(Path))
        {
            return;
        }

        if (SqliteCatalog.IsNew(Path))
        {
            SqliteCatalog.Create(Path);
            return;
        }

        BackUp(null, now);
        using (var catalog = Connect())
        {
            SqliteCatalog.Migrate(catalog);
        }

        // What is shown may be derived differently now.
        Write(catalog =>
        {
            Syncing.RecordKeeper.Restate(catalog);
            Showing.Projection.Rebuild(catalog, catalog.Books.Select(book => book.Id));
        });
    }
}
