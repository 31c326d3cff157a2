using System.Text.Json;

namespace MetaSync.Clients.ComicVine;

/// <summary>A series. Its collections and translations are other volumes, often of the same name.</summary>
public sealed record Volume : Entry
{
    /// <summary>As typed: <c>1986</c>, but also <c>1986-</c> or <c>1950/51</c>.</summary>
    public string? StartYear { get; init; }

    /// <summary>How many issues Comic Vine lists.</summary>
    public int? CountOfIssues { get; init; }

    /// <summary>Its publisher, which no issue names.</summary>
    public Reference? Publisher { get; init; }

    /// <summary>Its first issue.</summary>
    public Reference? FirstIssue { get; init; }

    /// <summary>Its latest issue.</summary>
    public Reference? LastIssue { get; init; }

    /// <summary>All its issues, in no order. Only <see cref="ComicVineClient.GetVolumeAsync"/> gives them.</summary>
    public IReadOnlyList<Reference>? Issues { get; init; }

    /// <summary>Reads what <see cref="WireObject.ToJson"/> wrote.</summary>
    /// <exception cref="JsonException">The text is no volume.</exception>
    public static Volume FromJson(string json) =>
        JsonSerializer.Deserialize(json, ComicVineJson.Default.Volume) ?? throw new JsonException("It is null.");
}
