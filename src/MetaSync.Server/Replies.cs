using System.IO.Hashing;

namespace MetaSync.Server;

internal static class Replies
{
    /// <summary>KOReader asks for the head of a feed or a file first.</summary>
    public static RouteHandlerBuilder MapRead(this RouteGroupBuilder routes, string pattern, Delegate handler) =>
        routes.MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], handler);

    /// <summary>A client that has these very bytes gets a 304.</summary>
    /// <param name="version">
    /// That of the book which they are of. An address that names it never changes its meaning.
    /// </param>
    public static IResult Tagged(HttpContext http, byte[] content, string type, string? version = null)
    {
        http.Response.Headers.CacheControl =
            version is not null && http.Request.Query["v"] == version
                ? "private, max-age=31536000, immutable"
                : "private, no-cache";
        return Results.Bytes(content, type, entityTag: new($"\"{XxHash64.HashToUInt64(content):x}\""));
    }
}
