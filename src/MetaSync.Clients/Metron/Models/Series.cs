using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>A series in full.</summary>
public sealed record Series : Detail
{
    /// <summary>The name as it is displayed.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>The name as it is sorted.</summary>
    public string SortName
    {
        get => field ?? "";
        init;
    }

    /// <summary>Other names that it is known by.</summary>
    public IReadOnlyList<string> AltNames
    {
        get => field ?? [];
        init;
    }

    /// <summary>A language code, such as <c>en</c>.</summary>
    public string? Language { get; init; }

    /// <summary>The ordinal among the series of this title, and not a year.</summary>
    public int? Volume { get; init; }

    /// <summary>Such as <c>Limited Series</c>.</summary>
    public Named? SeriesType { get; init; }

    /// <summary>The name of a <see cref="SeriesStatus"/>.</summary>
    public string Status
    {
        get => field ?? "";
        init;
    }

    /// <summary>Its publisher.</summary>
    public Named? Publisher { get; init; }

    /// <summary>Its imprint, if it has one.</summary>
    public Named? Imprint { get; init; }

    /// <summary>The year of its first issue.</summary>
    public int? YearBegan { get; init; }

    /// <summary>The year of its last issue, if it has ended.</summary>
    public int? YearEnd { get; init; }

    /// <summary>How many of its issues Metron has.</summary>
    public int? IssueCount { get; init; }

    /// <summary>Such as <c>Science Fiction</c>.</summary>
    public IReadOnlyList<Named> Genres
    {
        get => field ?? [];
        init;
    }

    /// <summary>The series related to it.</summary>
    public IReadOnlyList<AssociatedSeries> Associated
    {
        get => field ?? [];
        init;
    }
}

/// <summary>A related series, such as the collections of a monthly.</summary>
public sealed record AssociatedSeries : MetronObject
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public int Id { get; init; }

    /// <summary>Such as <c>Saga TPB (2012)</c>.</summary>
    [JsonPropertyName("series")]
    public string Label
    {
        get => field ?? "";
        init;
    }
}
