using System.Net.Sockets;
using MetaSync.Core;
using MetaSync.Server.Api;
using MetaSync.Server.Casting;
using MetaSync.Server.Guarding;
using MetaSync.Server.Koreader;
using MetaSync.Server.Opds;
using MetaSync.Server.Web;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace MetaSync.Server;

/// <summary>The web reader, the API, OPDS and KOReader's sync, on one address.</summary>
public static class LibraryServer
{
    /// <summary>Runs until it is cancelled.</summary>
    /// <param name="listening">Takes the addresses, once it answers at them.</param>
    /// <exception cref="UsageException">An address is wrong, taken, or not safe without a password.</exception>
    public static async Task RunAsync(
        Shelves shelves,
        ServerSettings settings,
        Action<IReadOnlyList<string>> listening,
        CancellationToken token
    )
    {
        var addresses = ListeningAddresses.Read(settings);
        await using var app = Build(shelves, settings, addresses);
        try
        {
            await app.StartAsync(token);
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            throw new UsageException(
                $"It cannot listen at {string.Join(", ", settings.Urls)}: "
                    + $"{error.GetBaseException().Message.TrimEnd('.')}. Give another address with --urls.",
                error
            );
        }

        listening([.. app.Urls]);
        await app.WaitForShutdownAsync(token);
    }

    private static WebApplication Build(Shelves shelves, ServerSettings settings, ListeningAddresses addresses)
    {
        // No file, variable or signal of ASP.NET's own is heeded: the settings are MetaSync's.
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = "MetaSync.Server", ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (
                    false,
                    JsonBodies.LargestMegabytes << 20
                )
            )
            .UseUrls([.. addresses.Urls]);
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.AddRouting().Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.Services.ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions));
        builder.Services.AddOpenApi(ApiDocument.Describe);
        builder.Services.AddSingleton(shelves).AddSingleton<ReadSender>().AddSingleton<KeyTaker>();
        builder.Services.AddSingleton(_ => new CastRemote(shelves.Host.Casting));
        builder.Services.AddHostedService(services => services.GetRequiredService<ReadSender>());
        builder.Services.AddHostedService(services => services.GetRequiredService<KeyTaker>());

        var app = builder.Build();
        app.Use(new Problems(shelves.Host).CatchAsync);
        app.Use(new Gate(addresses, settings).CheckAsync);
        app.UseForwardedHeaders(
            new()
            {
                ForwardedHeaders =
                    ForwardedHeaders.XForwardedFor
                    | ForwardedHeaders.XForwardedProto
                    | ForwardedHeaders.XForwardedPrefix,
            }
        );
        app.Use(new Doorkeeper(settings.Password, shelves.Clock).CheckAsync);
        app.Use(JsonBodies.CheckAsync);
        app.UseRouting();
        app.MapOpenApi("/api/openapi.json");
        var api = app.MapGroup("/api").AddEndpointFilter(Json.TagAsync);
        api.MapGet("/", () => Results.Redirect("api/openapi.json")).ExcludeFromDescription();
        BookRoutes.Map(api);
        PageRoutes.Map(api);
        ReadingRoutes.Map(api);
        CatalogRoutes.Map(api);
        CastRoutes.Map(api);
        OpdsRoutes.Map(app.MapGroup("/opds").ExcludeFromDescription());
        KoreaderRoutes.Map(app.MapGroup("").ExcludeFromDescription());
        WebAssets.Map(app.MapGroup("").ExcludeFromDescription());
        return app;
    }

    internal sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
