using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Storage.Sqlite;

/// <summary>What is asked too often, or of too many rows, for LINQ.</summary>
internal static class QuickReads
{
    public static List<Root> Roots(string path) =>
        [
            .. PlainSql.Rows(
                path,
                "SELECT Id, Path, Kind, Language, IsReadOnly, HoldsOnlyDownloads, Exclusions FROM Roots",
                row => new Root
                {
                    Id = row.GetInt64(0),
                    Path = row.GetString(1),
                    Kind = Enum.Parse<LibraryKind>(row.GetString(2)),
                    Language = row.IsDBNull(3) ? null : row.GetString(3),
                    IsReadOnly = row.GetBoolean(4),
                    HoldsOnlyDownloads = row.GetBoolean(5),
                    Exclusions = CatalogJson.Read<IReadOnlyList<string>>(row.GetString(6)),
                }
            ),
        ];

    /// <summary>
    /// Each file's id and, if it is present and readable, its root, size, time, sidecars and path, a line each.
    /// </summary>
    public static IEnumerable<(long Id, string Stamp)> FileStamps(string path) =>
        PlainSql.Rows(
            path,
            $"""
            SELECT Id, iif(Presence = '{Presence.Present}' AND Problem IS NULL,
                concat_ws(char(10), RootId, Size, Modified, SidecarStamp, Path), '')
            FROM Files
            """,
            row => (row.GetInt64(0), row.GetString(1))
        );

    /// <summary>Whether a change is neither done nor undone, or a batch has none.</summary>
    public static bool HasUnsettledChanges(string path) =>
        PlainSql.Any(
            path,
            $"""
            SELECT 1 FROM Changes WHERE State IN ('{ChangeState.Planned}', '{ChangeState.Ready}')
            UNION ALL SELECT 1 FROM Batches WHERE NOT EXISTS (SELECT 1 FROM Changes WHERE BatchId = Batches.Id)
            """
        );

    public static List<Link> LinksAround(string path, IEnumerable<ExternalId> ids)
    {
        using var connection = PlainSql.Open(path);
        return new LinkReader(connection, transaction: null, withTags: true).Around(ids);
    }

    /// <summary>For each of some ids, the sources that have been asked about it, and whether they had it.</summary>
    public static ILookup<ExternalId, (string Source, bool WasFound)> Lookups(
        string path,
        IEnumerable<ExternalId> ids
    ) =>
        PlainSql
            .Rows(
                path,
                "SELECT Id, Source, WasFound FROM Lookups WHERE Id IN (SELECT value FROM json_each(@ids))",
                row => (Id: ExternalId.From(row.GetString(0))!, Outcome: (row.GetString(1), row.GetBoolean(2))),
                Ids(ids)
            )
            .ToLookup(row => row.Id, row => row.Outcome);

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
}
