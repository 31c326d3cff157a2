using MetaSync.Sites.Fetching;
using Microsoft.Playwright;

namespace MetaSync.Sites.Browsing;

/// <summary>
/// The one browser. It starts when it is first needed, and ends when it has been idle for a while. A headless one is
/// started anew, on the same profile, when a window is wanted.
/// </summary>
internal sealed class Browser(SiteSettings settings, CookieJar jar, Action<string> say) : IAsyncDisposable
{
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(50);

    private readonly SemaphoreSlim _changing = new(1);
    private Session? _session;
    private Timer? _idle;
    private int _tabs;

    /// <summary>
    /// Whether a host's clearance is a window's. The headless browser has another agent, and we fake none.
    /// </summary>
    public bool NeedsWindow(Uri address) =>
        jar.ClearanceOf(address)?.Agent.Contains("Headless", StringComparison.Ordinal) is false
        && BrowserFinder.HasDisplay(settings);

    /// <summary>Does some work in a tab of its own, which has the host's cookies.</summary>
    /// <exception cref="PlaywrightException">The browser cannot be started, or has failed.</exception>
    public async Task<T> UseAsync<T>(Uri address, bool needsWindow, Func<Tab, Task<T>> work, CancellationToken token)
    {
        var session = await EnterAsync(needsWindow, token);
        try
        {
            await using var tab = await Tab.OpenAsync(session, jar.Of(address), settings.Http.Timeout);
            return await work(tab).WaitAsync(token);
        }
        finally
        {
            Interlocked.Decrement(ref _tabs);
            _idle?.Change(LongestIdle, Timeout.InfiniteTimeSpan);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (_idle?.DisposeAsync() ?? default);
        await CloseAsync(onlyIfIdle: false);
    }

    private async Task<Session> EnterAsync(bool needsWindow, CancellationToken token)
    {
        await _changing.WaitAsync(token);
        try
        {
            if (_session is { } running && (running.HasEnded || (needsWindow && !running.IsHeaded)))
            {
                while (Volatile.Read(ref _tabs) > 0)
                {
                    await Task.Delay(Moment, token);
                }

                _session = null;
                await running.DisposeAsync();
            }

            _session ??= await Session.StartAsync(settings, needsWindow, say, token);
            _idle ??= new(state => _ = CloseAsync(onlyIfIdle: true));
            Interlocked.Increment(ref _tabs);
            return _session;
        }
        finally
        {
            _changing.Release();
        }
    }

    private async Task CloseAsync(bool onlyIfIdle)
    {
        await _changing.WaitAsync();
        try
        {
            if (_session is { } running && !(onlyIfIdle && Volatile.Read(ref _tabs) > 0))
            {
                _session = null;
                await running.DisposeAsync();
            }
        }
        finally
        {
            _changing.Release();
        }
    }
}
