using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>Up to 100 rows of a list.</summary>
public sealed record Page<T> : MetronObject
{
    /// <summary>The rows on all pages together.</summary>
    public int Count { get; init; }

    /// <summary>The address of the next page, or null on the last.</summary>
    public string? Next { get; init; }

    /// <summary>The address of the page before, or null on the first.</summary>
    public string? Previous { get; init; }

    /// <summary>The rows on this page.</summary>
    public required IReadOnlyList<T> Results { get; init; }

    /// <summary>
    /// The time by Metron's clock, which is the one to use for <see cref="ListFilter.ModifiedAfter"/>.
    /// </summary>
    [JsonIgnore]
    public DateTimeOffset? ServedAt { get; internal set; }
}
