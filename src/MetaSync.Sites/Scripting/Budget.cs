using System.Diagnostics;
using Jint;
using MetaSync.Core;

namespace MetaSync.Sites.Scripting;

/// <summary>
/// Ends a script at its limits. The exception is no error of JavaScript's, so no script can catch it.
/// </summary>
internal sealed class Budget(string provider, TimeSpan time, CancellationToken token) : Constraint
{
    private const int BytesBetweenLooks = 16 << 20;

    private readonly Stopwatch _own = Stopwatch.StartNew();
    private readonly long _heapAtStart = GC.GetTotalMemory(forceFullCollection: false);
    private long _nextLook = GC.GetAllocatedBytesForCurrentThread() + Limits.ScriptBytes;
    private int _requests;

    public bool IsOverTime => _own.Elapsed > time;

    public Exception OutOfTime() => Past($"{time.TotalSeconds} seconds");

    public Exception OutOfMemory() => Past($"{Limits.ScriptBytes >> 20} MiB");

    /// <summary>
    /// Garbage does not count, so the heap is looked at once the script has made that much of anything.
    /// </summary>
    public override void Check()
    {
        token.ThrowIfCancellationRequested();
        if (IsOverTime)
        {
            throw OutOfTime();
        }

        if (GC.GetAllocatedBytesForCurrentThread() > _nextLook)
        {
            _nextLook =
                IsHeapOver(collect: false) && IsHeapOver(collect: true)
                    ? throw OutOfMemory()
                    : GC.GetAllocatedBytesForCurrentThread() + BytesBetweenLooks;
        }
    }

    /// <summary>Jint calls this at each entry, and the limits are for the whole call.</summary>
    public override void Reset() { }

    /// <summary>A timer's wait is the script's own time.</summary>
    public void Sleep(TimeSpan wait)
    {
        token.WaitHandle.WaitOne(wait < time - _own.Elapsed ? wait : throw OutOfTime());
        Check();
    }

    /// <summary>The network's time is not.</summary>
    public T Await<T>(Func<Task<T>> request)
    {
        _own.Stop();
        try
        {
            return ++_requests <= Limits.ScriptRequests
                ? request().GetAwaiter().GetResult()
                : throw Past($"{Limits.ScriptRequests} requests");
        }
        finally
        {
            _own.Start();
        }
    }

    private bool IsHeapOver(bool collect) => GC.GetTotalMemory(collect) - _heapAtStart > Limits.ScriptBytes;

    private Core.Sources.SourceException Past(string limit) =>
        Trouble.Failed($"The script of {provider} is past the limit of {limit} for a call.");
}
