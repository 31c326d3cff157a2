using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Sites.Fetching;
using Microsoft.Playwright;
using Barrier = MetaSync.Sites.Fetching.Barrier;

namespace MetaSync.Sites.Browsing;

/// <summary>
/// Gets past a challenge in the only two honest ways: it clears by itself, or a person solves it. Its waits keep the
/// real time, as the browser and the person do.
/// </summary>
internal sealed class Solver(SiteSettings settings, Browser browser, CookieJar jar, IChallengePrompt prompt)
{
    private const int Rounds = 2;

    /// <summary>Those that a person is being asked about. The window stays up until the last is over.</summary>
    private int _open;

    private SolveMode Mode =>
        settings.Browser.Solve is not SolveMode.Auto ? settings.Browser.Solve
        : !prompt.IsAttended ? SolveMode.Never
        : settings.Browser.Connect is not null || BrowserFinder.HasDisplay(settings) ? SolveMode.Window
        : SolveMode.Link;

    public static SourceException Unsolved(Uri address, string why) =>
        new(
            SourceTrouble.Unavailable,
            $"{address.Authority} asks for proof that a person is there, and {why}. "
                + "What was fetched is kept. Other ways in: "
                + "save the page in your browser, and give it with --from FILE; "
                + "export a cookies.txt, for `metasync providers cookies`; "
                + "or lend your own Chrome, with the setting Browser:Connect."
        )
        {
            NeedsPerson = true,
        };

    /// <summary>Returns when the page has loaded in the browser, and the jar has what that took.</summary>
    public async Task SolveAsync(Uri address, CancellationToken token)
    {
        if (settings.Http.ReplayFolder is not null)
        {
            throw Unsolved(address, "a recording cannot give it");
        }

        try
        {
            var isPassed = await browser.UseAsync(
                address,
                browser.NeedsWindow(address),
                tab => PassAloneAsync(tab, address),
                token
            );
            for (var round = 1; !isPassed; round++)
            {
                isPassed =
                    Mode is SolveMode.Never ? throw Unsolved(address, "nobody is at a terminal to give it")
                    : round > Rounds ? throw Unsolved(address, $"it was not given in {Rounds} rounds")
                    : await browser.UseAsync(
                        address,
                        Mode is SolveMode.Window,
                        tab => AskAsync(tab, address, token),
                        token
                    );
            }
        }
        catch (Exception error) when (error is PlaywrightException or TimeoutException)
        {
            throw Unsolved(address, $"the browser cannot show it: {BrowserLoader.Cause(error)}");
        }
    }

    /// <summary>A browser that is let in unasked, while its clearance fails outside it, is the only way in.</summary>
    private async Task<bool> PassAloneAsync(Tab tab, Uri address)
    {
        await tab.ShowAsync(Volatile.Read(ref _open) > 0);
        var isUnasked = true;
        tab.Page.Response += (_, response) => isUnasked &= !response.Headers.ContainsKey("cf-mitigated");
        await tab.GoAsync(address);
        isUnasked &= await tab.LookAsync() is Barrier.None;
        using var moment = new CancellationTokenSource(settings.Browser.ClearWait);
        return await KeepAsync(tab, address, await tab.AwaitPassageAsync(moment.Token), isUnasked);
    }

    private async Task<bool> AskAsync(Tab tab, Uri address, CancellationToken token)
    {
        await tab.GoAsync(address);
        await tab.ShowAsync(isShown: true);
        await using var link =
            tab.IsInWindow && Mode is SolveMode.Window ? null : new SolveLink(tab.Page, settings.Browser.LinkPort);
        using var round = CancellationTokenSource.CreateLinkedTokenSource(token);
        round.CancelAfter(settings.Browser.SolveWait);
        Interlocked.Increment(ref _open);
        var (asking, passing) = (
            prompt.AskAsync(new(address.Authority, link?.Address), round.Token),
            tab.AwaitPassageAsync(round.Token)
        );
        var hasGivenUp = await Task.WhenAny(passing, asking) == asking && !round.IsCancellationRequested;
        await round.CancelAsync();
        await asking.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var (barrier, others) = (await passing, Interlocked.Decrement(ref _open));
        await (others == 0 ? tab.ShowAsync(isShown: false) : Task.CompletedTask);
        return await KeepAsync(tab, address, barrier, isUnasked: false)
            || (hasGivenUp ? throw Unsolved(address, "you have put that off") : false);
    }

    private async Task<bool> KeepAsync(Tab tab, Uri address, Barrier? barrier, bool isUnasked)
    {
        if (barrier is Barrier.Block)
        {
            var detail = Cloudflare.Describe(tab.Shown!.Headers.GetValueOrDefault, await Tab.BodyAsync(tab.Shown));
            throw Host.Blocked(address, detail);
        }

        if (barrier is not null)
        {
            var (agent, before) = (tab.Shown!.Request.Headers["user-agent"], jar.ClearanceOf(address));
            var isBrowserOnly = before is { IsBrowserOnly: true } || (isUnasked && before?.Agent == agent);
            await jar.KeepAsync(address, await tab.CookiesAsync(address), new(agent, isBrowserOnly));
        }

        return barrier is not null;
    }
}
