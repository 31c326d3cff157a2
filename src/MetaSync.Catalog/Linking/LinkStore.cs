using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace MetaSync.Catalog.Linking;

/// <summary>Reads and writes links. A write gives the books whose rows must be derived anew.</summary>
internal static class LinkStore
{
    /// <summary>Every link that some ids lead to, however indirectly.</summary>
    /// <param name="withTags">Whether those count that only a file's tags make.</param>
    public static List<Link> Around(CatalogContext catalog, IEnumerable<ExternalId> ids, bool withTags = true) =>
        Reader(catalog, withTags).Around(ids);

    public static List<Cluster> Clusters(CatalogContext catalog, IReadOnlyCollection<ExternalId> ids) =>
        [.. ids.Select(new LinkGraph(Around(catalog, ids)).Of)];

    /// <summary>Replaces what some records state.</summary>
    public static List<long> State(
        CatalogContext catalog,
        IReadOnlyDictionary<ExternalId, IReadOnlyList<ExternalId>> stated
    )
    {
        if (stated.Count == 0)
        {
            return [];
        }

        var records = stated.Keys.ToList();
        var books = BooksAround(
            catalog,
            [.. records, .. stated.Values.SelectMany(ids => ids).Where(LinkGraph.MayLeadOn)]
        );
        catalog.Links.Where(link => link.Basis == LinkBasis.Stated && records.Contains(link.From)).ExecuteDelete();
        catalog.InsertAll([
            .. stated.SelectMany(record =>
                record.Value.Distinct().Select((id, place) => LinkRow.Of(Link.Stated(record.Key, id), place))
            ),
        ]);
        return books;
    }

    /// <summary>Adds those that are not there yet.</summary>
    public static List<long> Add(CatalogContext catalog, IReadOnlyList<Link> links)
    {
        var held = Touching(catalog, [.. links.Select(link => link.From)])
            .SelectMany(link => new[] { (link.From, link.To, link.Basis), (link.To, link.From, link.Basis) })
            .ToHashSet();
        var added = links.Where(link => held.Add((link.From, link.To, link.Basis))).ToList();
        catalog.InsertAll(added.ConvertAll(link => LinkRow.Of(link)));
        return BooksAround(catalog, [.. added.SelectMany(link => new[] { link.From, link.To })]);
    }

    /// <summary>Adds and removes links. What was sought in vain before may be found now.</summary>
    public static List<long> Edit(CatalogContext catalog, LinkEdit edit)
    {
        var ids = edit.Added.Concat(edit.Removed).SelectMany(link => new[] { link.From, link.To }).ToList();
        catalog
            .Lookups.Where(lookup =>
                !lookup.WasFound
                && (
                    ids.Contains(lookup.Id)
                    || catalog.IssueRecords.Any(issue => issue.Id == lookup.Id && ids.Contains(issue.SeriesId))
                )
            )
            .ExecuteDelete();
        // An imported statement that the record has since made itself is no longer the user's to take back.
        var held = new HeldRecords(catalog).Load(
            edit.Removed.Where(link => link.Basis is LinkBasis.Stated).Select(link => link.From)
        );
        return [.. Remove(catalog, [.. edit.Removed.Where(link => !held.States(link))]), .. Add(catalog, edit.Added)];
    }

    private static List<long> Remove(CatalogContext catalog, IReadOnlyList<Link> links)
    {
        var books = BooksAround(catalog, [.. links.SelectMany(link => new[] { link.From, link.To })]);
        foreach (var (from, to, basis, _) in links)
        {
            catalog.Links.Where(link => link.From == from && link.To == to && link.Basis == basis).ExecuteDelete();
        }

        return books;
    }

    /// <summary>The inferred links between the issues of two series.</summary>
    public static List<Link> InferredBetween(CatalogContext catalog, ExternalId series, ExternalId other)
    {
        var issues = catalog
            .IssueRecords.Where(issue => issue.SeriesId == series || issue.SeriesId == other)
            .Select(issue => issue.Id)
            .ToHashSet();
        return Touching(catalog, [.. issues])
            .FindAll(link =>
                link.Basis is LinkBasis.Inferred && issues.Contains(link.From) && issues.Contains(link.To)
            );
    }

    /// <summary>The books that have any id which these lead to.</summary>
    public static List<long> BooksAround(CatalogContext catalog, IReadOnlyList<ExternalId> ids) =>
        BooksWith(catalog, [.. Around(catalog, ids).SelectMany(link => new[] { link.From, link.To }).Union(ids)]);

    public static List<long> BooksWith(CatalogContext catalog, IReadOnlyList<ExternalId> ids) =>
        ids.Count == 0
            ? []
            : [.. catalog.Identities.Where(each => ids.Contains(each.Id)).Select(each => each.BookId).Distinct()];

    /// <summary>The stored links of some ids.</summary>
    public static List<Link> Touching(CatalogContext catalog, List<ExternalId> ids) =>
        Reader(catalog, withTags: false).Touching(ids);

    private static LinkReader Reader(CatalogContext catalog, bool withTags)
    {
        catalog.Database.OpenConnection();
        return new(
            catalog.Database.GetDbConnection(),
            catalog.Database.CurrentTransaction?.GetDbTransaction(),
            withTags
        );
    }
}
