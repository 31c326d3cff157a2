using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;

namespace MetaSync.Testing.Serving;

/// <summary>A plain host of static files, on a free port of loopback.</summary>
public sealed class FileServer(WebApplication app, PhysicalFileProvider files) : IAsyncDisposable
{
    /// <summary>With a slash at its end.</summary>
    public string Url => $"{app.Urls.Single()}/";

    public static async Task<FileServer> StartAsync(string folder)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = folder });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var (app, files) = (builder.Build(), new PhysicalFileProvider(folder));
        app.UseFileServer(new FileServerOptions { FileProvider = files });
        await app.StartAsync();
        return new(app, files);
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        files.Dispose();
    }
}
