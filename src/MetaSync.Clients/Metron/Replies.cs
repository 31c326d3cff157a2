using System.Net;
using System.Runtime.ExceptionServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Turns Refit's responses into content, or into the one exception that callers handle.</summary>
internal static class Replies
{
    public static async Task<T?> RecordAsync<T>(Task<ApiResponse<T>> call)
        where T : class
    {
        using var response = await call;
        return IsNotFound(response) ? null : Content(response);
    }

    public static async Task<Page<T>> PageAsync<T>(Task<ApiResponse<Page<T>>> call, bool mayBePastTheEnd)
    {
        using var response = await call;
        var page = IsNotFound(response) && mayBePastTheEnd ? new() { Results = [] } : Content(response);
        page.ServedAt = response.Headers?.Date;
        return page;
    }

    /// <summary>Metron says so in JSON. A 404 that is a web page comes from a proxy, or from a wrong address.</summary>
    private static bool IsNotFound<T>(ApiResponse<T> response) =>
        response.StatusCode is HttpStatusCode.NotFound && response.Error is not ApiException { Content: [not '{', ..] };

    private static T Content<T>(ApiResponse<T> response)
    {
        if (response is { IsSuccessful: true, Content: { } content })
        {
            return content;
        }

        if (response.Error is ApiRequestException { InnerException: { } fromPipeline })
        {
            ExceptionDispatchInfo.Throw(fromPipeline);
        }

        var asked = response.RequestMessage?.RequestUri?.AbsolutePath;
        throw (int?)response.StatusCode switch
        {
            429 => new ServiceException(ServiceFailure.QuotaSpent, "Metron keeps saying that the quota is spent."),
            404 when !IsNotFound(response) => new(
                ServiceFailure.Unavailable,
                $"Metron sent a web page for {asked}. It may be down, or its address may be wrong."
            ),
            500 => new(ServiceFailure.ServerError, $"Metron fails on {asked} (status 500)."),
            > 500 and var status => new(
                ServiceFailure.Unavailable,
                $"Metron is failing (status {status} for {asked})."
            ),
            < 300 => new(ServiceFailure.Unavailable, $"Metron's answer for {asked} is damaged.", response.Error),
            var status => new(
                ServiceFailure.Invalid,
                $"Metron refused {asked} with status {status}{Reason(response)}."
            ),
        };
    }

    /// <summary>A 400 names the filter that is wrong. Its text is not repeated, since it may echo a header.</summary>
    private static string Reason<T>(ApiResponse<T> response) =>
        response.Error is ApiException { StatusCode: HttpStatusCode.BadRequest, Content: { } json }
        && json.Split('"') is [_, var filter, ..]
        && response.RequestMessage?.RequestUri?.Query.Contains($"{filter}=", StringComparison.Ordinal) is true
            ? $", for its filter {filter}"
            : "";
}
