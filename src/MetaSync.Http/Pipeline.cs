using System.Net;
using MetaSync.Http.Caching;
using MetaSync.Http.Quota;
using MetaSync.Http.Recording;

namespace MetaSync.Http;

/// <summary>The one way to a service: an <see cref="HttpClient"/> that keeps its quota and its secrets.</summary>
public sealed class Pipeline : IDisposable
{
    private static readonly HttpRequestOptionsKey<bool> Streamed = new("MetaSync.Streamed");

    /// <summary>Builds the handlers. Keep one for as long as the service is used.</summary>
    public Pipeline(ServiceProfile service, PipelineOptions options)
    {
        Quota = new(service, options);
        var chain = Handlers(service, options)
            .Reverse()
            .Aggregate(
                options.ReplayFolder is { } folder
                    ? new ReplayHandler(folder)
                    : options.Transport?.Invoke(Socket()) ?? Socket(),
                (inner, handler) =>
                {
                    handler.InnerHandler = inner;
                    return handler;
                }
            );

        // Waits for quota are no time-outs, so the limit is on each attempt, in ClassifyHandler.
        Client = new(chain) { BaseAddress = service.BaseUrl, Timeout = Timeout.InfiniteTimeSpan };
        Client.DefaultRequestHeaders.UserAgent.ParseAdd(options.UserAgent);
    }

    /// <summary>Sends requests relative to the service's address. It is safe to share between threads.</summary>
    public HttpClient Client { get; }

    /// <summary>What has been spent, and what is left.</summary>
    public QuotaKeeper Quota { get; }

    /// <summary>
    /// Gets a file of any size, and returns at its headers. The body is not limited in size or time, classified,
    /// cached, recorded or searched for secrets.
    /// </summary>
    public async Task<HttpResponseMessage> StreamAsync(Uri address, CancellationToken token = default)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        request.Options.Set(Streamed, true);
        return await Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, token);
    }

    /// <inheritdoc/>
    public void Dispose() => Client.Dispose();

    internal static bool IsStreamed(HttpRequestMessage request) => request.Options.TryGetValue(Streamed, out _);

    internal static SocketsHttpHandler Socket() =>
        new()
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            UseCookies = false,
            ConnectTimeout = TimeSpan.FromSeconds(30),
            PooledConnectionLifetime = TimeSpan.FromMinutes(10),
        };

    /// <summary>Outermost first. Quota sits under retry, so that every attempt is paid for.</summary>
    private IEnumerable<DelegatingHandler> Handlers(ServiceProfile service, PipelineOptions options)
    {
        var isLive = options.ReplayFolder is null;
        if (isLive)
        {
            // A recorded 304 would be of no use without the cache that it refers to.
            var cache = options is { CacheFolder: { } folder, RecordFolder: null } ? new ResponseCache(folder) : null;
            yield return new CacheHandler(service, cache, options.Offline);
        }

        if (service.FollowsRedirects)
        {
            yield return new RedirectHandler(service);
        }

        if (isLive)
        {
            yield return new RetryHandler(service, options);
            yield return new QuotaHandler(service, Quota);
        }

        yield return new ClassifyHandler(service, options);
        if (options.RecordFolder is { } recordings)
        {
            yield return new RecordHandler(service, recordings, options.LargestResponse);
        }

        if (isLive)
        {
            yield return new CredentialsHandler(service, options.LargestResponse);
        }
    }
}
