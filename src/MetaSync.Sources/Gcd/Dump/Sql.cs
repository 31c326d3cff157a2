using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>A connection to an index, with its dump attached as <c>dump</c>. Each statement is prepared once.</summary>
internal sealed class Sql : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    public Sql(string index, SqliteOpenMode mode, DumpFile dump)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Address(index),
            Mode = mode,
            Pooling = false,
        };
        _connection = new(settings.ConnectionString);
        try
        {
            _connection.Open();
            Run("attach $0 as dump", dump.Address);
        }
        catch (SqliteException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>A path as one of SQLite's URIs, which is the only way to attach a file read-only.</summary>
    public static string Address(string path)
    {
        var escaped = path.Replace("%", "%25").Replace("?", "%3F").Replace("#", "%23");
        return $"file://{(escaped[0] == '/' ? "" : "/")}{escaped.Replace(Path.DirectorySeparatorChar, '/')}";
    }

    /// <param name="values">For <c>$0</c>, <c>$1</c> and so on.</param>
    public void Run(string statement, params object[] values) => Command(statement, values).ExecuteNonQuery();

    public List<T> List<T>(string query, Func<SqliteDataReader, T> read, params object[] values) =>
        [.. Each(query, read, values)];

    public IEnumerable<T> Each<T>(string query, Func<SqliteDataReader, T> read, params object[] values)
    {
        using var reader = Command(query, values).ExecuteReader();
        while (reader.Read())
        {
            yield return read(reader);
        }
    }

    /// <summary>Stops the statement that is running. It may be called from any thread.</summary>
    public void Interrupt() => raw.sqlite3_interrupt(_connection.Handle);

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }

        _connection.Dispose();
    }

    private SqliteCommand Command(string text, object[] values)
    {
        if (!_commands.TryGetValue(text, out var command))
        {
            command = _commands[text] = new(text, _connection);
            command.Parameters.AddRange(values.Select((value, at) => new SqliteParameter($"${at}", value)));
        }

        for (var at = 0; at < values.Length; at++)
        {
            command.Parameters[at].Value = values[at];
        }

        return command;
    }
}
