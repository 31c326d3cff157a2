using MetaSync.Core.Sources;

namespace MetaSync.Catalog;

public enum Stage
{
    Scanning,
    Identifying,
    Refreshing,
    FetchingDetails,
    Linking,
    Mirroring,
    Changing,
    Verifying,
    ImportingReads,
    Sending,
    Downloading,
}

/// <param name="Quota">What is left of the longest window, for a stage that spends it.</param>
/// <param name="TimeLeft">How long the quota will make the rest take.</param>
public sealed record JobProgress(
    Stage Stage,
    int Done,
    int Total,
    QuotaWindowReport? Quota = null,
    TimeSpan? TimeLeft = null
)
{
    /// <summary>The source whose share of the work this is.</summary>
    public string? Source { get; init; }
}

/// <summary>
/// Hears how long work is going. Sources work side by side, so calls may come on several threads at once.
/// </summary>
public interface IJobObserver
{
    void Report(JobProgress progress);

    /// <summary>Something about one file or folder that its owner should know.</summary>
    void Warn(string path, string problem);

    /// <summary>Something about the job as a whole, as a sentence.</summary>
    void Say(string text);

    /// <summary>The job stands still, for a reason given as a sentence.</summary>
    void Wait(string reason, DateTimeOffset? until);

    /// <summary>A service's quota or pace holds the next request back for a short while.</summary>
    void WaitForQuota(string source, TimeSpan wait);
}
