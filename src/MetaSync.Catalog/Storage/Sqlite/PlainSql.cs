using Microsoft.Data.Sqlite;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>
/// Statements that go around EF Core, which takes half a second to start. They are for what every command asks, and
/// for commands that then need it for nothing else.
/// </summary>
internal static class PlainSql
{
    private const int SecondsToWaitForWriter = 120;

    public static string ConnectionString(string path) =>
        new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = SecondsToWaitForWriter }.ToString();

    public static SqliteConnection Open(string path)
    {
        var connection = new SqliteConnection(ConnectionString(path));
        connection.Open();
        return connection;
    }

    /// <returns>How many rows it has changed.</returns>
    public static int Execute(string path, string sql, params SqliteParameter[] parameters)
    {
        using var connection = Open(path);
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddRange(parameters);
        return command.ExecuteNonQuery();
    }

    /// <summary>The connection is held until the rows have been gone through.</summary>
    public static IEnumerable<T> Rows<T>(
        string path,
        string sql,
        Func<SqliteDataReader, T> read,
        params SqliteParameter[] parameters
    )
    {
        using var connection = Open(path);
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddRange(parameters);
        using var rows = command.ExecuteReader();
        while (rows.Read())
        {
            yield return read(rows);
        }
    }

    public static bool Any(string path, string sql) => Rows(path, sql, _ => true).Any();
}
