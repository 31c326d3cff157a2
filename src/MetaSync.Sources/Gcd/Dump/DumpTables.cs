using MetaSync.Core.Values;
using Microsoft.Data.Sqlite;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>A base issue as the index lists it: enough to tell whether its row is worth reading.</summary>
/// <param name="Edited">The latest edit of the issue or its stories.</param>
internal sealed record Listed(int Id, string Number, int? Year, DateTimeOffset Edited);

/// <summary>Finds a dump's rows through our index. It never gives one that is deleted.</summary>
internal sealed class DumpTables : IDisposable
{
    private const string ListedColumns = "select id, number, year, edited from listing";

    private readonly Sql _sql;
    private readonly DumpLayout _layout;

    private DumpTables(Sql sql, DumpFile file)
    {
        (_sql, _layout, File) = (sql, new(sql), file);
        MadeAt = sql.List("select at from made", row => Time(row, 0)).Single();
    }

    public DumpFile File { get; }

    /// <summary>The time of its latest edit.</summary>
    public DateTimeOffset MadeAt { get; }

    public static DumpTables Open(string index, DumpFile file)
    {
        var sql = new Sql(index, SqliteOpenMode.ReadOnly, file);
        try
        {
            // One read for as long as it is open, so that no query pays for a lock of its own.
            sql.Run("begin");
            return new(sql, file);
        }
        catch (SqliteException)
        {
            sql.Dispose();
            throw;
        }
    }

    public bool Has(Key key) => _layout.Has(key);

    /// <summary>None where this dump lacks the table.</summary>
    public List<DumpRow> Rows(Key key, int? value) =>
        value is { } sought && Has(key)
            ? _sql.List(
                $"""
                select found.* from {key.Name} as ours
                cross join dump.{key.Table} as found on found.{_layout.PlaceIn(key.Table)} = ours.place
                where ours.key = $0
                """,
                row => new DumpRow(_layout.ColumnsOf(key.Table), row),
                sought
            )
            : [];

    public DumpRow? Row(Key key, int? value) => Rows(key, value).FirstOrDefault();

    public bool HasAbove(Key key, int value) => Ids($"select 1 from {key.Name} where key > $0 limit 1", value) is [_];

    /// <summary>In reading order.</summary>
    public List<Listed> IssuesOf(int series) =>
        _sql.List($"{ListedColumns} where series = $0 order by sort, id", ToListed, series);

    public Listed? FindListed(int series, int issue) =>
        _sql.List($"{ListedColumns} where series = $0 and id = $1", ToListed, series, issue).FirstOrDefault();

    public int CountIssuesOf(int series) => Ids("select count(*) from listing where series = $0", series)[0];

    public List<Listed> EditedSince(int series, DateTimeOffset since) =>
        _sql.List($"{ListedColumns} where series = $0 and edited > $1", ToListed, series, since.ToUnixTimeSeconds());

    public List<int> DeletedSince(int series, DateTimeOffset since) =>
        Ids("select id from deletion where series = $0 and edited > $1", series, since.ToUnixTimeSeconds());

    public bool IsSeriesEditedSince(int series, DateTimeOffset since) =>
        Ids("select series from title where series = $0 and edited > $1", series, since.ToUnixTimeSeconds()) is [_];

    /// <summary>The issues and variants that bear a barcode or an ISBN.</summary>
    public List<int> IssuesWith(ExternalId code) => Ids("select issue from code where code = $0", code.ToString());

    public List<int> SeriesTitled(SeriesTitle title) => Ids("select series from title where key = $0", title.Key);

    /// <summary>The series whose title goes on from this one, shortest first.</summary>
    public List<int> SeriesBeginning(SeriesTitle title, int most) =>
        Ids(
            "select series from title where key > $0 and key < $0 || char(1114111) order by length(key) limit $1",
            title.Key,
            most
        );

    /// <summary>The series with all of a title's words in theirs, shortest first.</summary>
    public List<int> SeriesWithWords(SeriesTitle title) =>
        [
            .. _sql.Each(
                    "select series, key from title where instr(key, $0) order by length(key), series",
                    row => (Id: row.GetInt32(0), Key: row.GetString(1)),
                    title.Words.MaxBy(word => word.Length)!
                )
                .Where(series => title.Words.All(series.Key.Contains))
                .Select(series => series.Id),
        ];

    public void Dispose() => _sql.Dispose();

    private List<int> Ids(string query, params object[] values) => _sql.List(query, row => row.GetInt32(0), values);

    private static Listed ToListed(SqliteDataReader row) =>
        new(
            row.GetInt32(0),
            row.GetString(1),
            row.IsDBNull(2) ? null : PartialDate.Create(row.GetInt32(2))?.Year,
            Time(row, 3)
        );

    private static DateTimeOffset Time(SqliteDataReader row, int column) =>
        DateTimeOffset.FromUnixTimeSeconds(Math.Max(0, row.GetInt64(column)));
}
