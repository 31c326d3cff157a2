using System.Data.Common;
using System.Text.Json;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>Follows links in plain SQL, so that resolving ids need not wait for EF Core to start.</summary>
/// <param name="withTags">Whether the links count that only a file's tags make.</param>
internal sealed class LinkReader(DbConnection connection, DbTransaction? transaction, bool withTags)
{
    private const string Query = """
        WITH ids(id) AS (SELECT value FROM json_each(@ids))
        SELECT "From", "To", Basis, Reason, Place FROM Links WHERE "From" IN ids OR "To" IN ids
        UNION ALL
        SELECT TaggedOn, Id, NULL, NULL, 0 FROM Identities
        WHERE @withTags AND TaggedOn IS NOT NULL AND (Id IN ids OR TaggedOn IN ids)
        ORDER BY 5
        """;

    private readonly Dictionary<string, ExternalId> _ids = [];
    private readonly HashSet<ExternalId> _followed = [];

    /// <summary>Every link that some ids lead to, however indirectly.</summary>
    public List<Link> Around(IEnumerable<ExternalId> ids)
    {
        var links = new List<Link>();
        for (var open = ids.ToHashSet(); open.Count > 0; )
        {
            var found = Touching(open);
            links.AddRange(found);
            open =
            [
                .. found
                    .Select(link => link.From)
                    .Concat(found.Select(link => link.To))
                    .Where(id => LinkGraph.MayLeadOn(id) && !_followed.Contains(id)),
            ];
        }

        return links;
    }

    /// <summary>The links of some ids, less those that this reader has given before.</summary>
    public List<Link> Touching(IReadOnlyCollection<ExternalId> ids)
    {
        using var command = connection.CreateCommand();
        (command.CommandText, command.Transaction) = (Query, transaction);
        Bind(
            "@ids",
            JsonSerializer.Serialize([.. ids.Select(id => id.ToString())], CatalogJson.Default.IReadOnlyListString)
        );
        Bind("@withTags", withTags);

        var links = new List<Link>();
        using var rows = command.ExecuteReader();
        while (rows.Read())
        {
            var (from, to) = (Id(rows.GetString(0)), Id(rows.GetString(1)));
            if (!_followed.Contains(from) && !_followed.Contains(to))
            {
                links.Add(
                    rows.IsDBNull(2) ? Link.InTags(from, to)
                    : rows.IsDBNull(3) ? Link.Stated(from, to)
                    : new(from, to, Enum.Parse<LinkBasis>(rows.GetString(2)), rows.GetString(3))
                );
            }
        }

        _followed.UnionWith(ids);
        return links;

        void Bind(string name, object value)
        {
            var parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = (name, value);
            command.Parameters.Add(parameter);
        }
    }

    private ExternalId Id(string text) => _ids.TryGetValue(text, out var id) ? id : _ids[text] = ExternalId.From(text)!;
}
