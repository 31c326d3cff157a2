using System.Text;
using MetaSync.Sites.Fetching;
using Microsoft.Playwright;
using Barrier = MetaSync.Sites.Fetching.Barrier;

namespace MetaSync.Sites.Browsing;

/// <summary>One tab, which follows what it is showing through any reloads.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    private readonly Session _session;
    private volatile IResponse? _shown;

    private Tab(Session session, IPage page)
    {
        (_session, Page) = (session, page);
        page.Response += (_, response) =>
            _shown = response.Request.IsNavigationRequest && response.Frame == page.MainFrame ? response : _shown;
    }

    public IPage Page { get; }

    public bool IsInWindow => _session.IsHeaded;

    /// <summary>The last answer to a navigation.</summary>
    public IResponse? Shown => _shown;

    /// <param name="cookies">The profile loses those that have no date, and knows nothing of a cookies.txt.</param>
    public static async Task<Tab> OpenAsync(Session session, IEnumerable<KeptCookie> cookies, TimeSpan timeout)
    {
        await session.Context.AddCookiesAsync(
            cookies
                .Where(_ => !session.IsBorrowed)
                .Select(cookie => new Cookie
                {
                    Domain = cookie.Domain,
                    Path = cookie.Path,
                    Name = cookie.Name,
                    Value = cookie.Value,
                    Secure = cookie.IsSecure,
                    Expires = cookie.Expires > 0 ? cookie.Expires : -1,
                })
        );
        var tab = new Tab(session, await session.Context.NewPageAsync());
        tab.Page.SetDefaultTimeout((float)timeout.TotalMilliseconds);
        return tab;
    }

    /// <summary>It returns at the first byte. An error page with no body, and a download, are answers too.</summary>
    public async Task GoAsync(Uri address, Uri? referer = null)
    {
        try
        {
            await Page.GotoAsync(
                address.AbsoluteUri,
                new() { Referer = referer?.AbsoluteUri, WaitUntil = WaitUntilState.Commit }
            );
        }
        catch (PlaywrightException) when (Shown is { Status: not (>= 300 and < 400) })
        {
            // The answer is in Shown.
        }
    }

    /// <summary>Waits for anything but a challenge. A cookie proves nothing: only the page itself does.</summary>
    /// <returns>Null while there is nothing else, when the token or the tab ends.</returns>
    public async Task<Barrier?> AwaitPassageAsync(CancellationToken until)
    {
        do
        {
            if (await LookAsync() is not (null or Barrier.Challenge) and var barrier)
            {
                return barrier;
            }

            await Task.Delay(Glance, CancellationToken.None);
        } while (!until.IsCancellationRequested && !Page.IsClosed);

        return null;
    }

    /// <summary>Null between two pages.</summary>
    public async Task<Barrier?> LookAsync()
    {
        if (Shown is not { Status: not (>= 300 and < 400) } shown)
        {
            return null;
        }

        var body = await BodyAsync(shown);
        return shown == Shown ? Cloudflare.Classify(shown.Status, shown.Headers.GetValueOrDefault, body) : null;
    }

    /// <summary>Empty where the browser has none, or has dropped it for the next page.</summary>
    public static async Task<byte[]> BodyAsync(IResponse response)
    {
        try
        {
            return await response.BodyAsync();
        }
        catch (PlaywrightException)
        {
            return [];
        }
    }

    public async Task<byte[]> RenderAsync(string selector)
    {
        await Page.WaitForLoadStateAsync(LoadState.Load);
        await Page.WaitForSelectorAsync($"css={selector}", new() { State = WaitForSelectorState.Attached });
        return Encoding.UTF8.GetBytes(await Page.ContentAsync());
    }

    /// <summary>Only this host's, so that nothing else is taken from a browser that is borrowed.</summary>
    public async Task<List<KeptCookie>> CookiesAsync(Uri address) =>
        [
            .. (await _session.Context.CookiesAsync([address.AbsoluteUri])).Select(cookie => new KeptCookie(
                cookie.Domain,
                cookie.Path,
                cookie.Name,
                cookie.Value,
                cookie.Secure,
                (long)Math.Max(0, cookie.Expires)
            )),
        ];

    /// <summary>Puts the window before the person, or out of their way.</summary>
    public async Task ShowAsync(bool isShown)
    {
        if (_session is { IsHeaded: true, IsBorrowed: false } && !Page.IsClosed)
        {
            var devTools = await _session.Context.NewCDPSessionAsync(Page);
            var window = await devTools.SendAsync("Browser.getWindowForTarget");
            await devTools.SendAsync(
                "Browser.setWindowBounds",
                new()
                {
                    ["windowId"] = window!.Value.GetProperty("windowId").GetInt32(),
                    ["bounds"] = new Dictionary<string, object> { ["windowState"] = isShown ? "normal" : "minimized" },
                }
            );
        }

        await (isShown ? Page.BringToFrontAsync() : Task.CompletedTask);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await Page.CloseAsync();
        }
        catch (PlaywrightException)
        {
            // The person has closed it, or the browser.
        }
    }
}
