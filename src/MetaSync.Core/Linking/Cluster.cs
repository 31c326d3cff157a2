using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>The ids that name the same thing as one id.</summary>
/// <param name="Steps">Each leads from an id that was reached before it to a new one.</param>
public sealed record Cluster(ExternalId Start, IReadOnlyList<Link> Steps)
{
    /// <summary>One for each database. A variant's id gives way to its issue's.</summary>
    public IReadOnlyList<ExternalId> Ids =>
        field ??= [
            .. Steps
                .Select(step => step.To)
                .Prepend(Start)
                .Skip(IsAlias ? 1 : 0)
                .Except(Also)
                .DistinctBy(id => id.Source),
        ];

    /// <summary>
    /// Further ids that are no conflict: other barcodes, and series that a database divides otherwise.
    /// </summary>
    public IReadOnlyList<ExternalId> Also { get; init; } = [];

    /// <summary>
    /// Ids of one database that the links cannot tell apart. They wait for the user, and are left out.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<ExternalId>> Conflicts { get; init; } = [];

    /// <summary>Stated links that were not followed, since their records disagree.</summary>
    public IReadOnlyList<Link> Disputes { get; init; } = [];

    public bool NeedsTheUser => Conflicts.Count + Disputes.Count > 0;

    /// <summary>Whether it has got as far as a second database.</summary>
    public bool IsLinked => Ids.Concat(Also).Where(id => !id.IsCode).DistinctBy(id => id.Source).Skip(1).Any();

    private bool IsAlias => Steps is [var first, ..] && first.To.Source == Start.Source;

    public ExternalId? In(string source) => Ids.FirstOrDefault(id => id.Source == source);

    /// <summary>Whether a database has an id here, or several that are in conflict.</summary>
    public bool Reaches(string source) =>
        Ids.Concat(Also)
            .Concat(Conflicts.SelectMany(ids => ids))
            .Concat(Disputes.Select(link => link.To))
            .Any(id => id.Source == source);

    /// <summary>The least trusted step on the way to an id; null for the one that it began with.</summary>
    public LinkBasis? BasisOf(ExternalId id) =>
        Steps.FirstOrDefault(step => step.To == id) is { } last ? new[] { last.Basis, BasisOf(last.From) }.Max() : null;
}
