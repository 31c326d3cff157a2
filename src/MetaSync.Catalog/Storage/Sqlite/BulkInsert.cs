using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>Inserts through one prepared statement, which is several times faster than tracking each entity.</summary>
internal static class BulkInsert
{
    /// <summary>
    /// The entities bring their own keys, and stay untracked. It must be called within a transaction.
    /// </summary>
    public static void InsertAll<T>(this CatalogContext catalog, IReadOnlyCollection<T> entities)
        where T : class
    {
        if (entities.Count == 0)
        {
            return;
        }

        var table = catalog.Model.FindEntityType(typeof(T))!;
        var columns = table.GetProperties().ToList();
        using var insert = catalog.Database.GetDbConnection().CreateCommand();
        insert.Transaction = catalog.Database.CurrentTransaction!.GetDbTransaction();
        insert.CommandText = $"""
            INSERT INTO "{table.GetTableName()}" ({string.Join(
                ", ",
                columns.Select(column => $"\"{column.GetColumnName()}\"")
            )})
            VALUES ({string.Join(", ", columns.Select(column => $"@{column.Name}"))})
            """;
        var cells = columns.ConvertAll(column =>
        {
            var parameter = insert.CreateParameter();
            parameter.ParameterName = $"@{column.Name}";
            insert.Parameters.Add(parameter);
            return (parameter, column.PropertyInfo!, column.GetTypeMapping().Converter);
        });
        foreach (var entity in entities)
        {
            foreach (var (parameter, property, converter) in cells)
            {
                var value = property.GetValue(entity);
                parameter.Value = (value is null ? null : converter?.ConvertToProvider(value) ?? value) ?? DBNull.Value;
            }

            insert.ExecuteNonQuery();
        }
    }

    /// <summary>
    /// The highest key that a table has ever had, so that a removed book's id is not given to another.
    /// </summary>
    public static long LastId<T>(this CatalogContext catalog)
    {
        using var select = catalog.Database.GetDbConnection().CreateCommand();
        select.Transaction = catalog.Database.CurrentTransaction!.GetDbTransaction();
        select.CommandText =
            $"SELECT seq FROM sqlite_sequence WHERE name = '{catalog.Model.FindEntityType(typeof(T))!.GetTableName()}'";
        return select.ExecuteScalar() as long? ?? 0;
    }
}
