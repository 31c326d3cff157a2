using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Formats;
using MetaSync.Formats.Images;
using MetaSync.Http;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>
/// Fetches a source's pictures on pipelines that have no credentials, one for each host, at the source's pace.
/// </summary>
internal sealed class CoverFetcher(ServiceProfile source, PipelineOptions options) : ICoverFetcher, IDisposable
{
    /// <summary>A host that refuses this many pictures in a row is left alone until the next command.</summary>
    private const int MostRefusals = 3;

    private readonly Dictionary<string, Pipeline> _hosts = [];
    private int _refusals;

    public async Task<CoverHash?> HashAsync(Uri picture, CancellationToken token)
    {
        try
        {
            return await FetchAsync(picture, token) is { } bytes && CoverHasher.Hash(bytes) is [var whole, ..]
                ? whole
                : null;
        }
        catch (BadFileException)
        {
            _refusals++;
            return null;
        }
    }

    /// <summary>Null where the picture cannot be had, which is no error.</summary>
    public async Task<byte[]?> FetchAsync(Uri picture, CancellationToken token)
    {
        // A record must not lead a request to this machine, nor off HTTPS, unless the source itself is there.
        if (
            _refusals >= MostRefusals
            || options.RecordFolder is not null
            || !(picture.Scheme == source.BaseUrl.Scheme && picture.IsLoopback == source.BaseUrl.IsLoopback)
        )
        {
            return null;
        }

        try
        {
            using var response = await Client(picture).GetAsync(picture, token);
            _refusals = response.IsSuccessStatusCode ? 0 : _refusals + 1;
            return response.IsSuccessStatusCode ? await response.Content.ReadAsByteArrayAsync(token) : null;
        }
        catch (ServiceException)
        {
            _refusals++;
            return null;
        }
    }

    public void Dispose() => _hosts.Values.ToList().ForEach(pipeline => pipeline.Dispose());

    private HttpClient Client(Uri picture)
    {
        var origin = picture.GetLeftPart(UriPartial.Authority);
        lock (_hosts)
        {
            if (!_hosts.TryGetValue(origin, out var pipeline))
            {
                var host = new ServiceProfile
                {
                    Name = source.Name,
                    BaseUrl = new($"{origin}/pictures/"),
                    Quota = new() { MinInterval = source.Quota.MinInterval },
                };
                _hosts[origin] = pipeline = new(host, options with { CacheFolder = null, Retries = 0 });
            }

            return pipeline.Client;
        }
    }
}
