using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>
/// Finds the cluster of something that each database has once, such as an issue. Links are taken in order of trust.
/// One that contradicts more trusted links is overruled; where equally trusted ones contradict each other, none wins.
/// </summary>
internal sealed class OneToOneWalk(ExternalId start, LinkGraph graph)
{
    /// <summary>For each id, those that the links taken so far have settled to be the same.</summary>
    private readonly Dictionary<ExternalId, HashSet<ExternalId>> _same = [];
    private readonly List<IReadOnlyList<ExternalId>> _conflicts = [];

    public Cluster Walk()
    {
        var steps = Steps(_ => true);
        List<ExternalId> all = [start, .. steps.Select(link => link.To)];
        if (!Contested(all).Any())
        {
            return new(start, steps);
        }

        all.ForEach(id => _same[id] = [id]);
        foreach (var basis in new[] { LinkBasis.Decided, LinkBasis.Stated, LinkBasis.Inferred })
        {
            var seen = new HashSet<ExternalId>();
            all.Where(id => !seen.Contains(id)).Select(id => Settle(id, basis, seen)).ToList().ForEach(Join);
        }

        return new(start, Steps(_same[start].Contains))
        {
            Conflicts = [.. _conflicts.DistinctBy(ids => ids[0].Source)],
        };
    }

    /// <summary>The ids that links of one basis add to what is settled of an id.</summary>
    private HashSet<ExternalId> Settle(ExternalId id, LinkBasis basis, HashSet<ExternalId> seen)
    {
        var (settled, reached) = (_same[id], Closure(id, basis, []));
        seen.UnionWith(reached);
        // What more trusted links left in conflict, less trusted ones do not settle.
        var contested = Contested(reached)
            .Concat(id == start ? reached.Where(each => _conflicts.Exists(ids => ids[0].Source == each.Source)) : [])
            .Except(settled)
            .ToHashSet();
        if (contested.Count == 0 || id != start)
        {
            return contested.Count == 0 ? reached : settled;
        }

        _conflicts.AddRange(
            reached
                .Where(each => !LinkGraph.IsLabel(each) && !settled.Any(own => graph.AreDenied(own, each)))
                .GroupBy(each => each.Source)
                .Where(ids => ids.Skip(1).Any())
                .Select(ids => ids.OrderBy(each => each.Value, NaturalOrder.Instance).ToList())
        );

        // What a rival of our own id lays claim to may be the rival's.
        var claimed = contested
            .Where(rival => settled.Any(own => own.Source == rival.Source))
            .SelectMany(rival => graph.Leaving(rival, basis), (_, link) => link.To);
        return Closure(
            id,
            basis,
            [.. contested.Concat(claimed).Where(_same.ContainsKey).SelectMany(each => _same[each]).Except(settled)]
        );
    }

    private HashSet<ExternalId> Closure(ExternalId id, LinkBasis basis, HashSet<ExternalId> barred) =>
        [
            .. _same[id],
            .. Reach(_same[id], basis, link => !barred.Contains(link.To) && MayTake(link, basis))
                .Select(link => link.To),
        ];

    private bool MayTake(Link link, LinkBasis basis) =>
        _same[link.From] == _same[link.To]
        || (link.Basis == basis && !Contested([.. _same[link.From], .. _same[link.To]]).Any());

    private void Join(HashSet<ExternalId> ids)
    {
        foreach (var id in ids)
        {
            _same[id] = ids;
        }
    }

    private IEnumerable<ExternalId> Contested(IReadOnlyCollection<ExternalId> ids) =>
        ids.Where(one => ids.Any(other => other != one && (other.Source == one.Source || graph.AreDenied(one, other))));

    /// <summary>The most trusted way to each member.</summary>
    private List<Link> Steps(Func<ExternalId, bool> isMember)
    {
        var steps = new List<Link>();
        for (var basis = LinkBasis.Decided; basis <= LinkBasis.Inferred; basis++)
        {
            steps.AddRange(Reach([start, .. steps.Select(step => step.To)], basis, link => isMember(link.To)));
        }

        return steps;
    }

    private List<Link> Reach(IReadOnlyCollection<ExternalId> from, LinkBasis basis, Func<Link, bool> mayTake)
    {
        var (seen, open, steps) = (from.ToHashSet(), new Queue<ExternalId>(from), new List<Link>());
        while (open.TryDequeue(out var id))
        {
            foreach (
                var link in graph
                    .Leaving(id, basis)
                    .Where(link => !LinkGraph.IsLabel(link.To) && !seen.Contains(link.To) && mayTake(link))
            )
            {
                seen.Add(link.To);
                open.Enqueue(link.To);
                steps.Add(link);
            }
        }

        return steps;
    }
}
