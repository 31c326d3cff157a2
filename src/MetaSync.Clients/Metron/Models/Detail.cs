using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>What every catalog record has in full.</summary>
public abstract record Detail : MetronObject
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public required int Id { get; init; }

    /// <summary>The description, which may come from elsewhere: see <see cref="Attribution"/>.</summary>
    [JsonPropertyName("desc")]
    public string Description
    {
        get => field ?? "";
        init;
    }

    /// <summary>Its id at Comic Vine.</summary>
    [JsonPropertyName("cv_id")]
    public int? ComicVineId { get; init; }

    /// <summary>Its id at the Grand Comics Database.</summary>
    public int? GcdId { get; init; }

    /// <summary>Its page at metron.cloud.</summary>
    public string? ResourceUrl { get; init; }

    /// <summary>Where the description comes from. Older servers leave it out.</summary>
    public IReadOnlyList<Attribution> Attribution
    {
        get => field ?? [];
        init;
    }

    /// <summary>The time of the last edit.</summary>
    public DateTimeOffset Modified { get; init; }
}

/// <summary>A source that a description was taken from.</summary>
public sealed record Attribution : MetronObject
{
    /// <summary>The source's name.</summary>
    public string Source
    {
        get => field ?? "";
        init;
    }

    /// <summary>The page that the text came from.</summary>
    public string? Url { get; init; }
}
