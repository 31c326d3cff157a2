using System.Data.Common;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using Microsoft.Data.Sqlite;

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

    /// <summary>
    /// The issues of two series that the user has told apart are not the same either, unless the user says so.
    /// </summary>
    private const string DeniedByTheirSeries = """
        WITH ids(id) AS (SELECT value FROM json_each(@ids))
        SELECT one.Id, other.Id, 'Denied', 'you said that their series are not the same' FROM Links denial
        CROSS JOIN IssueRecords one ON one.SeriesId = denial."From" AND +one.Id IN ids
        CROSS JOIN IssueRecords other ON other.SeriesId = denial."To" AND +other.Id IN ids
        WHERE denial.Basis = 'Denied' AND NOT EXISTS (
            SELECT 1 FROM Links WHERE Basis = 'Decided'
            AND (("From" = one.Id AND "To" = other.Id) OR ("From" = other.Id AND "To" = one.Id))
        )
        """;

    private readonly Dictionary<string, ExternalId> _ids = [];
    private readonly HashSet<ExternalId> _followed = [];

    /// <summary>Every link that some ids lead to, however indirectly.</summary>
    public List<Link> Around(IEnumerable<ExternalId> ids)
    {
        var links = new List<Link>();
        var open = ids.ToHashSet();
        while (open.Count > 0)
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

        return links.Count == 0 ? links : [.. links, .. Read(DeniedByTheirSeries, _followed, _ => true)];
    }

    /// <summary>The links of some ids, less those that this reader has given before.</summary>
    public List<Link> Touching(IReadOnlyCollection<ExternalId> ids)
    {
        var links = Read(Query, ids, id => !_followed.Contains(id));
        _followed.UnionWith(ids);
        return links;
    }

    private List<Link> Read(string query, IEnumerable<ExternalId> ids, Func<ExternalId, bool> isNew)
    {
        using var command = connection.CreateCommand();
        (command.CommandText, command.Transaction) = (query, transaction);
        command.Parameters.Add(QuickReads.Ids(ids));
        command.Parameters.Add(new SqliteParameter("@withTags", withTags));

        var links = new List<Link>();
        using var rows = command.ExecuteReader();
        while (rows.Read())
        {
            var (from, to) = (Id(rows.GetString(0)), Id(rows.GetString(1)));
            if (isNew(from) && isNew(to))
            {
                links.Add(
                    rows.IsDBNull(2) ? Link.InTags(from, to)
                    : rows.IsDBNull(3) ? Link.Stated(from, to)
                    : new(from, to, Enum.Parse<LinkBasis>(rows.GetString(2)), rows.GetString(3))
                );
            }
        }

        return links;
    }

    private ExternalId Id(string text) => _ids.TryGetValue(text, out var id) ? id : _ids[text] = ExternalId.From(text)!;
}
