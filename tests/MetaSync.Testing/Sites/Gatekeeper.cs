namespace MetaSync.Testing.Sites;

public enum Passage
{
    ByItself,
    ByClick,
    Never,
}

/// <summary>
/// Stands before a site as Cloudflare does. A clearance is a cookie with no date, and holds for the agent that won it.
/// </summary>
public sealed class Gatekeeper
{
    private readonly Dictionary<string, string?> _agents = [];
    private int _passed;

    public Gatekeeper(FakeSite site, Passage passage) => (Passage, site.Intercept) = (passage, Check);

    public Passage Passage { get; set; }

    /// <summary>Whether a clearance is refused from any other client, as by its TLS handshake.</summary>
    public bool TakesOnlyBrowsers { get; init; }

    /// <summary>All clearances expire once, after this many requests.</summary>
    public int? ExpiresAfter { get; init; }

    public int Solved { get; private set; }

    public static Reply Block =>
        FakeSite.Html("<div id=cf-error-details><span class=cf-error-code>1020</span></div>", 403) with
        {
            Headers = new() { ["Server"] = "cloudflare", ["cf-ray"] = "8f0a1b2c3d4e5f60-AMS" },
        };

    /// <summary>The clearance that a person has won in a browser of their own.</summary>
    public string Grant(string? agent)
    {
        var clearance = Guid.NewGuid().ToString("N");
        _agents[clearance] = agent;
        return clearance;
    }

    private Reply? Check(Call call)
    {
        if (call.Path is "/cdn-cgi/pass" && Passage is not Passage.Never)
        {
            Solved++;
            return new(204)
            {
                Headers = new()
                {
                    ["Set-Cookie"] = $"cf_clearance={Grant(call.Header("User-Agent"))}; Path=/; HttpOnly",
                },
            };
        }

        var isCleared = _agents.Any(each =>
            call.Header("Cookie")?.Contains(each.Key, StringComparison.Ordinal) is true
            && each.Value == call.Header("User-Agent")
        );
        if (!isCleared || (TakesOnlyBrowsers && call.Header("Sec-Fetch-Mode") is null))
        {
            return Challenge();
        }

        if (++_passed == ExpiresAfter)
        {
            _agents.Clear();
        }

        return null;
    }

    private Reply Challenge() =>
        FakeSite.Html(
            $$"""
            <title>Einen Augenblick</title><button style="position: fixed; inset: 0; width: 100%">I am here</button>
            <script>
                window._cf_chl_opt = {};
                const pass = () => fetch("/cdn-cgi/pass").then(() => location.reload());
                document.querySelector("button").onclick = (event) => event.isTrusted && pass();
                {{(Passage is Passage.ByItself ? "setTimeout(pass, 200);" : "")}}
            </script>
            """,
            403
        ) with
        {
            Headers = new() { ["Server"] = "cloudflare", ["cf-mitigated"] = "challenge" },
        };
}
