using System.Globalization;
using Microsoft.Data.Sqlite;

namespace MetaSync.Testing.Gcd;

/// <summary>Writes a dump in GCD's layout, with no index and no primary key.</summary>
public sealed class DumpBuilder : IDisposable
{
    /// <summary>A creator's id differs from that of their name by this, so that the wrong join names another.</summary>
    public const int CreatorOffset = 1;

    private const string Schema = """
        pragma journal_mode = off;
        pragma synchronous = off;
        create table gcd_publisher (id integer, name text, deleted integer);
        create table gcd_series (id integer, name text, year_began integer, year_ended integer, publisher_id integer,
            language_id integer, country_id integer, publishing_format text, deleted integer, modified datetime);
        create table gcd_issue (id integer, series_id integer, number text, sort_code integer, variant_of_id integer,
            variant_name text, key_date text, on_sale_date text, barcode text, isbn text, editing text,
            deleted integer, modified datetime);
        create table gcd_story (id integer, issue_id integer, type_id integer, sequence_number integer, title text,
            script text, characters text, synopsis text, deleted integer, modified datetime);
        create table gcd_story_credit (id integer, story_id integer, creator_id integer, credit_type_id integer,
            credit_name text, deleted integer);
        create table gcd_credit_type (id integer, name text);
        create table gcd_creator (id integer, gcd_official_name text, deleted integer);
        create table gcd_creator_name_detail (id integer, name text, creator_id integer, deleted integer);
        create table stddata_language (id integer, code text);
        create table stddata_country (id integer, code text);
        begin;
        """;

    private static readonly string[] Roles =
    [
        "script",
        "pencils",
        "inks",
        "colors",
        "letters",
        "editing",
        "pencils and inks",
    ];

    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _inserts = [];
    private readonly Dictionary<(string Table, string Name), int> _ids = [];
    private readonly HashSet<int> _publishers = [];
    private int _lastRow;

    private DumpBuilder(string path) => _connection = Open(path);

    /// <summary>Takes the place of any dump there. The series are read once, so they may be made as they go.</summary>
    public static void Write(string path, IEnumerable<GcdSeries> series)
    {
        File.Delete(path);
        using var dump = new DumpBuilder(path);
        Run(dump._connection, Schema);
        foreach (var (at, role) in Roles.Index())
        {
            dump.Insert("gcd_credit_type", at + 1, role);
        }

        foreach (var each in series)
        {
            dump.Add(each);
        }

        Run(dump._connection, "commit");
    }

    /// <summary>Changes a dump, as GCD's next version might.</summary>
    public static void Alter(string path, string statements)
    {
        using var connection = Open(path);
        Run(connection, statements);
    }

    public void Dispose()
    {
        _inserts.Values.ToList().ForEach(insert => insert.Dispose());
        _connection.Dispose();
    }

    private void Add(GcdSeries series)
    {
        if (_publishers.Add(series.Publisher.Id))
        {
            Insert("gcd_publisher", series.Publisher.Id, series.Publisher.Name, false);
        }

        var language = IdOf("stddata_language", series.Language, id => Insert("stddata_language", id, series.Language));
        var country = IdOf("stddata_country", series.Country, id => Insert("stddata_country", id, series.Country));
        object?[] about = [series.Id, series.Name, series.YearBegan, series.YearEnded, series.Publisher.Id];
        Insert("gcd_series", [.. about, language, country, series.Format, series.IsDeleted, Time(series.Modified)]);
        foreach (var (place, issue) in series.Issues.Index())
        {
            object?[] which = [issue.Id, series.Id, issue.Number, place, issue.Base?.Id, issue.VariantName];
            object?[] said = [issue.KeyDate, issue.OnSaleDate, issue.Barcode, issue.Isbn, issue.Editing];
            Insert("gcd_issue", [.. which, .. said, issue.IsDeleted, Time(issue.Modified)]);
            foreach (var (sequence, story) in issue.Stories.Index())
            {
                Add(issue, sequence, story);
            }
        }
    }

    private void Add(GcdIssue issue, int sequence, GcdStory story)
    {
        var id = ++_lastRow;
        var type = story.Type switch
        {
            "comic story" => 19,
            "cover" => 6,
            _ => 2,
        };
        object?[] said = [story.Title, story.Script, story.Characters, story.Synopsis];
        Insert("gcd_story", [id, issue.Id, type, sequence, .. said, false, Time(story.Modified)]);
        foreach (var (creator, role) in story.Credits)
        {
            var name = IdOf("gcd_creator_name_detail", creator, each => AddCreator(each, creator));
            Insert("gcd_story_credit", ++_lastRow, id, name, Array.IndexOf(Roles, role) + 1, "", false);
        }
    }

    private void AddCreator(int nameId, string name)
    {
        Insert("gcd_creator_name_detail", nameId, name, nameId + CreatorOffset, false);
        Insert("gcd_creator", nameId + CreatorOffset, name, false);
    }

    private int IdOf(string table, string name, Action<int> add)
    {
        if (!_ids.TryGetValue((table, name), out var id))
        {
            add(id = _ids[(table, name)] = _ids.Count + 1);
        }

        return id;
    }

    private void Insert(string table, params object?[] values)
    {
        if (!_inserts.TryGetValue(table, out var insert))
        {
            var names = values.Select((_, at) => $"${at}").ToList();
            insert = _inserts[table] = new($"insert into {table} values ({string.Join(", ", names)})", _connection);
            insert.Parameters.AddRange(names.Select(name => new SqliteParameter(name, null)));
        }

        for (var at = 0; at < values.Length; at++)
        {
            insert.Parameters[at].Value = values[at] ?? DBNull.Value;
        }

        insert.ExecuteNonQuery();
    }

    private static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static SqliteConnection Open(string path)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ConnectionString
        );
        connection.Open();
        return connection;
    }

    private static void Run(SqliteConnection connection, string statements)
    {
        using var command = new SqliteCommand(statements, connection);
        command.ExecuteNonQuery();
    }
}
