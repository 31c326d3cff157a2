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
            var target = Target(request, response);
            if (target is not null && !service.FollowsRedirectsElsewhere && !service.Owns(target))
            {
                response.Dispose();
                throw Elsewhere(target);
            }

            if (target is null || !MayFollow(request, target))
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
        return redirects && Uri.TryCreate(request.RequestUri, response.Headers.Location, out var target)
            ? target
            : null;
    }

    private static bool MayFollow(HttpRequestMessage request, Uri target) =>
        request.Method == HttpMethod.Get
        && (target.Scheme == Uri.UriSchemeHttps || target.Scheme == request.RequestUri?.Scheme);

    /// <summary>Usually the service itself, under https or with www, where an unsigned request risks a ban.</summary>
    private ServiceException Elsewhere(Uri target) =>
        new(
            ServiceFailure.Invalid,
            $"{service.Name} redirects to {target.Scheme}://{target.Authority}, which is not the address set for it. "
                + "If it has moved there, correct its BaseUrl."
        );
}
