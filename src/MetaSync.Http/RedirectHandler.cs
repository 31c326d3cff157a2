using System.Net;

namespace MetaSync.Http;

/// <summary>
/// Follows redirects above the quota and the credentials, so that each hop is judged by its own host.
/// </summary>
internal sealed class RedirectHandler(ServiceProfile service) : DelegatingHandler
{
    private const int MostHops = 5;

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        for (var hop = 0; hop <= MostHops; hop++)
        {
            var response = await base.SendAsync(request, token);
            if (Target(request, response) is not { } target)
            {
                return response;
            }

            response.Dispose();
            request.RequestUri = target;
        }

        throw new ServiceException(ServiceFailure.Unavailable, $"{service.Name} redirects in a circle.");
    }

    private static Uri? Target(HttpRequestMessage request, HttpResponseMessage response)
    {
        var redirects =
            response.StatusCode
            is HttpStatusCode.MovedPermanently
                or HttpStatusCode.Found
                or HttpStatusCode.SeeOther
                or HttpStatusCode.TemporaryRedirect
                or HttpStatusCode.PermanentRedirect;
        return
            redirects
            && request.Method == HttpMethod.Get
            && Uri.TryCreate(request.RequestUri, response.Headers.Location, out var target)
            && (target.Scheme == Uri.UriSchemeHttps || target.Scheme == request.RequestUri?.Scheme)
            ? target
            : null;
    }
}
