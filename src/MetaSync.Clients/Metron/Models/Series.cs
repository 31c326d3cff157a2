using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>A series in full.</summary>
public sealed record Series : Detail
{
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

    public string? Language { get; init; }

    public int? Volume { get; init; }

    public Named? SeriesType { get; init; }

    public string Status
    {
        get => field ?? "";
        init;
    }

    public Named? Publisher { get; init; }

    public Named? Imprint { get; init; }

    public int? YearBegan { get; init; }

    public int? YearEnd { get; init; }

    public int? IssueCount { get; init; }

    public IReadOnlyList<Named> Genres
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<AssociatedSeries> Associated
    {
        get => field ?? [];
        init;
    }
}

public sealed record AssociatedSeries : MetronObject
{
    public int Id { get; init; }

    [JsonPropertyName("series")]
    public string Label
    {
        get => field ?? "";
        init;
    }
}
