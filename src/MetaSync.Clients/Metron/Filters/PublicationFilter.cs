using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>What issues and series can both be filtered by.</summary>
public abstract record PublicationFilter : ListFilter
{
    /// <summary>Of this publisher.</summary>
    [AliasAs("publisher_id")]
    public int? PublisherId { get; init; }

    /// <summary>Text within the publisher's name.</summary>
    [AliasAs("publisher_name")]
    public string? PublisherName { get; init; }

    /// <summary>Of this imprint.</summary>
    [AliasAs("imprint_id")]
    public int? ImprintId { get; init; }

    /// <summary>Text within the imprint's name.</summary>
    [AliasAs("imprint_name")]
    public string? ImprintName { get; init; }

    /// <summary>With this id at Comic Vine.</summary>
    [AliasAs("cv_id")]
    public int? ComicVineId { get; init; }

    /// <summary>With this id at the Grand Comics Database.</summary>
    [AliasAs("gcd_id")]
    public int? GcdId { get; init; }

    /// <summary>True for those with no id at Comic Vine.</summary>
    [AliasAs("missing_cv_id")]
    public bool? MissingComicVineId { get; init; }

    /// <summary>True for those with no id at the Grand Comics Database.</summary>
    [AliasAs("missing_gcd_id")]
    public bool? MissingGcdId { get; init; }

    /// <summary>With a credit for this creator.</summary>
    [AliasAs("creator_id")]
    public int? CreatorId { get; init; }

    /// <summary>In which this character appears.</summary>
    [AliasAs("character_id")]
    public int? CharacterId { get; init; }

    /// <summary>In which this team appears.</summary>
    [AliasAs("team_id")]
    public int? TeamId { get; init; }

    /// <summary>Set in this universe.</summary>
    [AliasAs("universe_id")]
    public int? UniverseId { get; init; }

    /// <summary>With a credit in one of these roles.</summary>
    [AliasAs("role_id")]
    [Query(CollectionFormat.Csv)]
    public IReadOnlyList<int>? RoleIds { get; init; }
}
