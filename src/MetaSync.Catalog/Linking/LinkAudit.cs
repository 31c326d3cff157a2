using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>Holds the links of records that are new or changed against what those records say.</summary>
internal static class LinkAudit
{
    /// <returns>The books whose rows must be derived anew.</returns>
    public static List<long> Review(CatalogContext catalog, List<ExternalId> changed)
    {
        var links =
            changed.Count == 0 ? [] : LinkStore.Touching(catalog, changed).FindAll(LinkGraph.IsBetweenDatabases);
        if (!links.Exists(link => link.Basis is LinkBasis.Stated or LinkBasis.Disputed))
        {
            return [];
        }

        catalog.SaveChanges();
        var held = new HeldRecords(catalog).Load(links.SelectMany(link => new[] { link.From, link.To }));
        var stated = links.FindAll(link => link.Basis is LinkBasis.Stated);
        List<Link> disputes = [.. stated.Select(link => Dispute(link, held)).OfType<Link>()];
        var ended = links
            .Where(link => link.Basis is LinkBasis.Disputed)
            .Where(link =>
                (held.Has(link.From) && held.Has(link.To)) || !stated.Exists(each => each.Joins(link.From, link.To))
            )
            .Except(disputes);
        List<Link> withdrawn = [.. ended, .. Refuted(catalog, stated, links, held)];
        return withdrawn.Count + disputes.Count == 0
            ? []
            : LinkStore.Edit(catalog, new([.. disputes.Except(links)], withdrawn));
    }

    /// <summary>
    /// An id can be mistyped in a database too. Where the two records are plainly of different things, the user is
    /// asked.
    /// </summary>
    private static Link? Dispute(Link stated, HeldRecords held)
    {
        var (ours, theirs) = (
            held.Series(held.Issue(stated.From)?.SeriesId ?? stated.From),
            held.Series(held.Issue(stated.To)?.SeriesId ?? stated.To)
        );
        return
            ours is not null
            && theirs is not null
            && Counterparts.AreStrangers(
                ours.Series,
                held.Issue(stated.From)?.Listed,
                theirs.Series,
                held.Issue(stated.To)?.Listed
            )
            ? stated with
            {
                Basis = LinkBasis.Disputed,
                Reason = $"{stated.Reason}, but they are {held.Label(stated.From)} and {held.Label(stated.To)}",
            }
            : null;
    }

    /// <summary>
    /// One inference that a statement refutes puts all those between the same two series in doubt. They are drawn anew.
    /// </summary>
    private static List<Link> Refuted(CatalogContext catalog, List<Link> stated, List<Link> links, HeldRecords held)
    {
        var said = stated.ToLookup(link => link.From, link => link.To);
        var runs =
            from link in links.Where(link => link is { Basis: LinkBasis.Inferred, From.Kind: IdKind.Issue })
            where IsRefuted(link.From, link.To) || IsRefuted(link.To, link.From)
            select (held.Issue(link.From)?.SeriesId, held.Issue(link.To)?.SeriesId);
        return
        [
            .. runs.Distinct()
                .SelectMany(pair => pair is ({ } one, { } other) ? LinkStore.InferredBetween(catalog, one, other) : [])
                .Distinct(),
        ];

        bool IsRefuted(ExternalId record, ExternalId inferred) =>
            said[record].Any(id => id.Source == inferred.Source && id != inferred);
    }
}
