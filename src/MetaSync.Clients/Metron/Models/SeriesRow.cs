using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>A series in a list. Older servers leave out publisher, type and outside ids.</summary>
public sealed record SeriesRow : MetronObject, IRow
{
    public required int Id { get; init; }

    /// <summary>Such as <c>Saga TPB (2012)</c>. Labels are not unique.</summary>
    [JsonPropertyName("series")]
    public string Label
    {
        get => field ?? "";
        init;
    }

    public int? YearBegan { get; init; }

    public int? YearEnd { get; init; }

    public int? Volume { get; init; }

    public int? IssueCount { get; init; }

    public Named? Publisher { get; init; }

    public Named? SeriesType { get; init; }

    [JsonPropertyName("cv_id")]
    public int? ComicVineId { get; init; }

    public int? GcdId { get; init; }

    public DateTimeOffset Modified { get; init; }
}
