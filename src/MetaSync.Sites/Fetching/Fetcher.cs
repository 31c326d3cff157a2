using System.Collections.Concurrent;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Sites.Browsing;

namespace MetaSync.Sites.Fetching;

/// <summary>
/// The one way to a site. Each hop of a redirect is judged anew: its reach, its robots.txt and its pace.
/// </summary>
internal sealed class Fetcher : IAsyncDisposable
{
    private const int MostHops = 10;

    private static readonly TimeSpan RobotsLife = TimeSpan.FromHours(24);

    private readonly SiteSettings _settings;
    private readonly Browser _browser;
    private readonly BrowserLoader _loader;
    private readonly Solver _solver;
    private readonly ConcurrentDictionary<string, Host> _hosts = [];
    private readonly ConcurrentDictionary<string, Lazy<Task<Robots>>> _robots = [];

    /// <param name="say">Tells the user of a wait, in a sentence.</param>
    public Fetcher(SiteSettings settings, IChallengePrompt prompt, Action<string> say)
    {
        _settings = settings;
        Jar = new(Path.Combine(settings.State, "cookies.json"), settings.Http.Clock);
        _browser = new(settings, Jar, say);
        (_loader, _solver) = (new(_browser, Jar), new(settings, _browser, Jar, prompt));
    }

    public CookieJar Jar { get; }

    public SavedPages Saved { get; init; } = new();

    public int Sent => _hosts.Values.Sum(host => host.Sent);

    public static Page EnsureFound(Page page) =>
        page.Status switch
        {
            >= 200 and < 300 => page,
            404 or 410 => throw Trouble.Failed($"{page.Address.Shown()}: the site has no such page ({page.Status})."),
            403 => throw Trouble.Failed(
                $"{page.Address.Shown()}: the site refuses it. "
                    + "If it needs a login, see `metasync providers cookies --help`."
            ),
            429 => throw new SourceException(
                SourceTrouble.QuotaSpent,
                $"{page.Address.Authority} asks for fewer requests."
            ),
            >= 500 => throw Trouble.Paused($"{page.Address.Shown()}: the site has failed ({page.Status})."),
            _ => throw Trouble.Failed($"{page.Address.Shown()}: the site answers with status {page.Status}."),
        };

    /// <summary>The site's answer, whatever its status.</summary>
    public Task<Page> FetchAsync(PageRequest request, CancellationToken token) =>
        Saved.Find(request.Address) is { } saved
            ? Task.FromResult(saved)
            : FollowAsync(request, keepsRobots: true, token);

    /// <summary>A failure is not remembered, since it says nothing of the rules.</summary>
    public async Task<Robots> RobotsAsync(PageRequest request, CancellationToken token)
    {
        var origin = Reach.OriginOf(request.Address);
        var reading = _robots.GetOrAdd(origin, _ => new(() => ReadRobotsAsync(request, token)));
        try
        {
            return await reading.Value;
        }
        catch
        {
            _robots.TryRemove(new(origin, reading));
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _browser.DisposeAsync();
        _hosts.Values.ToList().ForEach(host => host.Dispose());
    }

    private async Task<Page> FollowAsync(PageRequest request, bool keepsRobots, CancellationToken token)
    {
        for (var hop = 0; hop <= MostHops; hop++)
        {
            var address = request.Address;
            request.Reach.Check(address);
            var robots =
                keepsRobots && !request.Reach.Own.Any(host => Reach.Fits(host, address))
                    ? await RobotsAsync(request, token)
                    : Robots.None;
            if (!robots.Allows(address))
            {
                throw Trouble.Failed(
                    $"{address.Shown()}: the site's robots.txt keeps programs from it. "
                        + "A page that you save yourself can be read, with --from."
                );
            }

            var page = await _hosts
                .GetOrAdd(Reach.OriginOf(address), origin => new(new(origin), _settings, Jar, _loader, _solver))
                .SendAsync(request with { Interval = new[] { request.Interval, robots.Delay }.Max() }, token);
            if (
                page.Status is not (301 or 302 or 303 or 307 or 308)
                || Reach.Address(page.Headers.GetValueOrDefault("location"), address) is not { } target
            )
            {
                return page;
            }

            request = request.RedirectedTo(target, page.Status);
        }

        throw Trouble.Failed($"{request.Address.Shown()} redirects in a circle.");
    }

    /// <summary>With no file, all is allowed. While the site cannot say, nothing is.</summary>
    private async Task<Robots> ReadRobotsAsync(PageRequest request, CancellationToken token)
    {
        if (_settings.Http is { Offline: true } or { ReplayFolder: not null })
        {
            return Robots.None;
        }

        var (address, now) = (new Uri(request.Address, "/robots.txt"), _settings.Http.Clock.GetUtcNow());
        var file = StateFile<HeldRobots>.In(Path.Combine(_settings.Cache, "robots"), address.AbsoluteUri);
        var held = file.Read();
        if (held.At <= now - RobotsLife)
        {
            var page = await FollowAsync(new(address, request.Reach with { Hosts = null }), keepsRobots: false, token);
            held = new() { At = now, Text = page.Status is >= 300 and < 500 and not 429 ? "" : EnsureFound(page).Text };
            file.Write(held);
        }

        return new(held.Text, _settings.Http.UserAgent.Split('/')[0]);
    }

    internal sealed class HeldRobots
    {
        public DateTimeOffset At { get; init; }

        public string Text { get; init; } = "";
    }
}
