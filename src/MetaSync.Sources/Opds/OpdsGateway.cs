using System.Net;
using System.Text;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Shared;

namespace MetaSync.Sources.Opds;

/// <summary>
/// Asks one catalog. Each host that it links to has a pipeline of its own, and only the catalog's has the secrets.
/// </summary>
public sealed class OpdsGateway(string name, CatalogAddress start, TimeSpan pace, PipelineOptions options)
    : IOpdsCatalog
{
    private readonly Dictionary<Uri, Pipeline> _hosts = [];

    public string Name => name;

    private Pipeline Own => PipelineFor(start.Shown);

    /// <summary>Reads the first feed, even with a login that has been refused before.</summary>
    public async Task CheckAsync(CancellationToken token)
    {
        await Own.Quota.ForgetRefusalAsync(token);
        await ReadAsync(null, token);
    }

    public Task<OpdsFeed> ReadAsync(Uri? address, CancellationToken token) =>
        GetAsync(address ?? start.Shown, (reader, body) => reader.Feed(body), token);

    public async Task<OpdsFeed> SearchAsync(Uri search, string words, CancellationToken token)
    {
        var template = SearchTemplate.Is(search)
            ? search
            : await GetAsync(search, (reader, body) => reader.Template(body), token)
                ?? throw new SourceException(SourceTrouble.Failed, $"{name} has no search that answers with a feed.");
        return await ReadAsync(SearchTemplate.Fill(template, words), token);
    }

    public async Task DownloadAsync(Uri file, Stream target, CancellationToken token)
    {
        using var response = await OpenAsync(file, token);
        await using var body = await response.Content.ReadAsStreamAsync(token);
        var (buffer, total) = (new byte[1 << 17], 0L);
        while (await NextAsync(body, buffer, token) is > 0 and var count)
        {
            if (total == 0 && IsWebPage(buffer.AsSpan(0, count)))
            {
                throw new SourceException(SourceTrouble.Failed, $"{name} sent a web page in its place.");
            }

            if (Math.Max(total += count, response.Content.Headers.ContentLength ?? 0) > Limits.ArchiveUnpackedBytes)
            {
                throw new SourceException(
                    SourceTrouble.Failed,
                    $"it is past the limit of {Limits.ArchiveUnpackedBytes >> 30} GiB."
                );
            }

            await target.WriteAsync(buffer.AsMemory(0, count), token);
        }
    }

    public void Dispose() => _hosts.Values.ToList().ForEach(pipeline => pipeline.Dispose());

    private static Uri OriginOf(Uri address) =>
        new(address.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped));

    private static bool IsWebPage(ReadOnlySpan<byte> bytes) =>
        Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 100)]).TrimStart('\uFEFF').TrimStart() is var head
        && (
            head.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase)
            || head.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        );

    private async Task<T> GetAsync<T>(Uri address, Func<FeedReader, byte[], T> read, CancellationToken token)
    {
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, address);
            request.Headers.Accept.ParseAdd("application/atom+xml, application/xml;q=0.9, */*;q=0.1");
            using var response = Successful(await PipelineFor(address).Client.SendAsync(request, token));
            return read(new(request.RequestUri!), await response.Content.ReadAsByteArrayAsync(token));
        }
        catch (InvalidDataException error)
        {
            throw new SourceException(SourceTrouble.Failed, $"{name} sent {error.Message}.");
        }
        catch (ServiceException error)
        {
            throw error.Failure is not ServiceFailure.Refused ? ServiceTrouble.Of(error)
            : OriginOf(address) != OriginOf(start.Shown) ? Elsewhere(address, "refused the request")
            : Refusal();
        }
    }

    /// <summary>The login has just got a feed, so a refusal is of this book, and is not remembered.</summary>
    private async Task<HttpResponseMessage> OpenAsync(Uri file, CancellationToken token)
    {
        try
        {
            return Successful(await PipelineFor(file).StreamAsync(file, token));
        }
        catch (ServiceException error) when (error.Failure is ServiceFailure.Refused)
        {
            var trouble = Own.Quota.CredentialsRefused ? SourceTrouble.Refused : SourceTrouble.Failed;
            await Own.Quota.ForgetRefusalAsync(token);
            throw OriginOf(file) != OriginOf(start.Shown)
                ? Elsewhere(file, "refused the request")
                : new(trouble, $"{name} does not give it {(start.Login is null ? "without a" : "to this")} login.");
        }
        catch (ServiceException error)
        {
            throw ServiceTrouble.Of(error);
        }
    }

    /// <summary>A book may take any time, so the limit is on each silence.</summary>
    private async Task<int> NextAsync(Stream body, byte[] buffer, CancellationToken token)
    {
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(token);
        silence.CancelAfter(options.Timeout);
        try
        {
            return await body.ReadAsync(buffer, silence.Token);
        }
        catch (Exception error)
            when (error
                    is IOException
                        or InvalidDataException
                        or InvalidOperationException
                        or OperationCanceledException
            )
        {
            token.ThrowIfCancellationRequested();
            throw new SourceException(SourceTrouble.Unavailable, $"{name} broke the download off.", error);
        }
    }

    private HttpResponseMessage Successful(HttpResponseMessage response)
    {
        if (response.IsSuccessStatusCode)
        {
            return response;
        }

        response.Dispose();
        var answer = $"answered {(int)response.StatusCode} ({response.StatusCode})";
        var trouble = response.StatusCode switch
        {
            HttpStatusCode.TooManyRequests => SourceTrouble.QuotaSpent,
            >= HttpStatusCode.InternalServerError => SourceTrouble.ServerError,
            _ => SourceTrouble.Failed,
        };
        throw response.RequestMessage?.RequestUri is { } last && OriginOf(last) != OriginOf(start.Shown)
            ? Elsewhere(last, answer, trouble)
            : new(trouble, $"{name} {answer}.");
    }

    private SourceException Elsewhere(Uri address, string answer, SourceTrouble trouble = SourceTrouble.Failed) =>
        new(
            trouble,
            $"{name} leads to {OriginOf(address)}, which {answer}."
                + (
                    start is { Login: null, Keys: null }
                        ? ""
                        : " A login or key goes only to the catalog's own address."
                )
        );

    private SourceException Refusal() =>
        new(
            SourceTrouble.Refused,
            start is { Login: null, Keys: null }
                ? $"{name} needs a login. Give one with `metasync catalogs add NAME URL --user USER`."
                : $"{name} refused the {(start.Login is null ? "key in its address, or needs a login" : "login")}. "
                    + "Correct it with `metasync catalogs add`."
        );

    private Pipeline PipelineFor(Uri address)
    {
        var origin = OriginOf(address);
        if (!_hosts.TryGetValue(origin, out var pipeline))
        {
            var host = new ServiceProfile
            {
                Name = name,
                BaseUrl = origin,
                Quota = new() { MinInterval = pace },
                FollowsRedirectsElsewhere = true,
            };
            var own = host with
            {
                AddressKeys = start.Keys,
                Authorization = start.Login is var (user, password)
                    ? new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}")))
                    : null,
            };
            _hosts[origin] = pipeline = new(origin == OriginOf(start.Shown) ? own : host, options);
        }

        return pipeline;
    }
}
