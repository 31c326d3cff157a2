using System.Net;

namespace MetaSync.Http.Caching;

/// <summary>Sends the validators of an answer that is held, and turns a 304 back into that answer.</summary>
internal sealed class CacheHandler(ServiceProfile service, ResponseCache? cache, bool offline) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var key =
            request.Method == HttpMethod.Get && !Pipeline.IsStreamed(request) ? request.RequestUri?.AbsoluteUri : null;
        var held = key is null ? null : cache?.Find(key);
        if (offline)
        {
            return held is null
                ? throw new ServiceException(ServiceFailure.Offline, $"{service.Name} is not asked while offline.")
                : Fill(new() { RequestMessage = request }, held);
        }

        request.Headers.IfModifiedSince = held?.LastModified;
        if (held?.ETag is { } tag)
        {
            request.Headers.TryAddWithoutValidation("If-None-Match", tag);
        }

        var response = await base.SendAsync(request, token);
        if (response.StatusCode is HttpStatusCode.NotModified && held is not null)
        {
            return Fill(response, held);
        }

        var content = response.Content.Headers;
        if (
            response.StatusCode is HttpStatusCode.OK
            && key is not null
            && (response.Headers.ETag is not null || content.LastModified is not null)
            && response.Headers.CacheControl is not { NoStore: true }
        )
        {
            var body = await response.Content.ReadAsByteArrayAsync(token);
            cache?.Keep(
                key,
                new(response.Headers.ETag?.ToString(), SettledTime(response), content.ContentType?.ToString(), body)
            );
        }

        return response;
    }

    /// <summary>
    /// <c>Last-Modified</c> has whole seconds. If the answer was sent within that second, another edit may follow
    /// under the same time, and a conditional request would miss it.
    /// </summary>
    private static DateTimeOffset? SettledTime(HttpResponseMessage response) =>
        response.Content.Headers.LastModified is { } modified && modified != response.Headers.Date ? modified : null;

    private static HttpResponseMessage Fill(HttpResponseMessage response, CachedResponse held)
    {
        response.StatusCode = HttpStatusCode.OK;
        response.Content = new ByteArrayContent(held.Body);
        response.Content.Headers.TryAddWithoutValidation("Content-Type", held.ContentType);
        return response;
    }
}
