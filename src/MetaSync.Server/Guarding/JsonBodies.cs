using Microsoft.Net.Http.Headers;

namespace MetaSync.Server.Guarding;

/// <summary>A body is small, and is UTF-8 however its sender spells that.</summary>
internal static class JsonBodies
{
    public const int LargestMegabytes = 1;

    public static Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        if (MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type) && type.Charset.HasValue)
        {
            var charset = HeaderUtilities.RemoveQuotes(type.Charset).ToString();
            if (charset.ToUpperInvariant() is not ("UTF-8" or "UTF8" or "US-ASCII"))
            {
                return Problems.WriteAsync(
                    http,
                    StatusCodes.Status415UnsupportedMediaType,
                    $"The body must be UTF-8, and not {charset}."
                );
            }

            http.Request.ContentType = type.MediaType.Value;
        }

        return next(http);
    }
}
