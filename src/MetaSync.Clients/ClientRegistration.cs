using MetaSync.Clients;
using MetaSync.Clients.AniList;
using MetaSync.Clients.ComicVine;
using MetaSync.Clients.Gcd;
using MetaSync.Clients.Kavita;
using MetaSync.Clients.Komga;
using MetaSync.Clients.MangaDex;
using MetaSync.Clients.MangaUpdates;
using MetaSync.Clients.Metron;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Http;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>
/// Registers clients as singletons, each on a <see cref="Pipeline"/> that is registered too, with the client's type as
/// its key. Adding a service again adds only to its options.
/// </summary>
public static class ClientRegistration
{
    /// <summary>Registers <see cref="MetronClient"/>, which needs a token, or a user and a password.</summary>
    public static IServiceCollection AddMetron(this IServiceCollection services, Action<MetronOptions> configure) =>
        services
            .Add(configure, http => new MetronClient(http))
            .Validate(
                options => options.Token is null ? AreSet(options.User, options.Password) : AreSet(options.Token),
                "Metron needs an account. Set MetronOptions.Token, or User and Password."
            )
            .Services;

    /// <summary>Registers <see cref="ComicVineClient"/>, which needs an API key.</summary>
    public static IServiceCollection AddComicVine(
        this IServiceCollection services,
        Action<ComicVineOptions> configure
    ) =>
        services
            .Add(configure, http => new ComicVineClient(http))
            .Validate(options => AreSet(options.ApiKey), "Comic Vine needs a key. Set ComicVineOptions.ApiKey.")
            .Services;

    /// <summary>Registers <see cref="GcdClient"/>, which has a larger quota with an account.</summary>
    public static IServiceCollection AddGcd(this IServiceCollection services, Action<GcdOptions>? configure = null) =>
        services.Add(configure, http => new GcdClient(http)).Services;

    /// <summary>Registers <see cref="AniListClient"/>, which needs a token only to ask about a user.</summary>
    public static IServiceCollection AddAniList(
        this IServiceCollection services,
        Action<AniListOptions>? configure = null
    ) => services.Add(configure, http => new AniListClient(http)).Services;

    /// <summary>Registers <see cref="MangaDexClient"/>.</summary>
    public static IServiceCollection AddMangaDex(
        this IServiceCollection services,
        Action<MangaDexOptions>? configure = null
    ) => services.Add(configure, http => new MangaDexClient(http)).Services;

    /// <summary>Registers <see cref="MangaUpdatesClient"/>.</summary>
    public static IServiceCollection AddMangaUpdates(
        this IServiceCollection services,
        Action<MangaUpdatesOptions>? configure = null
    ) => services.Add(configure, http => new MangaUpdatesClient(http)).Services;

    /// <summary>Registers <see cref="OpenLibraryClient"/>.</summary>
    public static IServiceCollection AddOpenLibrary(
        this IServiceCollection services,
        Action<OpenLibraryOptions>? configure = null
    ) => services.Add(configure, http => new OpenLibraryClient(http)).Services;

    /// <summary>Registers <see cref="KomgaClient"/>, which needs an API key.</summary>
    public static IServiceCollection AddKomga(this IServiceCollection services, Action<KomgaOptions> configure) =>
        services
            .Add(configure, http => new KomgaClient(http))
            .Validate(options => AreSet(options.ApiKey), "Komga needs a key. Set KomgaOptions.ApiKey.")
            .Services;

    /// <summary>Registers <see cref="KavitaClient"/>, which needs an API key.</summary>
    public static IServiceCollection AddKavita(this IServiceCollection services, Action<KavitaOptions> configure) =>
        services
            .Add(configure, http => new KavitaClient(http))
            .Validate(options => AreSet(options.ApiKey), "Kavita needs a key. Set KavitaOptions.ApiKey.")
            .Services;

    /// <summary>Changes how every client sends its requests. Several changes apply in the order of the calls.</summary>
    public static IServiceCollection ConfigureMetaSyncPipeline(
        this IServiceCollection services,
        Func<PipelineOptions, PipelineOptions> change
    )
    {
        ArgumentNullException.ThrowIfNull(change);
        return services.AddSingleton(new PipelineChange(change));
    }

    private static OptionsBuilder<TOptions> Add<TOptions, TClient>(
        this IServiceCollection services,
        Action<TOptions>? configure,
        Func<HttpClient, TClient> create
    )
        where TOptions : ServiceOptions
        where TClient : class
    {
        services.TryAddKeyedSingleton<Pipeline>(serviceKey: typeof(TClient), (provider, _) =>
            Connect<TOptions>(provider)
        );
        services.TryAddSingleton(provider =>
            create(provider.GetRequiredKeyedService<Pipeline>(typeof(TClient)).Client)
        );
        return services.AddOptions<TOptions>().Configure(options => configure?.Invoke(options));
    }

    private static Pipeline Connect<TOptions>(IServiceProvider provider)
        where TOptions : ServiceOptions =>
        new(
            provider.GetRequiredService<IOptions<TOptions>>().Value.ToProfile(),
            provider
                .GetServices<PipelineChange>()
                .Aggregate(PipelineDefaults.With(provider.GetService<TimeProvider>()), (options, change) =>
                    change.Apply(options)
                )
        );

    /// <summary>A request without credentials counts towards a ban, so none is sent.</summary>
    private static bool AreSet(params string?[] values) => !values.Any(string.IsNullOrWhiteSpace);

    private sealed record PipelineChange(Func<PipelineOptions, PipelineOptions> Apply);
}
