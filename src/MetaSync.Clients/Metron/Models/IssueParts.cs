using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>One creator's part in an issue.</summary>
public sealed record Credit : MetronObject
{
    /// <summary>The id for <see cref="MetronClient.GetCreatorAsync"/>.</summary>
    [JsonPropertyName("id")]
    public int CreatorId { get; init; }

    /// <summary>The creator's name.</summary>
    public string Creator
    {
        get => field ?? "";
        init;
    }

    /// <summary>Such as <c>Writer</c> and <c>Cover</c>.</summary>
    [JsonPropertyName("role")]
    public IReadOnlyList<Named> Roles
    {
        get => field ?? [];
        init;
    }
}

/// <summary>An issue that reprints another, or is reprinted by it.</summary>
public sealed record Reprint : MetronObject
{
    /// <summary>The id for <see cref="MetronClient.GetIssueAsync"/>.</summary>
    [JsonPropertyName("id")]
    public int IssueId { get; init; }

    /// <summary>Such as <c>Saga (2012) #1</c>.</summary>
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
    /// <summary>The name as it is displayed.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>The cover price, such as <c>3.99</c>.</summary>
    public string? Price { get; init; }

    /// <summary>The distributor's order code.</summary>
    public string Sku
    {
        get => field ?? "";
        init;
    }

    /// <summary>The digits of the barcode.</summary>
    public string Upc
    {
        get => field ?? "";
        init;
    }

    /// <summary>The address of its picture.</summary>
    public string? Image { get; init; }
}
