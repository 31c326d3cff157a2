using Microsoft.Data.Sqlite;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>Tells whether any process has changed the catalog. Asking reads no table.</summary>
public sealed class CatalogWatch : IDisposable
{
    private readonly SqliteConnection _connection;
    private long _version;

    public CatalogWatch(CatalogStore store)
    {
        // SQLite counts the commits of other connections, so this one is never lent out.
        _connection = new(new SqliteConnectionStringBuilder { DataSource = store.Path, Pooling = false }.ToString());
        _connection.Open();
        HasChanged();
    }

    /// <summary>Since it was last asked.</summary>
    public bool HasChanged()
    {
        using var command = new SqliteCommand("PRAGMA data_version", _connection);
        var version = (long)command.ExecuteScalar()!;
        return Interlocked.Exchange(ref _version, version) != version;
    }

    public void Dispose() => _connection.Dispose();
}
