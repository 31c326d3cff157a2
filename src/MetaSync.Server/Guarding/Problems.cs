using System.Text.Json;
using MetaSync.Catalog.Serving;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Server.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace MetaSync.Server.Guarding;

/// <summary>Whatever goes wrong is a problem document, or a page for a person. The server goes on.</summary>
internal sealed class Problems(IServerHost host)
{
    public const string NeedsJson = "The body must be JSON, sent as application/json.";

    public static Task WriteAsync(HttpContext http, int status, string detail)
    {
        var (response, title) = (http.Response, ReasonPhrases.GetReasonPhrase(status));
        (response.StatusCode, response.ContentLength, response.Headers.CacheControl) = (status, null, "no-store");
        (response.Headers.ETag, response.Headers.ContentDisposition) = (default, default);
        if (!http.Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal))
        {
            return response.WriteAsJsonAsync(
                new ProblemDetails
                {
                    Status = status,
                    Title = title,
                    Detail = detail,
                },
                JsonSerializerOptions.Web,
                "application/problem+json"
            );
        }

        response.ContentType = "text/html; charset=utf-8";
        return response.WriteAsync(WebAssets.ProblemPage(http.Request.PathBase, title, detail));
    }

    public async Task CatchAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            if (http.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                await WriteAsync(http, status, Explain(http));
            }
        }
        catch (Exception error) when (!http.RequestAborted.IsCancellationRequested && !http.Response.HasStarted)
        {
            var (status, detail) = Explain(error);
            if (status is StatusCodes.Status500InternalServerError)
            {
                host.Say($"{http.Request.Method} {http.Request.Path}: {error.GetBaseException().Message}");
            }

            await WriteAsync(http, status, detail);
        }
    }

    private static string Explain(HttpContext http) =>
        http.Response.StatusCode switch
        {
            StatusCodes.Status404NotFound => $"There is nothing at {http.Request.Path}.",
            StatusCodes.Status405MethodNotAllowed =>
                $"{http.Request.Path} takes {http.Response.Headers.Allow}, and no {http.Request.Method}.",
            StatusCodes.Status415UnsupportedMediaType => NeedsJson,
            StatusCodes.Status416RangeNotSatisfiable =>
                $"The range {http.Request.Headers.Range} is not within the file.",
            var other => $"{ReasonPhrases.GetReasonPhrase(other)}.",
        };

    private static (int Status, string Detail) Explain(Exception error) =>
        error switch
        {
            BookException book => (
                book.Trouble switch
                {
                    BookTrouble.Unknown => StatusCodes.Status404NotFound,
                    BookTrouble.Vanished => StatusCodes.Status410Gone,
                    BookTrouble.Outside => StatusCodes.Status403Forbidden,
                    _ => StatusCodes.Status422UnprocessableEntity,
                },
                error.Message
            ),
            UsageException => (StatusCodes.Status400BadRequest, error.Message),
            BadHttpRequestException bad => (bad.StatusCode, BadRequests.Explain(bad)),
            SourceException => (StatusCodes.Status503ServiceUnavailable, error.Message),
            _ => (StatusCodes.Status500InternalServerError, "It has failed. The server's own output says why."),
        };
}
