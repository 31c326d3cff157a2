using System.Globalization;
using MetaSync.Core.Text;
using Microsoft.Data.Sqlite;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>A row of the dump. A column that this dump lacks reads as one that is empty.</summary>
internal sealed class DumpRow(IReadOnlyDictionary<string, int> columns, SqliteDataReader reader)
{
    private readonly object[] _values = Values(reader);

    public int Id => Number("id") ?? 0;

    public string? Text(string column) =>
        columns.TryGetValue(column, out var at) && _values[at] is not (DBNull or byte[])
            ? Convert.ToString(_values[at], CultureInfo.InvariantCulture)
            : null;

    public int? Number(string column) => Text(column).AsInteger();

    public decimal? Amount(string column) =>
        decimal.TryParse(Text(column), CultureInfo.InvariantCulture, out var amount) ? amount : null;

    private static object[] Values(SqliteDataReader reader)
    {
        var values = new object[reader.FieldCount];
        reader.GetValues(values);
        return values;
    }
}
