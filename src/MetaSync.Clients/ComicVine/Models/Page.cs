using System.Text.Json.Serialization;

namespace MetaSync.Clients.ComicVine;

/// <summary>Up to <see cref="ComicVineClient.PageSize"/> rows of a list.</summary>
public sealed record Page<T>
    where T : Entry
{
    /// <summary>The rows on all pages together.</summary>
    [JsonPropertyName("number_of_total_results")]
    public int Total { get; init; }

    /// <summary>The rows on this page.</summary>
    public required IReadOnlyList<T> Results { get; init; }

    /// <summary>Whether another page follows.</summary>
    [JsonIgnore]
    public bool HasMore { get; internal set; }

    /// <summary>The time by Comic Vine's clock, if it said.</summary>
    [JsonIgnore]
    public DateTimeOffset? ServedAt { get; internal set; }
}
