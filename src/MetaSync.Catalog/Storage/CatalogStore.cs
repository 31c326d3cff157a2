using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Shared;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Storage;

/// <summary>The catalog, shared by any number of processes. Work is done in short transactions.</summary>
public sealed class CatalogStore
{
    private readonly DbContextOptions<CatalogContext> _options;
    private readonly string _locks;

    private CatalogStore(string path, string locks) =>
        (Path, _options, _locks) = (path, SqliteCatalog.Options(path), locks);

    public string Path { get; }

    /// <summary>Opens the catalog, creating it or bringing it up to date if need be.</summary>
    /// <param name="locks">A folder for the lock files that processes take turns by.</param>
    /// <exception cref="Core.UsageException">A newer version made the catalog. It is left untouched.</exception>
    public static async Task<CatalogStore> OpenAsync(string path, string locks, CancellationToken token)
    {
        var store = new CatalogStore(path, locks);
        if (!SqliteCatalog.IsCurrent(path))
        {
            using var turn = await store.TakeTurnAsync("migrate", token);
            using var catalog = store.Connect();
            SqliteCatalog.Migrate(catalog, path);
        }

        return store;
    }

    /// <summary>What SQLite finds wrong with the file; nothing for a sound one.</summary>
    public IReadOnlyList<string> FindDamage() => Read(SqliteCatalog.FindDamage);

    internal T Read<T>(Func<CatalogContext, T> read)
    {
        using var catalog = Connect();
        catalog.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return read(catalog);
    }

    /// <summary>The transaction takes the write lock at once, so what it reads cannot change under it.</summary>
    internal T Write<T>(Func<CatalogContext, T> write)
    {
        using var catalog = Connect();
        using var transaction = catalog.Database.BeginTransaction();
        var result = write(catalog);
        if (catalog.ChangeTracker.HasChanges())
        {
            catalog.SaveChanges();
        }

        transaction.Commit();
        return result;
    }

    internal void Write(Action<CatalogContext> write) =>
        Write(catalog =>
        {
            write(catalog);
            return true;
        });

    /// <summary>Keeps two processes from doing, and paying for, the same piece of work.</summary>
    internal Task<FileLock> TakeTurnAsync(string work, CancellationToken token, Action? onWait = null) =>
        FileLock.TakeAsync(System.IO.Path.Combine(_locks, $"{work}.lock"), token, onWait);

    internal CatalogContext Connect() => new(_options);
}
