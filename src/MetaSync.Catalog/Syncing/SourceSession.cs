using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>A source, with all that a job needs in order to spend its quota in view of the user.</summary>
public sealed class SourceSession(IMetadataSource source, IQuotaStatus quota, IJobObserver observer, TimeProvider clock)
{
    /// <summary>When this many pieces of work fail in a row, the fault is not theirs.</summary>
    private const int MostFailuresInARow = 2;

    private int _failuresInARow;
    private bool _mayHaveOtherQuota;

    public IMetadataSource Source => source;

    public IQuotaStatus Quota => quota;

    public string Name => source.Name;

    /// <summary>True for one that helps as far as a tiny quota goes, and whose trouble does not pause a job.</summary>
    public bool IsBystander { get; init; }

    /// <summary>Why some of its work was left undone, or null.</summary>
    public SourceException? Stop { get; private set; }

    internal IJobObserver Observer => observer;

    internal TimeProvider Clock => clock;

    internal DateTimeOffset Now => clock.GetUtcNow();

    /// <summary>
    /// Does some work, unless the source has stopped. Its trouble is noted, and holds up no other source.
    /// </summary>
    /// <returns>Whether the work was done.</returns>
    internal async Task<bool> AttemptAsync(Func<Task> work, Action? onFailure = null)
    {
        if (IsStopped())
        {
            return false;
        }

        try
        {
            await work();
            _failuresInARow = 0;
            return true;
        }
        catch (SourceException stop)
        {
            (Stop, stop.SourceName, _mayHaveOtherQuota) = (stop, Name, false);
            if (stop.Trouble is SourceTrouble.Failed or SourceTrouble.ServerError)
            {
                _failuresInARow++;
                onFailure?.Invoke();
            }

            return false;
        }
    }

    /// <summary>Offline is no stop, since other work may need nothing but what is held.</summary>
    internal bool IsStopped() =>
        _failuresInARow >= MostFailuresInARow
        || (
            Stop?.Trouble is SourceTrouble.Refused or SourceTrouble.Unavailable or SourceTrouble.QuotaSpent
            && !(Stop.ResumeAt <= Now)
            && !_mayHaveOtherQuota
        );

    /// <summary>Other work may draw on another quota of the source. To find out costs no request.</summary>
    internal void BeginStage() =>
        _mayHaveOtherQuota = Stop is { Trouble: SourceTrouble.QuotaSpent, ResumeAt: not null };

    internal void Resume() => (Stop, _failuresInARow) = (null, 0);

    internal void Report(Stage stage, int done, int total, int requestsToCome)
    {
        var left = source.Traits.IsLocal ? null : quota.Read();
        observer.Report(new(stage, done, total, left?.Longest, left?.TimeFor(requestsToCome)) { Source = Name });
    }
}
