using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>A series in a list. Older servers leave out publisher, type and outside ids.</summary>
public sealed record SeriesRow : MetronObject, IRow
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public required int Id { get; init; }

    /// <summary>Such as <c>Saga TPB (2012)</c>. Labels are not unique.</summary>
    [JsonPropertyName("series")]
    public string Label
    {
        get => field ?? "";
        init;
    }

    /// <summary>The year of its first issue.</summary>
    public int? YearBegan { get; init; }

    /// <summary>The year of its last issue, if it has ended.</summary>
    public int? YearEnd { get; init; }

    /// <summary>The ordinal among the series of this title, and not a year.</summary>
    public int? Volume { get; init; }

    /// <summary>How many of its issues Metron has.</summary>
    public int? IssueCount { get; init; }

    /// <summary>Its publisher.</summary>
    public Named? Publisher { get; init; }

    /// <summary>Such as <c>Limited Series</c>.</summary>
    public Named? SeriesType { get; init; }

    /// <summary>Its id at Comic Vine.</summary>
    [JsonPropertyName("cv_id")]
    public int? ComicVineId { get; init; }

    /// <summary>Its id at the Grand Comics Database.</summary>
    public int? GcdId { get; init; }

    /// <summary>The time of the last edit.</summary>
    public DateTimeOffset Modified { get; init; }
}
