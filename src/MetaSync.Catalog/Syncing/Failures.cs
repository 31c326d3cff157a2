using System.Runtime.ExceptionServices;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>Lets a job go on past a request that failed for reasons of its own, and reports that at the end.</summary>
internal sealed class Failures
{
    /// <summary>When this many fail in a row, the fault is not theirs.</summary>
    private const int MostInARow = 2;

    private SourceException? _last;
    private int _inARow;

    /// <param name="putLast">
    /// Called where the item itself may be the cause, so that the next run begins with others.
    /// </param>
    /// <returns>False if the work failed and the job may go on.</returns>
    public async Task<bool> TryAsync(Func<Task> work, Action putLast)
    {
        try
        {
            await work();
            _inARow = 0;
            return true;
        }
        catch (SourceException error) when (error.Trouble is SourceTrouble.Offline)
        {
            // Other items may need nothing but what is held.
            _last = error;
            return false;
        }
        catch (SourceException error) when (error.Trouble is SourceTrouble.Failed or SourceTrouble.ServerError)
        {
            putLast();
            _last = error;
            if (++_inARow == MostInARow)
            {
                throw;
            }

            return false;
        }
    }

    public void ThrowIfAny()
    {
        if (_last is not null)
        {
            ExceptionDispatchInfo.Throw(_last);
        }
    }
}
