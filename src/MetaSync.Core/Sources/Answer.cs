namespace MetaSync.Core.Sources;

/// <summary>What one request to a database brought.</summary>
public sealed record Answer(IReadOnlyList<SourceSeries> Series, IReadOnlyList<SourceIssue> Issues)
{
    /// <summary>The rows on all pages together.</summary>
    public int Total { get; init; }

    public bool HasMore { get; init; }

    /// <summary>The time by the database's own clock, if it said.</summary>
    public DateTimeOffset? ServedAt { get; init; }
}
