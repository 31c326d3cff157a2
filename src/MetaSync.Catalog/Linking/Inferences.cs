using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>
/// Draws, with no request, the links to one source that follow from the records and links that are held.
/// </summary>
internal sealed class Inferences(CatalogStore store, string target)
{
    public List<ExternalId> CounterpartsOf(ExternalId series) =>
        store.Read(catalog => LinkStore.Clusters(catalog, [series])[0]) is var cluster
            ? [.. cluster.Ids.Concat(cluster.Also).Where(id => id.Source == target)]
            : [];

    /// <summary>The ids that the user has said are not a series'.</summary>
    public List<ExternalId> DeniedTo(ExternalId series) =>
        [
            .. store
                .Read(catalog => LinkStore.Touching(catalog, [series]))
                .Where(link => link.Basis is LinkBasis.Denied)
                .SelectMany(link => new[] { link.From, link.To }),
        ];

    /// <summary>The source's ids for the issues of a series, where more than inference gives them.</summary>
    public List<ExternalId> LinkedIssues(ExternalId series) =>
        store.Read(catalog => Firm(catalog, IssuesOf(catalog, [series])).ConvertAll(pair => pair.Theirs));

    /// <summary>
    /// Links the series of some of the source's issues to those of the issues that they are linked to.
    /// </summary>
    public void FromIssues(IReadOnlyCollection<ExternalId> ids) =>
        store.Write(catalog =>
        {
            var clusters = LinkStore.Clusters(catalog, ids);
            var held = new HeldRecords(catalog).Load(clusters.SelectMany(cluster => cluster.Ids));
            var links =
                from cluster in clusters
                let ours = held.WithSeries(cluster.In(target))
                from other in cluster.Ids.Where(id =>
                    id.Source != target && cluster.BasisOf(id) is not LinkBasis.Inferred
                )
                let theirs = held.WithSeries(other)
                where
                    ours is not null
                    && theirs is not null
                    && SourceTraits.GrainOf(other.Source) is Grain.Issue
                    && SourceTraits.GrainOf(target) is Grain.Issue
                let pair = (Ours: ours.Value.Series, Theirs: theirs.Value.Series)
                where
                    !pair.Ours.Id.IsProvisional
                    && !pair.Theirs.Id.IsProvisional
                    && Counterparts.MayBeOneRun(pair.Ours, pair.Theirs)
                select new Link(
                    pair.Theirs.Id,
                    pair.Ours.Id,
                    LinkBasis.Inferred,
                    $"they hold {other} and {cluster.Start}, which are one issue"
                );
            Keep(catalog, [.. links]);
        });

    /// <summary>Links the issues of a series to those of its counterparts, by number and date.</summary>
    /// <param name="isByName">
    /// True where only its name speaks for the one counterpart. Then the series are linked too, or nothing is.
    /// </param>
    public void FromSeries(SourceSeries series, List<ExternalId> counterparts, bool isByName) =>
        store.Write(catalog =>
        {
            var (ours, theirs) = (IssuesOf(catalog, [series.Id]), IssuesOf(catalog, counterparts));
            var (firm, byId) = (Firm(catalog, ours), theirs.ToDictionary(issue => issue.Id));
            var differs = firm.Exists(pair =>
                byId.TryGetValue(pair.Theirs, out var other) && !other.Numbers().Intersect(pair.Ours.Numbers()).Any()
            );
            var pairs = Counterparts.Pair(ours, theirs, differs);
            var stated = firm.ToDictionary(pair => pair.Ours.Id, pair => pair.Theirs);
            var isRefuted = pairs.Exists(pair =>
                stated.TryGetValue(pair.Ours.Id, out var other) && other != pair.Theirs.Id && byId.ContainsKey(other)
            );
            var hasIssues = SourceTraits.GrainOf(target) is Grain.Issue;
            if (
                isRefuted
                || (isByName && hasIssues && !Counterparts.AreConvincing(pairs, Math.Min(ours.Count, theirs.Count)))
            )
            {
                return;
            }

            var reason = $"the same title and first year{(hasIssues ? ", and the dates of their issues agree" : "")}";
            Keep(
                catalog,
                [
                    .. isByName && !series.Id.IsProvisional
                        ? [new Link(series.Id, counterparts[0], LinkBasis.Inferred, reason)]
                        : Array.Empty<Link>(),
                    .. pairs
                        .ExceptBy(firm.Select(pair => pair.Ours.Id), pair => pair.Ours.Id)
                        .Select(pair => ByNumber(pair.Ours, pair.Theirs, isByName)),
                ]
            );
        });

    private static Link ByNumber(SourceIssue ours, SourceIssue theirs, bool isByName)
    {
        var dates =
            ours.CoverDate is null || theirs.CoverDate is null ? "" : $" ({ours.CoverDate}, {theirs.CoverDate})";
        var why = isByName ? "have the same title and first year" : "are linked";
        var reason = $"both are #{ours.Number}{dates} of {ours.SeriesId} and {theirs.SeriesId}, which {why}";
        return new(ours.Id, theirs.Id, LinkBasis.Inferred, reason);
    }

    private static List<SourceIssue> IssuesOf(CatalogContext catalog, List<ExternalId> series) =>
        [
            .. catalog
                .IssueRecords.Where(record => series.Contains(record.SeriesId) && !record.IsGone)
                .Select(record => record.Listed),
        ];

    private static void Keep(CatalogContext catalog, List<Link> links) =>
        Projection.Rebuild(catalog, LinkStore.Add(catalog, links));

    private List<(SourceIssue Ours, ExternalId Theirs)> Firm(CatalogContext catalog, List<SourceIssue> issues) =>
        [
            .. from each in issues.Zip(LinkStore.Clusters(catalog, issues.ConvertAll(issue => issue.Id)))
            let theirs = each.Second.In(target)
            where theirs is not null && each.Second.BasisOf(theirs) is not LinkBasis.Inferred
            select (each.First, theirs),
        ];
}
