using System.Net;

namespace MetaSync.Server.Guarding;

/// <summary>Keeps other sites' pages from using the server through its user's browser.</summary>
internal sealed class Gate(ListeningAddresses addresses, ServerSettings settings)
{
    /// <summary>The static site carries it too.</summary>
    public const string ContentPolicy =
        "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'";

    public Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        var (request, headers) = (http.Request, http.Response.Headers);
        headers.ContentSecurityPolicy = $"{ContentPolicy}; frame-ancestors 'none'";
        (headers.XContentTypeOptions, headers["Referrer-Policy"], headers["Cross-Origin-Resource-Policy"]) = (
            "nosniff",
            "same-origin",
            "same-origin"
        );
        var refusal =
            !IsOurs(request.Host.Host)
                ? $"It does not answer to the name {request.Host.Host}. Add that to the setting Serving:Hosts."
            : settings.Password is null
            && (request.Headers.ContainsKey("X-Forwarded-For") || request.Headers.ContainsKey("Forwarded"))
                ? "Behind a proxy it needs a password. Run `metasync serve --set-password`."
            : IsFromAnotherSite(request) ? "It takes no request from a page of another site."
            : null;
        return refusal is null ? next(http) : Problems.WriteAsync(http, StatusCodes.Status403Forbidden, refusal);
    }

    /// <summary>A name that someone else controls could be made to point here. A number cannot.</summary>
    private bool IsOurs(string host) =>
        ListeningAddresses.IsLoopback(host)
        || (
            settings.Password is not null
            && (
                IPAddress.TryParse(host, out _)
                || addresses
                    .Names.Concat(settings.Hosts)
                    .Concat([Environment.MachineName, $"{Environment.MachineName}.local"])
                    .Contains(host, StringComparer.OrdinalIgnoreCase)
            )
        );

    /// <summary>A link from elsewhere may open the reader.</summary>
    private bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers.Origin is [var origin, ..]
            ? !Uri.TryCreate(origin, UriKind.Absolute, out var page)
                || !(
                    page.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
                    || settings.Hosts.Contains(page.Host, StringComparer.OrdinalIgnoreCase)
                )
            : request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
                && request.Path.Value is not ("/" or "/index.html");
}
