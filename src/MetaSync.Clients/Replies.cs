using System.Net;
using System.Runtime.ExceptionServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients;

/// <summary>Turns Refit's responses into content, or into the one exception that callers handle.</summary>
/// <param name="service">The name in messages.</param>
internal sealed class Replies(string service)
{
    /// <summary>
    /// The service says so in JSON. A 404 that is a web page comes from a proxy, or from a wrong address.
    /// </summary>
    public static bool IsNotFound(IApiResponse response) =>
        response.StatusCode is HttpStatusCode.NotFound && response.Error is not ApiException { Content: [not '{', ..] };

    /// <summary>
    /// For an API that answers in JSON. A page in its place comes from a portal, a challenge or a wrong address.
    /// </summary>
    public NoAnswer? UnlessJson(HttpResponseMessage response, byte[] body) =>
        response.StatusCode is HttpStatusCode.OK or HttpStatusCode.Forbidden
        && body.AsSpan().TrimStart(" \t\r\n"u8) is not [(byte)'{', ..]
            ? new(
                $"{service} sent a web page or other text in place of JSON. "
                    + "It may be down, or its address may be wrong."
            )
            : null;

    /// <summary>For a server that serves its web pages too, and answers with one for any path that it lacks.</summary>
    public NoAnswer? UnlessPage(HttpResponseMessage response, byte[] body) =>
        body.AsSpan().TrimStart(" \t\r\n"u8) is [(byte)'<', ..] ? UnlessJson(response, body) : null;

    /// <summary>Null where there is no such record.</summary>
    public async Task<T?> RecordAsync<T>(Task<ApiResponse<T>> call)
        where T : class
    {
        using var response = await call;
        return IsNotFound(response) ? null : Content(response);
    }

    public async Task<T> ContentAsync<T>(Task<ApiResponse<T>> call)
    {
        using var response = await call;
        return Content(response);
    }

    public T Content<T>(ApiResponse<T> response) =>
        response is { IsSuccessful: true, Content: { } content } ? content : throw Failure(response);

    /// <summary>For a request whose answer says nothing. False where there is no such record.</summary>
    public async Task<bool> DoneAsync(Task<IApiResponse> call)
    {
        using var response = await call;
        return response.IsSuccessful || (IsNotFound(response) ? false : throw Failure(response));
    }

    private ServiceException Failure(IApiResponse response)
    {
        if (response.Error is ApiRequestException { InnerException: { } fromPipeline })
        {
            ExceptionDispatchInfo.Throw(fromPipeline);
        }

        var asked = response.RequestMessage?.RequestUri?.AbsolutePath;
        return (int?)response.StatusCode switch
        {
            429 => new ServiceException(ServiceFailure.QuotaSpent, $"{service} keeps saying that the quota is spent."),
            404 when !IsNotFound(response) => new(
                ServiceFailure.Unavailable,
                $"{service} sent a web page for {asked}. It may be down, or its address may be wrong."
            ),
            500 => new(ServiceFailure.ServerError, $"{service} fails on {asked} (status 500)."),
            > 500 and var status => new(
                ServiceFailure.Unavailable,
                $"{service} is failing (status {status} for {asked})."
            ),
            < 300 => new(ServiceFailure.Unavailable, $"{service}'s answer for {asked} is damaged.", response.Error),
            var status => new(
                ServiceFailure.Invalid,
                $"{service} refused {asked} with status {status}{Reason(response)}."
            ),
        };
    }

    /// <summary>A 400 names the filter that is wrong. Its text is not repeated, since it may echo a header.</summary>
    private static string Reason(IApiResponse response) =>
        response.Error is ApiException { StatusCode: HttpStatusCode.BadRequest, Content: { } json }
        && json.Split('"') is [_, var filter, ..]
        && response.RequestMessage?.RequestUri?.Query.Contains($"{filter}=", StringComparison.Ordinal) is true
            ? $", for its filter {filter}"
            : "";
}
