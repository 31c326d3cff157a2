using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Sleeps through spent quotas and outages, and takes the work up again as soon as any source is back.
/// </summary>
/// <param name="outageWait">How long to sleep where a source has not said.</param>
public sealed class Patience(IReadOnlyList<ServiceSession> sessions, TimeSpan outageWait)
{
    /// <summary>A request that fails this often, with pauses between, is no passing fault.</summary>
    private const int MostServerErrors = 12;

    public async Task PersistAsync(Func<Task> work, CancellationToken token)
    {
        var serverErrors = 0;
        while (true)
        {
            await work();
            var pauses = sessions
                .Where(session => session is { Stop: not null, IsBystander: false })
                .Select(session => (Session: session, Until: session.Stop!.ResumeAt ?? session.Now + outageWait))
                .Where(pause => IsPassing(pause.Session.Stop!.Trouble))
                .OrderBy(pause => pause.Until)
                .ToList();
            if (pauses is not [var (first, until), ..])
            {
                return;
            }

            await first.SleepAsync(first.Stop!.Message, until, token);
            pauses.ForEach(pause => pause.Session.Resume());
        }

        bool IsPassing(SourceTrouble trouble) =>
            trouble is SourceTrouble.QuotaSpent or SourceTrouble.Unavailable
            || (trouble is SourceTrouble.ServerError && ++serverErrors < MostServerErrors);
    }
}
