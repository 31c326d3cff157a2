using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace MetaSync.Server.Casting;

internal sealed record OfferedPage(Slide Slide, string Origin)
{
    public string Path { get; } = $"/{RandomNumberGenerator.GetHexString(32, lowercase: true)}.jpg";

    public string Url => Origin + Path;

    public TaskCompletionSource Fetched { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>Serves the one page that is being cast. A renderer cannot log in, so the path is the secret.</summary>
internal sealed class PageListener : IAsyncDisposable
{
    /// <summary>A JPEG of up to 4096 pixels a side, with ranges, for interactive or background transfer.</summary>
    public const string Features =
        "DLNA.ORG_PN=JPEG_LRG;DLNA.ORG_OP=01;DLNA.ORG_CI=1;DLNA.ORG_FLAGS=00D00000000000000000000000000000";

    private readonly WebApplication _app;
    private volatile OfferedPage? _page;

    private PageListener(IPEndPoint address)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, 0);
                kestrel.Listen(address);
            });
        builder.Services.AddSingleton<IHostLifetime, LibraryServer.CallersLifetime>();
        _app = builder.Build();
        _app.Run(ServeAsync);
    }

    /// <exception cref="CastException">The port is taken, or no network leads to the renderer.</exception>
    public static async Task<PageListener> StartAsync(Renderer renderer, int port)
    {
        PageListener? listener = null;
        try
        {
            listener = new(new(LocalNetwork.Facing(renderer.Line.Host, renderer.Control.Port), port));
            await listener._app.StartAsync();
            return listener;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await (listener?.DisposeAsync() ?? default);
            throw new CastException(
                CastTrouble.Refused,
                $"Pages cannot be offered to {renderer.Name}: {error.GetBaseException().Message.TrimEnd('.')}. "
                    + "Check the setting Casting:Port.",
                error
            );
        }
    }

    /// <summary>The page before it is no longer served.</summary>
    public OfferedPage Offer(Slide slide) => _page = new(slide, _app.Urls.Single());

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync(new CancellationToken(canceled: true));
        await _app.DisposeAsync();
    }

    private async Task ServeAsync(HttpContext http)
    {
        var (request, response) = (http.Request, http.Response);
        if (
            _page is not { } page
            || request.Method is not ("GET" or "HEAD")
            || !CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(request.Path.Value ?? ""),
                Encoding.UTF8.GetBytes(page.Path)
            )
        )
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        response.Headers["contentFeatures.dlna.org"] = Features;
        response.Headers["transferMode.dlna.org"] =
            request.Headers["transferMode.dlna.org"] == "Background" ? "Background" : "Interactive";
        await Results.Bytes(page.Slide.Picture.Jpeg, "image/jpeg", enableRangeProcessing: true).ExecuteAsync(http);
        if (request.Method is "GET" && response.StatusCode < StatusCodes.Status300MultipleChoices)
        {
            page.Fetched.TrySetResult();
        }
    }
}
