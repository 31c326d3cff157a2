using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>A series, as one publisher issued it in one country. A translation is a series of its own.</summary>
public sealed record Series : GcdRecord
{
    /// <summary>Its name, without a year.</summary>
    public string? Name { get; init; }

    /// <summary>A code such as <c>us</c>.</summary>
    public string? Country { get; init; }

    /// <summary>A code such as <c>en</c>.</summary>
    public string? Language { get; init; }

    /// <summary>Its first year.</summary>
    public int? YearBegan { get; init; }

    /// <summary>Its last year; null while it goes on.</summary>
    public int? YearEnded { get; init; }

    /// <summary>The address of its publisher.</summary>
    [JsonPropertyName("publisher")]
    public string? PublisherUrl { get; init; }

    /// <summary>The id in <see cref="PublisherUrl"/>.</summary>
    [JsonIgnore]
    public int? PublisherId => IdIn(PublisherUrl);

    /// <summary>The addresses of its issues in reading order, variants included.</summary>
    public IReadOnlyList<string> ActiveIssues
    {
        get => field ?? [];
        init;
    }

    /// <summary>The ids in <see cref="ActiveIssues"/>, with 0 for an address that holds none.</summary>
    [JsonIgnore]
    public IEnumerable<int> IssueIds => ActiveIssues.Select(address => IdIn(address) ?? 0);

    /// <summary>A label for each of <see cref="ActiveIssues"/>, such as <c>1 [Newsstand]</c>.</summary>
    public IReadOnlyList<string> IssueDescriptors
    {
        get => field ?? [];
        init;
    }

    /// <summary>Free text, such as <c>collected edition</c> or <c>was ongoing series</c>.</summary>
    public string? PublishingFormat { get; init; }

    /// <summary>Free text, such as <c>saddle-stitched</c>.</summary>
    public string? Binding { get; init; }

    /// <summary>The indexers' notes.</summary>
    public string? Notes { get; init; }

    /// <summary>Reads what <see cref="WireObject.ToJson"/> wrote.</summary>
    /// <exception cref="JsonException">The text is no series.</exception>
    public static Series FromJson(string json) =>
        JsonSerializer.Deserialize(json, GcdJson.Default.Series) ?? throw new JsonException("A series cannot be null.");
}
