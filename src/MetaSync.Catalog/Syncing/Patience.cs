using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>
/// Sleeps through spent quotas and outages, and takes the work up again as soon as any source is back.
/// </summary>
/// <param name="outageWait">How long to sleep where a source has not said.</param>
public sealed class Patience(SourceSet sources, TimeSpan outageWait)
{
    /// <summary>A request that fails this often, with pauses between, is no passing fault.</summary>
    private const int MostServerErrors = 12;

    public async Task PersistAsync(Func<Task> work, CancellationToken token)
    {
        var serverErrors = 0;
        while (true)
        {
            await work();
            var pauses = sources
                .Stopped.Where(session => !session.IsBystander)
                .Select(session => (Session: session, Until: session.Stop!.ResumeAt ?? sources.Now + outageWait))
                .Where(pause => IsPassing(pause.Session.Stop!.Trouble))
                .OrderBy(pause => pause.Until)
                .ToList();
            if (pauses is not [var (first, until), ..])
            {
                return;
            }

            sources.Observer.Wait(first.Stop!.Message, until);
            await SleepAsync(until, token);
            pauses.ForEach(pause => pause.Session.Resume());
        }

        bool IsPassing(SourceTrouble trouble) =>
            trouble is SourceTrouble.QuotaSpent or SourceTrouble.Unavailable
            || (trouble is SourceTrouble.ServerError && ++serverErrors < MostServerErrors);
    }

    /// <summary>In short steps, since a timer stands still while a laptop sleeps.</summary>
    private async Task SleepAsync(DateTimeOffset until, CancellationToken token)
    {
        while (until - sources.Now is { Ticks: > 0 } left)
        {
            await Task.Delay(
                TimeSpan.FromMilliseconds(Math.Clamp(left.TotalMilliseconds, 1, 300_000)),
                sources.Clock,
                token
            );
        }
    }
}
