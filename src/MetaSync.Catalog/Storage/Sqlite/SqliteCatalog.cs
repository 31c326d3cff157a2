using MetaSync.Core;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>Opening, checking and migrating the file. SQL that only SQLite knows stays in this folder.</summary>
internal static class SqliteCatalog
{
    public const string AnyCase = "NOCASE";

    /// <summary>
    /// A list travels as one JSON parameter, so that a query over 200,000 ids is still one statement.
    /// </summary>
    public static DbContextOptions<CatalogContext> Options(string path) =>
        new DbContextOptionsBuilder<CatalogContext>()
            .UseSqlite(PlainSql.ConnectionString(path), sqlite =>
                sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)
            )
            .Options;

    /// <summary>The creation script names every migration, and is quicker to search than the assembly.</summary>
    public static bool IsCurrent(string path)
    {
        var (script, applied) = (CreationScript(), Applied(path));
        return applied.TrueForAll(id => script.Contains($"VALUES ('{id}',", StringComparison.Ordinal))
            ? applied.Count == script.AsSpan().Count("INSERT INTO \"__EFMigrationsHistory\"")
            : throw new UsageException($"{path} was made by a newer MetaSync, and is left untouched. Update MetaSync.");
    }

    /// <summary>
    /// The caller holds a lock that ends with its process. EF Core's own outlives a kill, and would block for ever.
    /// </summary>
    public static void Migrate(CatalogContext catalog)
    {
        catalog.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS __EFMigrationsLock");
        catalog.Database.Migrate();
    }

    /// <summary>The migrations as one script, since EF Core takes over half a second to run them.</summary>
    public static string CreationScript()
    {
        using var script = new StreamReader(
            typeof(SqliteCatalog).Assembly.GetManifestResourceStream("NewCatalog.sql")!
        );
        return script.ReadToEnd();
    }

    public static void Create(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        PlainSql.Execute(path, $"PRAGMA journal_mode = WAL; {CreationScript()}");
    }

    public static string? StoredOrder(string path) =>
        PlainSql.Rows(path, """SELECT "Order" FROM Preferences""", row => row.GetString(0)).FirstOrDefault();

    /// <summary>A catalog with no books has nothing to derive, and its first scan should not wait for that.</summary>
    public static bool StoreOrderIfEmpty(string path, string order) =>
        PlainSql.Execute(
            path,
            """
            INSERT INTO Preferences ("Order")
            SELECT @order WHERE NOT EXISTS (SELECT 1 FROM Books) AND NOT EXISTS (SELECT 1 FROM Preferences)
            """,
            new SqliteParameter("@order", order)
        ) > 0;

    /// <summary>
    /// A commit that is not flushed outlasts any kill. A power cut may take it back, and leaves the catalog sound.
    /// </summary>
    public static void SetFlushing(CatalogContext catalog, bool flushes)
    {
        catalog.Database.OpenConnection();
        using var pragma = catalog.Database.GetDbConnection().CreateCommand();
        pragma.CommandText = flushes ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL";
        pragma.ExecuteNonQuery();
    }

    public static bool IsNew(string path) => Applied(path).Count == 0;

    /// <summary>The copy gets its name only once it is whole.</summary>
    public static void Copy(string path, string target)
    {
        var draft = $"{target}.{Guid.NewGuid():N}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        try
        {
            PlainSql.Execute(path, "VACUUM INTO @draft", new SqliteParameter("@draft", draft));
            DoubtTrackers(draft);
            File.Move(draft, target);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static List<string> FindDamage(CatalogContext catalog) =>
        [.. catalog.Database.SqlQueryRaw<string>("PRAGMA quick_check(5)").AsEnumerable().Where(line => line != "ok")];

    /// <summary>
    /// Whoever goes back to a backup has sent more since. It may be of a schema that has no trackers.
    /// </summary>
    private static void DoubtTrackers(string backup)
    {
        using var connection = new SqliteConnection($"{PlainSql.ConnectionString(backup)};Pooling=False");
        using var exists = new SqliteCommand("SELECT 1 FROM sqlite_schema WHERE name = 'Trackers'", connection);
        using var doubt = new SqliteCommand("UPDATE Trackers SET MustImportFirst = 1", connection);
        connection.Open();
        if (exists.ExecuteScalar() is not null)
        {
            doubt.ExecuteNonQuery();
        }
    }

    private static List<string> Applied(string path) =>
        File.Exists(path) && PlainSql.Any(path, "SELECT 1 FROM sqlite_schema WHERE name = '__EFMigrationsHistory'")
            ? [.. PlainSql.Rows(path, "SELECT MigrationId FROM __EFMigrationsHistory", row => row.GetString(0))]
            : [];
}

/// <summary>For <c>dotnet ef</c>, which would otherwise run the program.</summary>
internal sealed class DesignTimeCatalog : IDesignTimeDbContextFactory<CatalogContext>
{
    public CatalogContext CreateDbContext(string[] args) => new(SqliteCatalog.Options(":memory:"));
}
