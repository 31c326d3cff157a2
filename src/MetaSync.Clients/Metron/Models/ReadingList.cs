using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>A reading list that a user has made.</summary>
public sealed record ReadingList : MetronObject, IRow
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public required int Id { get; init; }

    /// <summary>The name as it is displayed.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>The last part of its page's address.</summary>
    public string? Slug { get; init; }

    /// <summary>What its maker says of it. A row of a list has none.</summary>
    [JsonPropertyName("desc")]
    public string? Description { get; init; }
}

/// <summary>An issue on a reading list.</summary>
/// <param name="Id">The item's own id, and not the issue's.</param>
/// <param name="Issue">The issue, with its ids in other databases.</param>
/// <param name="Order">Its place in the list.</param>
public sealed record ReadingListItem(int Id, IssueRow Issue, int Order) : MetronObject, IRow;
