using System.Net.Http.Headers;
using System.Text;

namespace MetaSync.Http;

/// <summary>Signs each attempt that goes to the service itself, and no other. No layer above sees the secret.</summary>
internal sealed class CredentialsHandler(ServiceProfile service, int largestResponse) : DelegatingHandler
{
    /// <summary>A secret shorter than any real one would blank ordinary words, and so give itself away.</summary>
    internal const int ShortestSecret = 8;

    private readonly string[] _spellings = service.Secret is { Length: >= ShortestSecret } secret
        ? [secret, Uri.EscapeDataString(secret)]
        : [];

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var address = request.RequestUri!;
        if (service.Owns(address) && service.NeedsCredentials(request))
        {
            request.Headers.Authorization = service.Authorization;
            request.RequestUri = service.QueryKey is { } key ? WithKey(address, key) : address;
            request.RequestUri = service.AddressKeys?.Reveal(request.RequestUri) ?? request.RequestUri;
            if (service.HeaderKey is { } header)
            {
                request.Headers.TryAddWithoutValidation(header.Name, header.Secret);
            }
        }

        HttpResponseMessage? response = null;
        try
        {
            response = await base.SendAsync(request, token);
            RemoveEchoes(response.Headers);
            if (!Pipeline.IsStreamed(request))
            {
                await RemoveEchoesAsync(response, token);
            }

            return response;
        }
        catch
        {
            response?.Dispose();
            throw;
        }
        finally
        {
            // The request outlives the attempt, in exceptions and in the response.
            (request.Headers.Authorization, request.RequestUri) = (null, address);
            if (service.HeaderKey is { } header)
            {
                request.Headers.Remove(header.Name);
            }
        }
    }

    private static Uri WithKey(Uri address, QueryKey key)
    {
        var pair = $"{key.Name}={Uri.EscapeDataString(key.Secret)}";
        return new($"{address.GetLeftPart(UriPartial.Query)}{(address.Query is "" ? '?' : '&')}{pair}");
    }

    private string Blanked(string text) =>
        _spellings.Aggregate(text, (blanked, secret) => blanked.Replace(secret, "[secret]"));

    /// <summary>A redirect repeats the address, either as its own or inside a parameter.</summary>
    private void RemoveEchoes(HttpResponseHeaders headers)
    {
        if (service.QueryKey is { } key && headers.Location?.OriginalString.Split('?', 2) is [var path, var query])
        {
            var others = query.Split('&').Where(pair => !pair.StartsWith($"{key.Name}=", StringComparison.Ordinal));
            headers.Location = new($"{path}?{string.Join('&', others)}".TrimEnd('?'), UriKind.RelativeOrAbsolute);
        }

        if (headers.NonValidated.TryGetValues("Location", out var location))
        {
            var target = Blanked(service.AddressKeys?.Hide($"{location}") ?? $"{location}");
            headers.Remove("Location");
            headers.TryAddWithoutValidation("Location", target);
        }
    }

    /// <summary>Links repeat the address, and an error page may quote the request.</summary>
    private async Task RemoveEchoesAsync(HttpResponseMessage response, CancellationToken token)
    {
        if (service.AddressKeys is { } keys)
        {
            using var linked = response.Content;
            await linked.LoadIntoBufferAsync(largestResponse, token);
            response.Content = new ByteArrayContent(keys.Hide(await linked.ReadAsByteArrayAsync(token)));
            response.Content.Headers.ContentType = linked.Headers.ContentType;
            response.Content.Headers.LastModified = linked.Headers.LastModified;
        }

        if (_spellings.Length == 0)
        {
            return;
        }

        await response.Content.LoadIntoBufferAsync(largestResponse, token);
        var body = await response.Content.ReadAsByteArrayAsync(token);
        if (_spellings.Any(secret => body.AsSpan().IndexOf(Encoding.UTF8.GetBytes(secret)) >= 0))
        {
            using var echoed = response.Content;
            response.Content = new StringContent(Blanked(Encoding.UTF8.GetString(body)));
            response.Content.Headers.ContentType = echoed.Headers.ContentType;
        }
    }
}
