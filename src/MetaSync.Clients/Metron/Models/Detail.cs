using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>What every catalog record has in full.</summary>
public abstract record Detail : MetronObject
{
    public required int Id { get; init; }

    [JsonPropertyName("desc")]
    public string Description
    {
        get => field ?? "";
        init;
    }

    [JsonPropertyName("cv_id")]
    public int? ComicVineId { get; init; }

    public int? GcdId { get; init; }

    public string? ResourceUrl { get; init; }

    /// <summary>Where the description comes from. Older servers leave it out.</summary>
    public IReadOnlyList<Attribution> Attribution
    {
        get => field ?? [];
        init;
    }

    public DateTimeOffset Modified { get; init; }
}

public sealed record Attribution : MetronObject
{
    public string Source
    {
        get => field ?? "";
        init;
    }

    public string? Url { get; init; }
}
