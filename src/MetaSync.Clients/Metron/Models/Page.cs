using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>Up to 100 rows of a list.</summary>
public sealed record Page<T> : MetronObject
{
    /// <summary>The rows on all pages together.</summary>
    public int Count { get; init; }

    public string? Next { get; init; }

    public string? Previous { get; init; }

    public required IReadOnlyList<T> Results { get; init; }

    /// <summary>
    /// The time by Metron's clock, which is the one to use for <see cref="ListFilter.ModifiedAfter"/>.
    /// </summary>
    [JsonIgnore]
    public DateTimeOffset? ServedAt { get; internal set; }
}
