using System.Diagnostics;

namespace MetaSync.Tui.Work;

/// <summary>
/// Keeps a large library from being read anew without pause while a sync writes to it, which would starve both the
/// keys and the sync. It keeps the real time, since it paces the screen and no rule.
/// </summary>
internal sealed class RefreshPace
{
    /// <summary>After a load, this many times its length passes before the next that nobody has asked for.</summary>
    private const int Rest = 8;

    private static readonly TimeSpan LongestRest = TimeSpan.FromSeconds(6);

    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private TimeSpan _restUntil;
    private bool _isStale;

    public TimeSpan Now => _watch.Elapsed;

    public void NoteLoad(TimeSpan began) =>
        _restUntil = new[] { _restUntil, Now + new[] { (Now - began) * Rest, LongestRest }.Min() }.Max();

    /// <summary>Once the catalog is quiet there is nothing to starve.</summary>
    public bool IsDue(bool hasChanged)
    {
        var isDue = hasChanged ? Now >= _restUntil : _isStale;
        _isStale = hasChanged && !isDue;
        return isDue;
    }
}
