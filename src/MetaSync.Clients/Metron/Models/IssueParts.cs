using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

public sealed record Credit : MetronObject
{
    [JsonPropertyName("id")]
    public int CreatorId { get; init; }

    public string Creator
    {
        get => field ?? "";
        init;
    }

    [JsonPropertyName("role")]
    public IReadOnlyList<Named> Roles
    {
        get => field ?? [];
        init;
    }
}

public sealed record Reprint : MetronObject
{
    [JsonPropertyName("id")]
    public int IssueId { get; init; }

    [JsonPropertyName("issue")]
    public string Label
    {
        get => field ?? "";
        init;
    }
}

/// <summary>A variant cover. It has no id and no hash.</summary>
public sealed record IssueVariant : MetronObject
{
    public string Name
    {
        get => field ?? "";
        init;
    }

    public string? Price { get; init; }

    public string Sku
    {
        get => field ?? "";
        init;
    }

    public string Upc
    {
        get => field ?? "";
        init;
    }

    public string? Image { get; init; }
}
