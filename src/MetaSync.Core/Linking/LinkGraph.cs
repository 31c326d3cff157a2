using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>Some links, as a map on which to get from one id to all the others.</summary>
public sealed class LinkGraph
{
    /// <summary>Without its five-digit add-on, a UPC is the same on every issue of a series.</summary>
    private const int UpcWithAddOn = 17;

    private readonly Dictionary<ExternalId, Link> _aliases = [];

    /// <summary>Most trusted first.</summary>
    private readonly ILookup<ExternalId, Link> _leaving;
    private readonly bool _hasDenials;

    /// <param name="links">A record's own barcode before its variants'.</param>
    public LinkGraph(IReadOnlyList<Link> links)
    {
        foreach (var alias in links.Where(link => link.IsAlias && link.From != link.To))
        {
            _aliases.TryAdd(alias.To, alias);
        }

        var decided = links
            .Where(link => link.Basis is LinkBasis.Decided or LinkBasis.Denied)
            .SelectMany(link => new[] { link, link.Leaving(link.To) })
            .ToLookup(link => link.From, link => link.To);
        List<Link> direct =
        [
            .. links
                .Where(link =>
                    !link.IsAlias && !(link.Basis is LinkBasis.Disputed && decided[link.From].Contains(link.To))
                )
                .Select(BetweenRecords),
        ];
        _leaving = direct
            .Concat(
                direct
                    .Where(link => link.Basis is LinkBasis.Stated && IsTelling(link.To))
                    .GroupBy(link => link.To)
                    .SelectMany(Sharing)
            )
            .SelectMany(link => new[] { link, link.Leaving(link.To) })
            .OrderBy(link => (int)link.Basis)
            .ToLookup(link => link.From);
        _hasDenials = direct.Exists(link => link.Basis >= LinkBasis.Denied);
    }

    /// <summary>Whether other records that have this id are worth looking for.</summary>
    public static bool MayLeadOn(ExternalId id) => !IsLabel(id) || IsTelling(id);

    public static bool IsBetweenDatabases(Link link) => link.From.Source != link.To.Source && !IsLabel(link.To);

    public Cluster Of(ExternalId id)
    {
        if (_aliases.TryGetValue(id, out var alias))
        {
            var ofRecord = Walk(alias.From);
            return new(id, [alias.Leaving(id), .. ofRecord.Steps])
            {
                Also = ofRecord.Also,
                Conflicts = ofRecord.Conflicts,
                Disputes = ofRecord.Disputes,
            };
        }

        return Walk(id);
    }

    /// <summary>A cluster with one more link, unless the links that are held know better.</summary>
    public Cluster Extend(Cluster cluster, Link link)
    {
        var beyond = Of(link.To);
        var isKnownOtherwise =
            cluster.Reaches(link.To.Source)
            || beyond.Ids.Any(id => !IsLabel(id) && cluster.Reaches(id.Source))
            || cluster.Ids.Any(id => AreDenied(id, link.To));
        return isKnownOtherwise
            ? cluster
            : new(cluster.Start, [.. cluster.Steps, link, .. beyond.Steps])
            {
                Also = [.. cluster.Also, .. beyond.Also],
                Conflicts = cluster.Conflicts,
                Disputes = cluster.Disputes,
            };
    }

    /// <summary>An id that a record bears, and others may too: a barcode, or a catalogue's number for a whole work.
    /// </summary>
    internal static bool IsLabel(ExternalId id) =>
        id.IsCode || id.Source is SourceNames.Goodreads or SourceNames.LibraryThing or SourceNames.Wikidata;

    internal IEnumerable<Link> Leaving(ExternalId id, LinkBasis atLeast) =>
        _leaving[id].TakeWhile(link => link.Basis <= atLeast);

    internal bool AreDenied(ExternalId one, ExternalId other) =>
        _hasDenials && _leaving[one].Any(link => link.Basis >= LinkBasis.Denied && link.To == other);

    private static bool IsTelling(ExternalId id) =>
        id.IsCode && (id.Source is not SourceNames.Upc || id.Value.Length >= UpcWithAddOn);

    /// <summary>Barcodes are not unique, so one joins records only where no database has it twice.</summary>
    private static IEnumerable<Link> Sharing(IGrouping<ExternalId, Link> code)
    {
        var holders = code.Select(link => link.From).Distinct().ToList();
        return holders.DistinctBy(id => id.Source).Count() == holders.Count
            ? holders.SelectMany(
                (one, index) => holders.Skip(index + 1),
                (one, other) => new Link(one, other, LinkBasis.Inferred, $"both have {code.Key}")
            )
            : [];
    }

    private Link BetweenRecords(Link link) =>
        _aliases.Count == 0
            ? link
            : link with
            {
                From = _aliases.GetValueOrDefault(link.From)?.From ?? link.From,
                To = _aliases.GetValueOrDefault(link.To)?.From ?? link.To,
            };

    private Cluster Walk(ExternalId start)
    {
        var records = start.Kind is IdKind.Series ? SeriesWalk.From(start, this) : new OneToOneWalk(start, this).Walk();
        var reached = records.Ids;
        List<Link> labels =
        [
            .. reached
                .SelectMany(id => Leaving(id, LinkBasis.Inferred))
                .Where(link => IsLabel(link.To) && link.To != start && !reached.Any(id => AreDenied(id, link.To)))
                .DistinctBy(link => link.To),
        ];
        var further = labels
            .Select(link => link.To)
            .Prepend(start)
            .GroupBy(id => id.Source)
            .SelectMany(ids => ids.Skip(1));
        return new(start, [.. records.Steps, .. labels])
        {
            Also = [.. records.Also, .. further],
            Conflicts = records.Conflicts,
            Disputes = _hasDenials
                ? [.. reached.SelectMany(id => _leaving[id]).Where(link => link.Basis is LinkBasis.Disputed)]
                : [],
        };
    }
}
