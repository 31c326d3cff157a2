using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>An id whose counterparts are wanted, with what the catalog knows of it.</summary>
/// <param name="Issues">The records that its cluster leads to, the nearest first.</param>
/// <param name="Series">The series of the first of them; or, for a series, its own record.</param>
/// <param name="IsKnown">Whether any database has been seen to have it.</param>
internal sealed record Sought(Cluster Cluster, IReadOnlyList<IssueRecord> Issues, SeriesRecord? Series, bool IsKnown)
{
    /// <summary>From this many issues on, listing their series costs less than asking for each.</summary>
    public const int ShortestRun = 3;

    public ExternalId Id => Cluster.Start;

    /// <summary>The same for the issues of one series.</summary>
    public ExternalId Run => Series?.Id ?? Id;

    public static List<Sought> Load(CatalogStore store, IReadOnlyCollection<ExternalId> ids) =>
        ids.Count == 0
            ? []
            : store.Read(catalog =>
            {
                var clusters = LinkStore.Clusters(catalog, ids);
                var held = new HeldRecords(catalog).Load(clusters.SelectMany(cluster => cluster.Ids));
                return clusters.ConvertAll(cluster =>
                {
                    List<IssueRecord> issues =
                    [
                        .. cluster.Ids.Select(held.Issue).OfType<IssueRecord>().OrderBy(issue => issue.IsGone),
                    ];
                    var series = issues
                        .Select(issue => issue.SeriesId)
                        .Concat(cluster.Ids)
                        .Select(held.Series)
                        .OfType<SeriesRecord>()
                        .FirstOrDefault();
                    return new Sought(
                        cluster,
                        issues,
                        series,
                        cluster is not { Steps: [], NeedsTheUser: false } || held.Has(cluster.Start)
                    );
                });
            });
}
