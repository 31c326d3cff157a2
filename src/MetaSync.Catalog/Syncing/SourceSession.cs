using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>A source, with all that a job needs in order to spend its quota in view of the user.</summary>
public sealed record SourceSession(
    IMetadataSource Source,
    IQuotaStatus Quota,
    IJobObserver Observer,
    TimeProvider Clock
)
{
    internal DateTimeOffset Now => Clock.GetUtcNow();

    internal void Report(Stage stage, int done, int total, int requestsToCome)
    {
        var quota = Quota.Read();
        Observer.Report(new(stage, done, total, quota.Longest, quota.TimeFor(requestsToCome)));
    }
}
