using System.Net;
using System.Text;
using MetaSync.Sites.Fetching;
using Microsoft.Playwright;
using Barrier = MetaSync.Sites.Fetching.Barrier;

namespace MetaSync.Sites.Browsing;

/// <summary>
/// Answers a request by going to it in a tab. Playwright's own requests would not do: they are sent from Node, and a
/// site that takes only the browser refuses them.
/// </summary>
internal sealed class BrowserLoader(Browser browser, CookieJar jar)
{
    /// <summary>The body comes unpacked, and no 304 could be answered.</summary>
    private static readonly string[] HeadersLeftOut =
    [
        "content-encoding",
        "content-length",
        "transfer-encoding",
        "etag",
        "last-modified",
    ];

    /// <summary>The first line of a Playwright error. The rest is its log, with addresses in full.</summary>
    public static string Cause(Exception error) => error.Message.Split('\n')[0].Split(" at http")[0].TrimEnd('.');

    public async Task<HttpResponseMessage> LoadAsync(PageRequest request, CancellationToken token)
    {
        try
        {
            return await browser.UseAsync(
                request.Address,
                browser.NeedsWindow(request.Address),
                tab => LoadAsync(tab, request),
                token
            );
        }
        catch (Exception error) when (error is PlaywrightException or TimeoutException)
        {
            throw Trouble.Paused($"{request.Address.Shown()} could not be loaded in the browser: {Cause(error)}.");
        }
    }

    /// <summary>The method, the body and the headers of the navigation are the request's.</summary>
    private static Task SteerAsync(Tab tab, PageRequest request) =>
        request is { Body: null, Headers.Count: 0 }
            ? Task.CompletedTask
            : tab.Page.RouteAsync(
                _ => true,
                route =>
                    route.ContinueAsync(
                        new()
                        {
                            Method = request.Method.Method,
                            PostData = request.Body is var (text, _) ? Encoding.UTF8.GetBytes(text) : null,
                            Headers = request
                                .Headers.Concat(
                                    request.Body is var (_, type)
                                        ? [new("content-type", type)]
                                        : Array.Empty<KeyValuePair<string, string>>()
                                )
                                .UnionBy(route.Request.Headers, header => header.Key, StringComparer.OrdinalIgnoreCase),
                        }
                    ),
                new() { Times = 1 }
            );

    private static HttpResponseMessage Answer(IResponse shown, byte[] body, bool isRendered)
    {
        var response = new HttpResponseMessage((HttpStatusCode)shown.Status) { Content = new ByteArrayContent(body) };
        foreach (var (name, value) in shown.Headers.ExceptBy(HeadersLeftOut, header => header.Key))
        {
            _ =
                response.Headers.TryAddWithoutValidation(name, value)
                || response.Content.Headers.TryAddWithoutValidation(name, value);
        }

        response.Content.Headers.ContentType = isRendered
            ? new("text/html", "utf-8")
            : response.Content.Headers.ContentType;
        return response;
    }

    private async Task<HttpResponseMessage> LoadAsync(Tab tab, PageRequest request)
    {
        var download = new TaskCompletionSource<IDownload>();
        tab.Page.Download += (_, file) => download.TrySetResult(file);
        await SteerAsync(tab, request);
        await tab.GoAsync(request.Address, request.Referer);
        var shown = tab.Shown!;
        if (shown.Request.RedirectedFrom is not null && new Uri(shown.Url) != request.Address)
        {
            // So that the target is judged as any other is.
            return new(HttpStatusCode.SeeOther) { Headers = { Location = new(shown.Url) } };
        }

        var body =
            tab.Page.Url is "about:blank" && shown.Status is 200
                ? await File.ReadAllBytesAsync(await (await download.Task).PathAsync())
                : await Tab.BodyAsync(shown);
        var isOwn =
            shown.Ok && Cloudflare.Classify(shown.Status, shown.Headers.GetValueOrDefault, body) is Barrier.None;
        body = isOwn && request.RenderedBy is { } selector ? await tab.RenderAsync(selector) : body;
        if ((await tab.CookiesAsync(request.Address)).Except(jar.Of(request.Address)).ToList() is [_, ..] news)
        {
            await jar.KeepAsync(request.Address, news, null);
        }

        return Answer(shown, body, isOwn && request.RenderedBy is not null);
    }
}
