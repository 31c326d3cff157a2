using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>For the collection. No filter finds one issue, and a scrobble is no edit.</summary>
public sealed record CollectionFilter : ListFilter
{
    /// <summary>Of this series.</summary>
    [AliasAs("issue__series")]
    public int? SeriesId { get; init; }

    /// <summary>Read, or not read.</summary>
    [AliasAs("is_read")]
    public bool? IsRead { get; init; }
}
