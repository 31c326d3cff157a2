using System.Net;

namespace MetaSync.Http.Quota;

/// <summary>Pays for each attempt at the service, and stops at the first refusal of the credentials.</summary>
internal sealed class QuotaHandler(ServiceProfile service, QuotaKeeper quota) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        if (!service.Owns(request.RequestUri))
        {
            return await base.SendAsync(request, token);
        }

        var response = await quota.SpendAsync(
            service.ResourceOf(request.RequestUri!),
            () => base.SendAsync(request, token),
            token
        );
        if (response.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
        {
            response.Dispose();
            throw service.Refusal(response.StatusCode);
        }

        return response;
    }
}
