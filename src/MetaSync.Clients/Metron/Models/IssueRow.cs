using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An issue in a list.</summary>
public sealed record IssueRow : MetronObject, IRow
{
    public required int Id { get; init; }

    public required IssueSeries Series { get; init; }

    public string Number
    {
        get => field ?? "";
        init;
    }

    /// <summary>Such as <c>Saga TPB (2012) #1</c>.</summary>
    [JsonPropertyName("issue")]
    public string Label
    {
        get => field ?? "";
        init;
    }

    public DateOnly? CoverDate { get; init; }

    public DateOnly? StoreDate { get; init; }

    public string? Image { get; init; }

    /// <summary>Sixteen hex digits, or empty for an issue with no cover.</summary>
    public string CoverHash
    {
        get => field ?? "";
        init;
    }

    public DateTimeOffset Modified { get; init; }
}

/// <summary>The series inside an issue. A list row has only id, name, volume and year.</summary>
public sealed record IssueSeries : MetronObject
{
    /// <summary>Null in list rows from before July 2026.</summary>
    public int? Id { get; init; }

    public string Name
    {
        get => field ?? "";
        init;
    }

    public string SortName
    {
        get => field ?? "";
        init;
    }

    public IReadOnlyList<string> AltNames
    {
        get => field ?? [];
        init;
    }

    /// <summary>An ordinal, not a year.</summary>
    public int? Volume { get; init; }

    public int? YearBegan { get; init; }

    public Named? SeriesType { get; init; }

    public IReadOnlyList<Named> Genres
    {
        get => field ?? [];
        init;
    }

    public string? Language { get; init; }
}
