using MetaSync.Sites.Browsing;

namespace MetaSync.Sites.Fetching;

/// <summary>
/// A host's last handler: the socket with the host's cookies, or else the browser. No layer above sees a cookie.
/// </summary>
internal sealed class SiteTransport(CookieJar jar, BrowserLoader browser, HttpMessageHandler socket)
    : DelegatingHandler(socket)
{
    public static HttpRequestOptionsKey<PageRequest> Asked { get; } = new(nameof(PageRequest));

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var address = request.RequestUri!;
        var clearance = jar.ClearanceOf(address);
        if (
            request.Options.TryGetValue(Asked, out var asked)
            && (asked.RenderedBy is not null || clearance is { IsBrowserOnly: true })
        )
        {
            return await browser.LoadAsync(asked, token);
        }

        using var signed = new HttpRequestMessage(request.Method, address) { Content = request.Content };
        foreach (
            var (name, values) in request.Headers.Where(header => clearance is null || header.Key is not "User-Agent")
        )
        {
            signed.Headers.TryAddWithoutValidation(name, values);
        }

        Add("User-Agent", clearance?.Agent);
        Add("Cookie", jar.Header(address));
        try
        {
            var response = await base.SendAsync(signed, token);
            await jar.HearAsync(address, response.Headers.TryGetValues("Set-Cookie", out var cookies) ? cookies : []);
            response.RequestMessage = request;
            return response;
        }
        finally
        {
            // A retry sends it again.
            signed.Content = null;
        }

        void Add(string name, string? value) =>
            _ = string.IsNullOrEmpty(value) || signed.Headers.TryAddWithoutValidation(name, value);
    }
}
