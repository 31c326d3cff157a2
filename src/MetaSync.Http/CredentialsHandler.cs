namespace MetaSync.Http;

/// <summary>Signs each attempt that goes to the service itself, and no other.</summary>
internal sealed class CredentialsHandler(ServiceProfile service) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        request.Headers.Authorization = service.Owns(request.RequestUri) ? service.Authorization : null;
        try
        {
            return await base.SendAsync(request, token);
        }
        finally
        {
            // The request outlives the attempt, in exceptions and in the response.
            request.Headers.Authorization = null;
        }
    }
}
