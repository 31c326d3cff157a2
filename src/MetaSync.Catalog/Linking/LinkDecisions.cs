using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>Ids that links cannot tell apart, or that a disputed link joins, with the links that lead there.</summary>
public sealed record LinkConflict(IReadOnlyList<ExternalId> Ids, IReadOnlyList<Link> Links);

/// <summary>Lists links, and plans the user's changes to them, which no source overrides.</summary>
public sealed class LinkDecisions(CatalogStore store)
{
    /// <summary>What a plan's changes to links are grouped under.</summary>
    public const string Heading = "Links";

    /// <exception cref="UsageException">They cannot be one thing.</exception>
    public static Link Between(ExternalId one, ExternalId other, LinkBasis basis, string? reason = null) =>
        one.Kind != other.Kind
            ? throw new UsageException($"{one} and {other} are different kinds of thing, so they cannot be linked.")
        : one == other || (one.Source == other.Source && basis is not LinkBasis.Stated)
            ? throw new UsageException($"{one} and {other} are of one database. A link joins two.")
        : basis is LinkBasis.Stated ? Link.Stated(one, other)
        : new(
            one,
            other,
            basis,
            reason
                ?? basis switch
                {
                    LinkBasis.Decided => "you linked them",
                    LinkBasis.Denied => "you said that they are not the same",
                    _ => "it was imported",
                }
        );

    /// <summary>Every link that is stored, in a fixed order.</summary>
    public IReadOnlyList<Link> All() =>
        store.Read(catalog =>
            catalog
                .Links.OrderBy(link => link.From)
                .ThenBy(link => link.Place)
                .ThenBy(link => link.To)
                .AsEnumerable()
                .Select(row => row.ToLink())
                .ToList()
        );

    public IReadOnlyList<LinkConflict> Conflicts()
    {
        var links = All();
        var touching = links
            .SelectMany(link => new[] { link.From, link.To }, (link, id) => (link, id))
            .ToLookup(each => each.id, each => each.link);
        var clusters = touching
            .Select(id => id.Key)
            .Where(id => !id.IsCode)
            .Select(new LinkGraph(links).Of)
            .Where(cluster => cluster.NeedsTheUser)
            .ToList();
        var rivals = clusters
            .SelectMany(cluster => cluster.Conflicts)
            .Select(ids => new LinkConflict(
                ids,
                [.. ids.SelectMany(id => touching[id]).Where(link => !link.To.IsCode).Distinct()]
            ));
        var disputes = clusters
            .SelectMany(cluster => cluster.Disputes)
            .Select(link => new LinkConflict([link.From, link.To], [link]));
        return
        [
            .. rivals
                .Concat(disputes)
                .DistinctBy(conflict => string.Join(' ', conflict.Ids.Select(id => $"{id}").Order())),
        ];
    }

    /// <summary>All of some ids are the same. That ends earlier decisions which say otherwise.</summary>
    public ChangePlan PlanLink(IReadOnlyList<ExternalId> ids)
    {
        var links = ids.Skip(1).Select(id => Between(ids[0], id, LinkBasis.Decided)).ToList();
        if (
            ids[0].Kind is not IdKind.Series
            && ids.Where(id => !id.IsCode).CountBy(id => id.Source).Any(source => source.Value > 1)
        )
        {
            throw new UsageException("Two of those ids are of one database. Give one id for each.");
        }

        var (held, guessed) = store.Read(catalog => (new HeldRecords(catalog).Load(ids), GuessedRivals(catalog, ids)));
        var names = ids.Select(id => $"{id} ({held.Label(id) ?? "not in the catalog"})");
        var plan = Plan(
            "link",
            $"{string.Join(" and ", names)} are the same",
            links,
            Decided(ids).Where(old => IsReplaced(old, ids)).Concat(guessed)
        );
        var areUnlike = links.Exists(link =>
            held.WithSeries(link.From) is var (series, issue)
            && held.WithSeries(link.To) is var (theirs, other)
            && !Counterparts.MayBeOneIssue(series, issue, theirs, other)
        );
        return plan with
        {
            Items =
            [
                .. plan.Items.Select(item =>
                    item with
                    {
                        Note = areUnlike ? "but their records differ in title, number or date" : null,
                    }
                ),
            ],
        };
    }

