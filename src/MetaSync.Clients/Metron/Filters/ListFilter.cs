using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Conditions on a list, which must all hold. Metron ignores one that it does not know.</summary>
public record ListFilter
{
    [AliasAs("modified_gt")]
    public DateTimeOffset? ModifiedAfter { get; init; }
}

/// <summary>For roles and series types.</summary>
public record NameFilter : ListFilter
{
    /// <summary>A phrase within the name.</summary>
    [AliasAs("name")]
    public string? Name { get; init; }
}

public sealed record UniverseFilter : NameFilter
{
    [AliasAs("designation")]
    public string? Designation { get; init; }
}

/// <summary>For arcs, characters, creators, teams and imprints.</summary>
public record SubjectFilter : NameFilter
{
    [AliasAs("cv_id")]
    public int? ComicVineId { get; init; }

    [AliasAs("gcd_id")]
    public int? GcdId { get; init; }
}

public sealed record PublisherFilter : SubjectFilter
{
    /// <summary>Words that each occur in the name or in another name.</summary>
    [AliasAs("q")]
    public string? Words { get; init; }

    [AliasAs("alt_names")]
    public string? AltNames { get; init; }
}
