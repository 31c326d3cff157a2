namespace MetaSync.Sources.Gcd.Dump;

/// <summary>The tables and columns that one dump has. They come and go, so only a few are required.</summary>
internal sealed class DumpLayout
{
    private static readonly (string Table, string[] Columns)[] Required =
    [
        ("gcd_series", ["id", "name"]),
        ("gcd_issue", ["id", "series_id", "number"]),
        ("gcd_publisher", ["id", "name"]),
    ];

    private readonly Dictionary<string, Dictionary<string, int>> _columns = [];
    private readonly HashSet<string> _withoutRowid = [];

    public DumpLayout(Sql sql)
    {
        const string tables = "select lower(name), wr from pragma_table_list where schema = 'dump' and type = 'table'";
        foreach (var (table, lacksRowid) in sql.List(tables, row => (row.GetString(0), row.GetBoolean(1))))
        {
            _columns[table] = sql.Each(
                    "select lower(name), cid from pragma_table_info($0, 'dump')",
                    row => (row.GetString(0), row.GetInt32(1)),
                    table
                )
                .ToDictionary();
            if (lacksRowid)
            {
                _withoutRowid.Add(table);
            }
        }
    }

    /// <summary>The first thing without which the dump is of no use, in words; or null.</summary>
    public string? Lack =>
        Required
            .SelectMany(need =>
                _columns.ContainsKey(need.Table)
                    ? need
                        .Columns.Where(column => !Has(need.Table, column))
                        .Select(column => $"column {need.Table}.{column}")
                    : [$"table {need.Table}"]
            )
            .FirstOrDefault();

    public bool Has(Key key) => Has(key.Table, key.Column) && Has(key.Table, "id");

    public bool Has(string table, string column) => _columns.GetValueOrDefault(table)?.ContainsKey(column) is true;

    public IReadOnlyDictionary<string, int> ColumnsOf(string table) => _columns[table];

    /// <summary>The column by which SQLite finds a row with no index.</summary>
    public string PlaceIn(string table) => _withoutRowid.Contains(table) ? "id" : "rowid";

    /// <summary>A column as SQL, or <c>null</c> in its place.</summary>
    public string Column(string table, string column) => Has(table, column) ? $"{table}.{column}" : "null";

    /// <summary>The SQL condition that a row is not deleted.</summary>
    public string IsLive(string table) => $"not coalesce({Column(table, "deleted")}, 0)";

    /// <summary>When a row was last edited, as SQL for Unix seconds; null where the dump does not say.</summary>
    public string Edited(string table) => $"unixepoch({Column(table, "modified")})";
}
