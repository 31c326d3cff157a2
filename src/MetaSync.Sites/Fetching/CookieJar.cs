using System.Net;

namespace MetaSync.Sites.Fetching;

/// <summary>What a host has granted to a browser.</summary>
/// <param name="Agent">That browser's. The clearance is refused under any other.</param>
/// <param name="IsBrowserOnly">True where it is refused outside the browser altogether.</param>
internal sealed record Clearance(string Agent, bool IsBrowserOnly = false);

/// <param name="Domain">With a leading dot, for the hosts under it too.</param>
/// <param name="Expires">In Unix seconds; zero for none.</param>
internal sealed record KeptCookie(string Domain, string Path, string Name, string Value, bool IsSecure, long Expires)
{
    public bool IsFor(Uri address) =>
        Domain is ['.', ..]
            ? $".{address.IdnHost}".EndsWith(Domain, StringComparison.OrdinalIgnoreCase)
            : Domain.Equals(address.IdnHost, StringComparison.OrdinalIgnoreCase);

    /// <summary>Never the value.</summary>
    public override string ToString() => Name;
}

/// <summary>The sites' cookies and clearances. They are secrets, and last from one run to the next.</summary>
internal sealed class CookieJar(string path, TimeProvider clock)
{
    private readonly StateFile<Contents> _file = new(path);
    private Contents? _held;

    private Contents Held => _held ??= _file.Read();

    public Clearance? ClearanceOf(Uri address) => Held.Clearances.GetValueOrDefault(address.Authority);

    public IEnumerable<KeptCookie> Of(Uri address) =>
        Held.Cookies.Where(cookie => cookie.IsFor(address) && IsAlive(cookie));

    public string Header(Uri address) =>
        string.Join(
            "; ",
            Of(address)
                .Where(cookie => !cookie.IsSecure || address.Scheme is "https" || address.IsLoopback)
                .Where(cookie =>
                    $"{address.AbsolutePath}/".StartsWith($"{cookie.Path.TrimEnd('/')}/", StringComparison.Ordinal)
                )
                .Select(cookie => $"{cookie.Name}={cookie.Value}")
        );

    /// <summary>
    /// Takes in <c>Set-Cookie</c> headers. One that is malformed, or for another site, is passed over.
    /// </summary>
    public Task HearAsync(Uri address, IEnumerable<string> headers) =>
        headers.SelectMany(header => Parse(address, header)).Except(Held.Cookies).ToList() is [_, ..] news
            ? KeepAsync(address, news, ClearanceOf(address))
            : Task.CompletedTask;

    public Task KeepAsync(Uri address, IReadOnlyList<KeptCookie> cookies, Clearance? clearance) =>
        _file.ChangeAsync(kept =>
        {
            kept.Cookies =
            [
                .. cookies
                    .Where(cookie => cookie.IsFor(address))
                    .UnionBy(kept.Cookies, cookie => (cookie.Domain, cookie.Path, cookie.Name))
                    .Where(IsAlive),
            ];
            if (clearance is not null)
            {
                kept.Clearances[address.Authority] = clearance;
            }

            _held = kept;
        });

    public Task ForgetAsync(Uri address) =>
        _file.ChangeAsync(kept =>
        {
            kept.Cookies.RemoveAll(cookie => cookie.IsFor(address));
            kept.Clearances.Remove(address.Authority);
            _held = kept;
        });

    /// <summary>.NET drops a cookie that has expired, so the one that it would delete is given as dead.</summary>
    private IEnumerable<KeptCookie> Parse(Uri address, string header)
    {
        var container = new CookieContainer();
        try
        {
            container.SetCookies(address, header);
        }
        catch (CookieException)
        {
            return [];
        }

        var isShared = header.Contains("domain=", StringComparison.OrdinalIgnoreCase);
        return container.Count == 0
            ? Of(address)
                .Where(cookie => cookie.Name == header.Split('=')[0].Trim())
                .Select(cookie => cookie with { Expires = 1 })
            : container
                .GetAllCookies()
                .Select(cookie => new KeptCookie(
                    isShared ? $".{cookie.Domain.TrimStart('.')}" : address.IdnHost,
                    cookie.Path,
                    cookie.Name,
                    cookie.Value,
                    cookie.Secure,
                    cookie.Expires == default
                        ? 0
                        : new DateTimeOffset(cookie.Expires.ToUniversalTime()).ToUnixTimeSeconds()
                ));
    }

    private bool IsAlive(KeptCookie cookie) =>
        cookie.Expires <= 0 || cookie.Expires > clock.GetUtcNow().ToUnixTimeSeconds();

    internal sealed class Contents
    {
        public List<KeptCookie> Cookies { get; set; } = [];

        public Dictionary<string, Clearance> Clearances { get; set; } = [];
    }
}
