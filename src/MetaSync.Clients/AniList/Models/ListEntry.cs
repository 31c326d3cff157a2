namespace MetaSync.Clients.AniList;

/// <summary>A series on the user's list.</summary>
public sealed record ListEntry : AniListObject
{
    /// <summary>The entry's own id, and not the series'.</summary>
    public int? Id { get; init; }

    /// <summary>
    /// <c>CURRENT</c>, <c>PLANNING</c>, <c>COMPLETED</c>, <c>DROPPED</c>, <c>PAUSED</c> or <c>REPEATING</c>.
    /// </summary>
    public string? Status { get; init; }

    /// <summary>The chapters read.</summary>
    public int? Progress { get; init; }

    /// <summary>The volumes read.</summary>
    public int? ProgressVolumes { get; init; }

    /// <summary>When the user began it.</summary>
    public FuzzyDate? StartedAt { get; init; }

    /// <summary>When the user finished it.</summary>
    public FuzzyDate? CompletedAt { get; init; }
}
