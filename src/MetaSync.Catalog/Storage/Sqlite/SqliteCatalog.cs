using System.Reflection;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Migrations;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>Opening, checking and migrating the file. SQL that only SQLite knows stays in this folder.</summary>
internal static class SqliteCatalog
{
    public const string AnyCase = "NOCASE";
    private const int SecondsToWaitForWriter = 120;

    /// <summary>
    /// A list travels as one JSON parameter, so that a query over 200,000 ids is still one statement.
    /// </summary>
    public static DbContextOptions<CatalogContext> Options(string path) =>
        new DbContextOptionsBuilder<CatalogContext>()
            .UseSqlite(ConnectionString(path), sqlite =>
                sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)
            )
            .Options;

    /// <summary>Plain SQL, since asking EF Core would add a quarter of a second to every command.</summary>
    public static bool IsCurrent(string path)
    {
        var known = typeof(SqliteCatalog)
            .Assembly.GetTypes()
            .Where(type => type.BaseType == typeof(Migration))
            .Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id)
            .ToHashSet();
        var applied = Applied(path);
        return applied.TrueForAll(known.Contains)
            ? applied.Count == known.Count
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
        using var connection = new SqliteConnection(ConnectionString(path));
        using var command = new SqliteCommand($"PRAGMA journal_mode = WAL; {CreationScript()}", connection);
        connection.Open();
        command.ExecuteNonQuery();
    }

    /// <summary>Plain SQL, since every command asks.</summary>
    public static string? StoredOrder(string path)
    {
        using var connection = new SqliteConnection(ConnectionString(path));
        using var command = new SqliteCommand("SELECT \"Order\" FROM Preferences", connection);
        connection.Open();
        return command.ExecuteScalar() as string;
    }

    /// <summary>A catalog with no books has nothing to derive, and its first scan should not wait for that.</summary>
    public static bool StoreOrderIfEmpty(string path, string order)
    {
        using var connection = new SqliteConnection(ConnectionString(path));
        using var command = new SqliteCommand(
            """
INSERT INTO Preferences ("Order")
SELECT @order WHERE NOT EXISTS (SELECT 1 FROM Books) AND NOT EXISTS (SELECT 1 FROM Preferences)
""",
            connection
        );
        command.Parameters.AddWithValue("@order", order);
        connection.Open();
        return command.ExecuteNonQuery() > 0;
    }

    public static List<Link> LinksAround(string path, IEnumerable<ExternalId> ids)
    {
        using var connection = new SqliteConnection(ConnectionString(path));
        connection.Open();
        return new LinkReader(connection, transaction: null, withTags: true).Around(ids);
    }

    /// <summary>For each of some ids, the sources that have been asked about it, and whether they had it.</summary>
    public static ILookup<ExternalId, (string Source, bool WasFound)> Lookups(string path, IEnumerable<ExternalId> ids)
    {
        using var connection = new SqliteConnection(ConnectionString(path));
        using var command = new SqliteCommand(
            "SELECT Id, Source, WasFound FROM Lookups WHERE Id IN (SELECT value FROM json_each(@ids))",
            connection
        );
        command.Parameters.Add(Ids(ids));
        connection.Open();
        using var rows = command.ExecuteReader();
        return rows.Cast<System.Data.IDataRecord>()
            .ToLookup(row => ExternalId.From(row.GetString(0))!, row => (row.GetString(1), row.GetInt64(2) != 0));
    }

    /// <summary>Any number of ids as one parameter, <c>@ids</c>, for <c>json_each</c>.</summary>
    public static SqliteParameter Ids(IEnumerable<ExternalId> ids) =>
        new("@ids", CatalogJson.Write<IReadOnlyList<ExternalId>>([.. ids]));

    /// <summary>The issues whose details have a text anywhere. It reads them all, and parses none.</summary>
    public static List<ExternalId> IssuesMentioning(CatalogContext catalog, string text) =>
        [
            .. catalog
                .Database.SqlQuery<string>(
                    $"SELECT Id AS Value FROM IssueRecords WHERE instr(Details, {CatalogJson.Write(text)}) > 0"
                )
                .AsEnumerable()
                .Select(id => ExternalId.From(id)!),
        ];

    public static bool IsNew(string path) => Applied(path).Count == 0;

    /// <summary>The copy gets its name only once it is whole.</summary>
    public static void Copy(string path, string target)
    {
        var draft = $"{target}.{Guid.NewGuid():N}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        using var connection = new SqliteConnection(ConnectionString(path));
        using var command = new SqliteCommand("VACUUM INTO @draft", connection);
        command.Parameters.AddWithValue("@draft", draft);
        connection.Open();
        try
        {
            command.ExecuteNonQuery();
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
        using var connection = new SqliteConnection($"{ConnectionString(backup)};Pooling=False");
        using var exists = new SqliteCommand("SELECT 1 FROM sqlite_schema WHERE name = 'Trackers'", connection);
        using var doubt = new SqliteCommand("UPDATE Trackers SET MustImportFirst = 1", connection);
        connection.Open();
        if (exists.ExecuteScalar() is not null)
        {
            doubt.ExecuteNonQuery();
        }
    }

    private static List<string> Applied(string path)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        using var connection = new SqliteConnection(ConnectionString(path));
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "SELECT count(*) FROM sqlite_schema WHERE name = '__EFMigrationsHistory'";
        if (command.ExecuteScalar() is 0L)
        {
            return [];
        }

        command.CommandText = "SELECT MigrationId FROM __EFMigrationsHistory";
        using var rows = command.ExecuteReader();
        return [.. rows.Cast<System.Data.IDataRecord>().Select(row => row.GetString(0))];
    }

    private static string ConnectionString(string path) =>
        new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = SecondsToWaitForWriter }.ToString();
}

/// <summary>For <c>dotnet ef</c>, which would otherwise run the program.</summary>
internal sealed class DesignTimeCatalog : IDesignTimeDbContextFactory<CatalogContext>
{
    public CatalogContext CreateDbContext(string[] args) => new(SqliteCatalog.Options(":memory:"));
}