    /// <summary>What was inferred from two series being one goes with it.</summary>
    public ChangePlan PlanUnlink(ExternalId one, ExternalId other) =>
        Plan(
            "unlink",
            $"{one} and {other} are not the same",
            [Between(one, other, LinkBasis.Denied)],
            Decided([one])
                .Where(old => old.Joins(one, other))
                .Concat(store.Read(catalog => LinkStore.InferredBetween(catalog, one, other)))
        );

    /// <summary>Leaves it to the sources again whether they are the same.</summary>
    public ChangePlan PlanForget(ExternalId one, ExternalId other) =>
        Plan(
            "unlink --forget",
            $"nothing is decided of {one} and {other}",
            [],
            Decided([one]).Where(old => old.Joins(one, other))
        );

    /// <summary>What the user has decided in this catalog is not overwritten.</summary>
    public ChangePlan PlanImport(IReadOnlyList<Link> links)
    {
        var held = store
            .Read(catalog => LinkStore.Touching(catalog, [.. links.Select(link => link.From).Distinct()]))
            .SelectMany(link => new[] { link, link with { From = link.To, To = link.From } })
            .ToLookup(link => (link.From, link.To));
        var added = links
            .DistinctBy(link => (link.From, link.To, link.Basis))
            .Where(link =>
                !held[(link.From, link.To)].Any(old => old.Basis == link.Basis || (IsDecision(old) && IsDecision(link)))
            )
            .ToList();
        return Plan("links import", $"{added.Count.Of("link is", "links are")} added", added, []);
    }

    /// <summary>
    /// The series that were only inferred to be these in the same databases, and the links of their issues.
    /// </summary>
    private static List<Link> GuessedRivals(CatalogContext catalog, IReadOnlyList<ExternalId> ids) =>
        [
            .. LinkStore
                .Touching(catalog, [.. ids.Where(id => id.Kind is IdKind.Series)])
                .Where(link =>
                    link.Basis is LinkBasis.Inferred
                    && new[] { link.From, link.To }.Except(ids).ToList() is [var rival]
                    && ids.Any(id => id.Source == rival.Source)
                )
                .SelectMany(link => LinkStore.InferredBetween(catalog, link.From, link.To).Append(link)),
        ];

    private static bool IsDecision(Link link) => link.Basis is LinkBasis.Decided or LinkBasis.Denied;

    /// <summary>A denial among the ids, or a link from one of them to a rival of another.</summary>
    private static bool IsReplaced(Link old, IReadOnlyList<ExternalId> ids) =>
        new[] { old.From, old.To }.Except(ids).ToList() is [var outsider]
            ? old.Basis is LinkBasis.Decided
                && outsider is { Kind: not IdKind.Series, IsCode: false }
                && ids.Any(id => id.Source == outsider.Source)
            : old.Basis is LinkBasis.Denied || old.From == ids[0] || old.To == ids[0];

    private static ChangePlan Plan(string command, string description, List<Link> wanted, IEnumerable<Link> replaced)
    {
        var old = replaced.ToList();
        var added = wanted.FindAll(link => !old.Exists(each => Same(each, link)));
        var removed = old.FindAll(each => !wanted.Exists(link => Same(each, link)));
        var change = new Change
        {
            Path = description,
            Target = description,
            Before = new() { Links = new(removed, added) },
            After = new() { Links = new(added, removed) },
        };
        return new(
            command,
            added.Count + removed.Count == 0
                ? []
                : [new(ChangeKind.Decision, description) { Series = Heading, Steps = [new(change)] }]
        );

        static bool Same(Link one, Link other) => one.Basis == other.Basis && one.Joins(other.From, other.To);
    }

    private List<Link> Decided(IReadOnlyList<ExternalId> ids) =>
        store.Read(catalog => LinkStore.Touching(catalog, [.. ids]).FindAll(IsDecision));
}
