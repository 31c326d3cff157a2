using System.Collections.Concurrent;
using System.Text;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Shared;
using MetaSync.Sites.Browsing;

namespace MetaSync.Sites.Fetching;

/// <summary>
/// One scheme, host and port. A challenge holds up its requests alone, and is solved once for all that have met it.
/// </summary>
internal sealed class Host(Uri origin, SiteSettings settings, CookieJar jar, BrowserLoader browser, Solver solver)
    : IDisposable
{
    /// <summary>A solve, a finding that only the browser may use it, and the same once more.</summary>
    private const int MostChallenges = 4;

    private readonly ConcurrentDictionary<(TimeSpan Pace, bool IsGranted, bool IsSitemap), Lazy<Pipeline>> _pipelines =
    [];
    private readonly SemaphoreSlim _solving = new(1);
    private volatile int _solves;
    private volatile SourceException? _stop;

    public int Sent => _pipelines.Values.Sum(pipeline => pipeline.Value.Quota.Sent);

    public static SourceException Blocked(Uri address, string detail) =>
        Trouble.Failed(
            $"{address.Authority} has blocked this address{(detail is "" ? "" : $" ({detail})")}. "
                + "No person can solve that; only the site's owner can lift it."
        );

    /// <summary>One request, whose redirect is not followed.</summary>
    public async Task<Page> SendAsync(PageRequest request, CancellationToken token)
    {
        for (var challenges = 1; ; challenges++)
        {
            await _solving.WaitAsync(token);
            var solves = _solves;
            _solving.Release();
            try
            {
                return _stop is { } stop ? throw stop : await AskAsync(request, token);
            }
            catch (BarrierException block) when (block.Barrier is Barrier.Block)
            {
                throw _stop = Blocked(origin, block.Message);
            }
            catch (BarrierException)
            {
                await SolveAsync(request.Address, solves, isHopeless: challenges > MostChallenges, token);
            }
        }
    }

    public void Dispose()
    {
        _pipelines.Values.ToList().ForEach(pipeline => pipeline.Value.Dispose());
        _solving.Dispose();
    }

    private static NoAnswer? Classify(HttpResponseMessage response, byte[] body) =>
        Cloudflare.Classify((int)response.StatusCode, Header(response), body)
            is (Barrier.Challenge or Barrier.Block)
                and var barrier
            ? throw new BarrierException(barrier, Cloudflare.Describe(Header(response), body))
            : null;

    private static Func<string, string?> Header(HttpResponseMessage response) =>
        name => response.Headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    private static HttpRequestMessage Message(PageRequest request)
    {
        var message = new HttpRequestMessage(request.Method, request.Address)
        {
            Headers = { Referrer = request.Referer },
        };
        message.Options.Set(SiteTransport.Asked, request);
        if (request.Body is var (text, type))
        {
            message.Content = new ByteArrayContent(Encoding.UTF8.GetBytes(text));
            message.Content.Headers.TryAddWithoutValidation("Content-Type", type);
        }

        foreach (var (name, value) in request.Headers)
        {
            message.Headers.Remove(name);
            message.Headers.TryAddWithoutValidation(name, value);
        }

        return message;
    }

    /// <param name="solves">How many there had been when the request was sent.</param>
    private async Task SolveAsync(Uri address, int solves, bool isHopeless, CancellationToken token)
    {
        await _solving.WaitAsync(token);
        try
        {
            if (solves == _solves && _stop is null)
            {
                await (
                    isHopeless
                        ? throw Solver.Unsolved(address, "it comes back however often it is solved")
                        : solver.SolveAsync(address, token)
                );
                _solves++;
            }
        }
        catch (SourceException stop)
        {
            throw _stop = stop;
        }
        finally
        {
            _solving.Release();
        }
    }

    private async Task<Page> AskAsync(PageRequest request, CancellationToken token)
    {
        try
        {
            using var message = Message(request);
            using var response = await PipelineFor(request).Client.SendAsync(message, token);
            return new(request.Address, (int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(token))
            {
                Charset = request.Encoding ?? response.Content.Headers.ContentType?.CharSet,
                Headers = response
                    .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
                    .Where(header => !header.Key.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase))
                    .ToDictionary(header => header.Key.ToLowerInvariant(), header => header.Value.ToString()),
            };
        }
        catch (ServiceException refusal) when (refusal.Failure is ServiceFailure.Refused)
        {
            return new(request.Address, 403, []);
        }
        catch (ServiceException error)
        {
            throw ServiceTrouble.Of(error);
        }
    }

    /// <summary>They all keep one log, so a pace holds between them and between processes.</summary>
    private Pipeline PipelineFor(PageRequest request) =>
        _pipelines
            .GetOrAdd(
                (
                    new[] { settings.MinInterval, request.Interval }.Max(),
                    request.Reach.IsGranted(request.Address),
                    request.IsSitemap
                ),
                key => new(() => Build(key.Pace, key.IsGranted, key.IsSitemap))
            )
            .Value;

    private Pipeline Build(TimeSpan pace, bool isGranted, bool isSitemap) =>
        new(
            new()
            {
                Name = origin.Authority,
                BaseUrl = origin,
                Quota = new() { MinInterval = pace },
                Classify = Classify,
                FollowsRedirects = false,
            },
            settings.Http with
            {
                LargestResponse = isSitemap ? Limits.SitemapBytes : Limits.ResponseBytes,
                Transport = socket =>
                {
                    socket.ConnectCallback = isGranted ? null : Reach.ConnectPubliclyAsync;
                    return new SiteTransport(jar, browser, socket);
                },
            }
        );
}
