using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.Playwright;

namespace MetaSync.Sites.Browsing;

/// <summary>
/// Shows a tab on a loopback address, and passes the person's clicks and keys back to it. The link opens once: its
/// first visitor gets a second secret, under which all the rest lies.
/// </summary>
internal sealed class SolveLink : IAsyncDisposable
{
    private const int LongestInput = 4096;

    private readonly IPage _page;
    private readonly HttpListener _listener = new();
    private readonly Task _serving;
    private readonly string _inside = Secret();
    private string? _door = Secret();

    /// <param name="port">Zero for any that is free.</param>
    public SolveLink(IPage page, int port)
    {
        (_page, port) = (page, port > 0 ? port : FreePort());
        Address = new($"http://127.0.0.1:{port}/{_door}");
        _listener.Prefixes.Add($"http://127.0.0.1:{port}/");
        try
        {
            _listener.Start();
        }
        catch (HttpListenerException error)
        {
            throw new PlaywrightException($"port {port}, which the setting Browser:LinkPort names, is taken", error);
        }

        _serving = ServeAsync();
    }

    public Uri Address { get; }

    public async ValueTask DisposeAsync()
    {
        _listener.Close();
        await _serving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static string Secret() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    private static bool AreSame(string given, string? secret) =>
        secret is not null
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(secret));

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static (string Type, byte[] Body) Asset(string name, string type) =>
        ($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(Assets.Read(name)));

    private async Task ServeAsync()
    {
        while (true)
        {
            _ = AnswerAsync(await _listener.GetContextAsync());
        }
    }

    private async Task AnswerAsync(HttpListenerContext http)
    {
        using var response = http.Response;
        response.Headers["Cache-Control"] = "no-store";
        response.Headers["Referrer-Policy"] = "no-referrer";
        response.Headers["Content-Security-Policy"] = "default-src 'self'; img-src blob:; frame-ancestors 'none'";
        var path = http.Request.Url!.AbsolutePath.Split('/');
        if (AreSame(path[1], _door))
        {
            _door = null;
            response.Redirect($"/{_inside}/");
            return;
        }

        try
        {
            var answer =
                path is [_, var secret, var name] && AreSame(secret, _inside)
                    ? await AnswerAsync(name, http.Request)
                    : null;
            (response.StatusCode, response.ContentType) = (answer is null ? 404 : 200, answer?.Type ?? "text/plain");
            await response.OutputStream.WriteAsync(answer?.Body ?? [.. "This link opens only once."u8]);
        }
        catch (Exception error) when (error is PlaywrightException or TimeoutException or JsonException)
        {
            // The tab is between two pages, or the input was none.
            response.StatusCode = 409;
        }
    }

    private async Task<(string Type, byte[] Body)?> AnswerAsync(string name, HttpListenerRequest request) =>
        name switch
        {
            "" => Asset("solve.html", "text/html"),
            "solve.css" => Asset(name, "text/css"),
            "solve.js" => Asset(name, "text/javascript"),
            "frame" => (
                "image/jpeg",
                await _page.ScreenshotAsync(
                    new()
                    {
                        Type = ScreenshotType.Jpeg,
                        Scale = ScreenshotScale.Css,
                        Caret = ScreenshotCaret.Initial,
                        Timeout = 3000,
                    }
                )
            ),
            "input" when request is { HttpMethod: "POST", ContentLength64: > 0 and <= LongestInput } => (
                "text/plain",
                await PassOnAsync(request.InputStream)
            ),
            _ => null,
        };

    private async Task<byte[]> PassOnAsync(Stream body)
    {
        var input = await JsonSerializer.DeserializeAsync<Input>(body, JsonSerializerOptions.Web);
        await (input?.Kind is "move" or "down" or "up" ? _page.Mouse.MoveAsync(input.X, input.Y) : Task.CompletedTask);
        await (
            input switch
            {
                { Kind: "down" } => _page.Mouse.DownAsync(),
                { Kind: "up" } => _page.Mouse.UpAsync(),
                { Kind: "wheel" } => _page.Mouse.WheelAsync(input.X, input.Y),
                { Kind: "key", Key: { Length: > 2 } name } => _page.Keyboard.PressAsync(name),
                { Kind: "key", Key: { } letter } => _page.Keyboard.TypeAsync(letter),
                _ => Task.CompletedTask,
            }
        );
        return [];
    }

    private sealed record Input(string? Kind, float X, float Y, string? Key);
}
