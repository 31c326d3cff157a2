using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>A service, with all that a job needs in order to spend its quota in view of the user.</summary>
public abstract class ServiceSession(string name, IQuotaStatus quota, IJobObserver observer, TimeProvider clock)
{
    /// <summary>When this many pieces of work fail in a row, the fault is not theirs.</summary>
    private const int MostFailuresInARow = 2;

    private int _failuresInARow;
    private bool _mayHaveOtherQuota;

    public IQuotaStatus Quota => quota;

    public string Name => name;

    /// <summary>True for one that helps as far as a tiny quota goes, and whose trouble does not pause a job.</summary>
    public bool IsBystander { get; init; }

    /// <summary>Why some of its work was left undone, or null.</summary>
    public SourceException? Stop { get; private set; }

    internal IJobObserver Observer => observer;

    internal TimeProvider Clock => clock;

    internal DateTimeOffset Now => clock.GetUtcNow();

    private protected virtual bool IsLocal => false;

    /// <summary>Forgets what stopped each, so that all are asked again.</summary>
    public static void Resume(IEnumerable<ServiceSession> sessions) =>
        sessions.ToList().ForEach(session => session.Resume());

    /// <summary>
    /// Does some work, unless the service has stopped. Its trouble is noted, and holds up no other.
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

    /// <summary>Other work may draw on another quota of the service. To find out costs no request.</summary>
    internal void BeginStage() =>
        _mayHaveOtherQuota = Stop is { Trouble: SourceTrouble.QuotaSpent, ResumeAt: not null };

    internal void Resume() => (Stop, _failuresInARow) = (null, 0);

    internal void Report(Stage stage, int done, int total, int requestsToCome)
    {
        var left = IsLocal ? null : quota.Read();
        observer.Report(new(stage, done, total, left?.Longest, left?.TimeFor(requestsToCome)) { Source = Name });
    }

    /// <summary>In short steps, since a timer stands still while a laptop sleeps.</summary>
    internal async Task SleepAsync(string reason, DateTimeOffset until, CancellationToken token)
    {
        observer.Wait(reason, until);
        while (until - Now is { Ticks: > 0 } left)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(Math.Clamp(left.TotalMilliseconds, 1, 300_000)), clock, token);
        }
    }
}
