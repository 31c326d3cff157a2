using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Conditions on a list, which must all hold. Metron ignores one that it does not know.</summary>
public record ListFilter
{
    /// <summary>Edited later than this. A deletion is no edit.</summary>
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

/// <summary>For universes.</summary>
public sealed record UniverseFilter : NameFilter
{
    /// <summary>Text within the designation, such as <c>616</c>.</summary>
    [AliasAs("designation")]
    public string? Designation { get; init; }
}

/// <summary>For arcs, characters, creators, teams and imprints.</summary>
public record SubjectFilter : NameFilter
{
    /// <summary>With this id at Comic Vine.</summary>
    [AliasAs("cv_id")]
    public int? ComicVineId { get; init; }

    /// <summary>With this id at the Grand Comics Database.</summary>
    [AliasAs("gcd_id")]
    public int? GcdId { get; init; }
}

/// <summary>For publishers.</summary>
public sealed record PublisherFilter : SubjectFilter
{
    /// <summary>Words that each occur in the name or in another name.</summary>
    [AliasAs("q")]
    public string? Words { get; init; }

    /// <summary>Text within another name.</summary>
    [AliasAs("alt_names")]
    public string? AltNames { get; init; }
}
