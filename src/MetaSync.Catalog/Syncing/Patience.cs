using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>Sleeps through a spent quota or an outage, and then takes the work up again.</summary>
/// <param name="outageWait">How long to sleep where the source has not said.</param>
public sealed class Patience(SourceSession session, TimeSpan outageWait)
{
    /// <summary>A request that fails this often, with pauses between, is no passing fault.</summary>
    private const int MostServerErrors = 12;

    public async Task PersistAsync(Func<Task> work, CancellationToken token)
    {
        var serverErrors = 0;
        while (true)
        {
            try
            {
                await work();
                return;
            }
            catch (SourceException pause)
                when (pause.Trouble is SourceTrouble.QuotaSpent or SourceTrouble.Unavailable
                    || (pause.Trouble is SourceTrouble.ServerError && ++serverErrors < MostServerErrors)
                )
            {
                var until = pause.ResumeAt ?? session.Now + outageWait;
                session.Observer.Wait(pause.Message, until);
                await SleepAsync(until, token);
            }
        }
    }

    /// <summary>In short steps, since a timer stands still while a laptop sleeps.</summary>
    private async Task SleepAsync(DateTimeOffset until, CancellationToken token)
    {
        while (until - session.Now is { Ticks: > 0 } left)
        {
            await Task.Delay(
                TimeSpan.FromMilliseconds(Math.Clamp(left.TotalMilliseconds, 1, 300_000)),
                session.Clock,
                token
            );
        }
    }
}
