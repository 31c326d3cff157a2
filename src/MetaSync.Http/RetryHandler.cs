using System.Net;
using Polly;
using Polly.Retry;

namespace MetaSync.Http;

/// <summary>
/// Tries again after a 429, which did nothing; and, if the request is safe to repeat, after a 5xx or a broken
/// connection. <c>Retry-After</c> is kept by the quota below, so that it holds for every process.
/// </summary>
internal sealed class RetryHandler(ServiceProfile service, PipelineOptions options) : DelegatingHandler
{
    private readonly ResiliencePipeline<HttpResponseMessage> _safe = Retrying(options, outcome =>
        IsThrottled(outcome)
        || outcome.Result?.StatusCode >= HttpStatusCode.InternalServerError
        || outcome.Exception is HttpRequestException
    );

    private readonly ResiliencePipeline<HttpResponseMessage> _unsafe = Retrying(options, IsThrottled);

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var isSafe = service.IsSafeToRepeat(request);
        try
        {
            return await (isSafe ? _safe : _unsafe).ExecuteAsync(
                async each => await base.SendAsync(request, each),
                token
            );
        }
        catch (HttpRequestException error)
        {
            var cause = error.GetBaseException().Message.TrimEnd('.');
            var place = request.RequestUri?.Authority is { } host && host != service.Name ? $" at {host}" : "";
            throw new ServiceException(
                ServiceFailure.Unavailable,
                $"{service.Name} cannot be reached{place} ({cause}).",
                error
            );
        }
    }

    private static bool IsThrottled(Outcome<HttpResponseMessage> outcome) =>
        outcome.Result?.StatusCode is HttpStatusCode.TooManyRequests;

    private static ResiliencePipeline<HttpResponseMessage> Retrying(
        PipelineOptions options,
        Func<Outcome<HttpResponseMessage>, bool> isWorthRetrying
    )
    {
        var pipeline = new ResiliencePipelineBuilder<HttpResponseMessage> { TimeProvider = options.Clock };
        if (options.Retries > 0)
        {
            pipeline.AddRetry(
                new RetryStrategyOptions<HttpResponseMessage>
                {
                    ShouldHandle = attempt => ValueTask.FromResult(isWorthRetrying(attempt.Outcome)),
                    MaxRetryAttempts = options.Retries,
                    Delay = options.RetryDelay,
                    BackoffType = DelayBackoffType.Exponential,
                    UseJitter = true,
                }
            );
        }

        return pipeline.Build();
    }
}
