using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An issue in a list.</summary>
public sealed record IssueRow : MetronObject, IRow
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public required int Id { get; init; }

    /// <summary>The series that it belongs to.</summary>
    public required IssueSeries Series { get; init; }

    /// <summary>Text, such as <c>1</c>, <c>½</c> or <c>16.NOW</c>.</summary>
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

    /// <summary>The month on the cover, as its first day.</summary>
    public DateOnly? CoverDate { get; init; }

    /// <summary>The day that it went on sale.</summary>
    public DateOnly? StoreDate { get; init; }

    /// <summary>The address of its picture.</summary>
    public string? Image { get; init; }

    /// <summary>Sixteen hex digits, or empty for an issue with no cover.</summary>
    public string CoverHash
    {
        get => field ?? "";
        init;
    }

    /// <summary>Its id at Comic Vine. Only a reading list's rows have it.</summary>
    [JsonPropertyName("cv_id")]
    public int? ComicVineId { get; init; }

    /// <summary>Its id at the Grand Comics Database. Only a reading list's rows have it.</summary>
    public int? GcdId { get; init; }

    /// <summary>The time of the last edit.</summary>
    public DateTimeOffset Modified { get; init; }
}

/// <summary>The series inside an issue. A list row has only id, name, volume and year.</summary>
public sealed record IssueSeries : MetronObject
{
    /// <summary>Null in list rows from before July 2026.</summary>
    public int? Id { get; init; }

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

    /// <summary>An ordinal, not a year.</summary>
    public int? Volume { get; init; }

    /// <summary>The year of its first issue.</summary>
    public int? YearBegan { get; init; }

    /// <summary>Such as <c>Limited Series</c>.</summary>
    public Named? SeriesType { get; init; }

    /// <summary>Such as <c>Science Fiction</c>.</summary>
    public IReadOnlyList<Named> Genres
    {
        get => field ?? [];
        init;
    }

    /// <summary>A language code, such as <c>en</c>.</summary>
    public string? Language { get; init; }
}
