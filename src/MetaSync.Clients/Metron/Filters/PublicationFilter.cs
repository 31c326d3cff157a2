using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>What issues and series can both be filtered by.</summary>
public abstract record PublicationFilter : ListFilter
{
    [AliasAs("publisher_id")]
    public int? PublisherId { get; init; }

    [AliasAs("publisher_name")]
    public string? PublisherName { get; init; }

    [AliasAs("imprint_id")]
    public int? ImprintId { get; init; }

    [AliasAs("imprint_name")]
    public string? ImprintName { get; init; }

    [AliasAs("cv_id")]
    public int? ComicVineId { get; init; }

    [AliasAs("gcd_id")]
    public int? GcdId { get; init; }

    [AliasAs("missing_cv_id")]
    public bool? MissingComicVineId { get; init; }

    [AliasAs("missing_gcd_id")]
    public bool? MissingGcdId { get; init; }

    [AliasAs("creator_id")]
    public int? CreatorId { get; init; }

    [AliasAs("character_id")]
    public int? CharacterId { get; init; }

    [AliasAs("team_id")]
    public int? TeamId { get; init; }

    [AliasAs("universe_id")]
    public int? UniverseId { get; init; }

    [AliasAs("role_id")]
    [Query(CollectionFormat.Csv)]
    public IReadOnlyList<int>? RoleIds { get; init; }
}
