namespace MetaSync.Http;

/// <summary>
/// Reads each reply whole, within the limits on time and size, and stops one that is no answer of the service, so
/// that it is never cached or parsed as content. A streamed one is left to its caller after the headers.
/// </summary>
internal sealed class ClassifyHandler(ServiceProfile service, PipelineOptions options) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        using var attempt = CancellationTokenSource.CreateLinkedTokenSource(token);
        attempt.CancelAfter(options.Timeout);
        HttpResponseMessage? response = null;
        try
        {
            response = await base.SendAsync(request, attempt.Token);
            if (Pipeline.IsStreamed(request))
            {
                return response;
            }

            await response.Content.LoadIntoBufferAsync(options.LargestResponse, attempt.Token);
            var body = await response.Content.ReadAsByteArrayAsync(token);
            if (service.Classify(response, body) is { } other)
            {
                throw new ServiceException(ServiceFailure.Unavailable, other.Message)
                {
                    ResumeAt = options.Clock.GetUtcNow() + other.Pause,
                    Status = response.StatusCode,
                };
            }

            response.StatusCode = service.StatusOf(response, body);
            return response;
        }
        catch (Exception error)
        {
            response?.Dispose();
            if (Explain(error, token) is { } explained)
            {
                throw explained;
            }

            throw;
        }
    }

    private ServiceException? Explain(Exception error, CancellationToken token) =>
        error switch
        {
            OperationCanceledException when !token.IsCancellationRequested => new(
                ServiceFailure.Unavailable,
                $"{service.Name} did not answer in time. It may be down, or its firewall may have banned this address.",
                error
            ),
            HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } => new(
                ServiceFailure.Invalid,
                $"{service.Name} sent an answer past the limit of {options.LargestResponse >> 20} MiB.",
                error
            ),
            InvalidDataException => new(ServiceFailure.Unavailable, $"{service.Name} sent a damaged answer.", error),
            _ => null,
        };
}
