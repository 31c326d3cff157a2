using MetaSync.Core.Editing;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>What a source says of a series.</summary>
internal sealed class SeriesRecord
{
    public required ExternalId Id { get; set; }

    public required string Source { get; set; }

    public string TitleKey { get; set; } = "";

    public required SourceSeries Series { get; set; }

    public bool HasDetails { get; set; }

    /// <summary>The source has deleted it, or merged it into another. What it said is kept.</summary>
    public bool IsGone { get; set; }

    /// <summary>When all its issues were last listed.</summary>
    public DateTimeOffset? ListedAt { get; set; }

    /// <summary>It has shrunk or vanished since, so some issue that is held may be gone.</summary>
    public bool IsListStale { get; set; }

    /// <summary>The sources that the user has picked for the fields of all its books.</summary>
    public Edits? Picks { get; set; }
}

/// <summary>
/// What a source says of an issue. The details lie apart, since matching reads whole series of these.
/// </summary>
internal sealed class IssueRecord
{
    public required ExternalId Id { get; set; }

    public required string Source { get; set; }

    public required ExternalId SeriesId { get; set; }

    public required SourceIssue Listed { get; set; }

    public IssueDetails? Details { get; set; }

    public bool HasCurrentDetails { get; set; }

    /// <summary>The source has deleted it, or merged it into another. What it said is kept.</summary>
    public bool IsGone { get; set; }

    /// <summary>When its details last failed to come. It then goes last, so that it holds up no other.</summary>
    public DateTimeOffset? FailedAt { get; set; }

    public SourceIssue Whole => Listed with { Details = Details };

    public void Hold(SourceIssue issue) =>
        (SeriesId, Listed, Details, HasCurrentDetails) = (
            issue.SeriesId,
            issue with
            {
                Details = null,
            },
            issue.Details,
            issue.HasCurrentDetails()
        );
}

internal sealed class HeldAnswer
{
    public required string Question { get; set; }

    public required Answer Answer { get; set; }

    public DateTimeOffset AskedAt { get; set; }
}

/// <summary>The time, by a source's clock, up to which its edits are known.</summary>
internal sealed class SourceCursor
{
    public required string Source { get; set; }

    public DateTimeOffset Since { get; set; }
}
