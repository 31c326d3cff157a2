using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>
/// Finds the cluster of a series. Databases divide runs differently, so several ids in one are no conflict; but the
/// way does not lead on through a series that is more than ours, or less.
/// </summary>
internal static class SeriesWalk
{
    public static Cluster From(ExternalId start, LinkGraph graph)
    {
        var (steps, also, open) = (new List<Link>(), new List<ExternalId>(), new List<ExternalId> { start });
        var reached = new HashSet<ExternalId> { start };
        for (var basis = LinkBasis.Decided; basis <= LinkBasis.Inferred; basis++)
        {
            while (Next(basis) is [_, ..] arrivals)
            {
                foreach (var ofSource in arrivals.GroupBy(link => link.To.Source, link => link.To))
                {
                    var isFirst = reached.All(id => id.Source != ofSource.Key);
                    var main =
                        isFirst && (IsManga(ofSource.First()) || ofSource.Count() == 1) ? ofSource.First() : null;
                    reached.UnionWith(ofSource);
                    also.AddRange(ofSource.Where(id => id != main));
                    open.AddRange(main is not null && IsCoextensive(main, basis) ? [main] : []);
                }

                steps.AddRange(arrivals);
            }
        }

        return new(start, steps) { Also = also };

        List<Link> Next(LinkBasis basis) =>
            [
                .. open.SelectMany(id => graph.Leaving(id, basis))
                    .Where(link => !LinkGraph.IsLabel(link.To) && !reached.Contains(link.To))
                    .Where(link => link.From == start || reached.All(id => id.Source != link.To.Source))
                    .Where(link => !reached.Any(id => graph.AreDenied(id, link.To)))
                    .DistinctBy(link => link.To)
                    .OrderBy(link => link.To.Value, NaturalOrder.Instance),
            ];

        bool IsCoextensive(ExternalId id, LinkBasis basis) =>
            IsManga(id) || !graph.Leaving(id, basis).Any(link => link.To.Source == start.Source && link.To != start);
    }

    /// <summary>There a second id is another edition of the same work, such as a coloured one.</summary>
    private static bool IsManga(ExternalId id) => SourceNames.KindOfBareId(id.Source) is IdKind.Series;
}
