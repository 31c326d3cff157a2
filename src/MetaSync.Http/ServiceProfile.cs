using System.Net;
using System.Net.Http.Headers;
using MetaSync.Http.Quota;

namespace MetaSync.Http;

/// <summary>A secret that a service wants in the query of each request. It never prints its value.</summary>
/// <param name="name">The parameter, such as <c>api_key</c>.</param>
/// <param name="secret">Its value.</param>
public sealed class QueryKey(string name, string secret)
{
    internal string Name => name;

    internal string Secret => secret;
}

/// <summary>A secret that a service wants in a header of its own. It never prints its value.</summary>
/// <param name="name">The header, such as <c>X-API-Key</c>.</param>
/// <param name="secret">Its value.</param>
public sealed class HeaderKey(string name, string secret)
{
    internal string Name => name;

    internal string Secret => secret;
}

/// <summary>A reply that is no answer of its service, such as a challenge page.</summary>
/// <param name="Message">A sentence for the user.</param>
/// <param name="Pause">How long every process is to leave the service alone, if at all.</param>
public sealed record NoAnswer(string Message, TimeSpan? Pause = null);

/// <summary>All that the pipeline needs to know of one service and one account there.</summary>
public sealed record ServiceProfile
{
    /// <summary>The name in messages, such as <c>Metron</c>.</summary>
    public required string Name { get; init; }

    /// <summary>Where the API is. Credentials are sent to no other scheme, host or port.</summary>
    public required Uri BaseUrl { get; init; }

    /// <summary>Added just above the socket, and removed from the request afterwards. It cannot be read back.</summary>
    public AuthenticationHeaderValue? Authorization { internal get; init; }

    /// <summary>Added just above the socket, so that no cache, recording or exception sees it.</summary>
    public QueryKey? QueryKey { get; init; }

    /// <summary>Added just above the socket, and removed from the request afterwards.</summary>
    public HeaderKey? HeaderKey { get; init; }

    /// <summary>Put into the address just above the socket, and taken out of every answer.</summary>
    public AddressKeys? AddressKeys { get; init; }

    /// <summary>What the service allows. By default there is no limit.</summary>
    public QuotaPolicy Quota { get; init; } = new();

    /// <summary>Reads a reply the service's way, given its body. Null for a reply that is the service's own.</summary>
    public Func<HttpResponseMessage, byte[], NoAnswer?> Classify { get; init; } = (_, _) => null;

    /// <summary>
    /// The status that a reply means, for a service that puts errors inside a 200 or invents statuses.
    /// </summary>
    public Func<HttpResponseMessage, byte[], HttpStatusCode> StatusOf { get; init; } = (reply, _) => reply.StatusCode;

    /// <summary>Whether a request may be sent again after a failure, when the service may have acted on it.</summary>
    public Func<HttpRequestMessage, bool> IsSafeToRepeat { get; init; } =
        request => request.Method == HttpMethod.Get || request.Method == HttpMethod.Head;

    /// <summary>Whether a request to the service needs the credentials.</summary>
    public Func<HttpRequestMessage, bool> NeedsCredentials { get; init; } = _ => true;

    /// <summary>False where the caller wants to see a redirect, and to judge its target itself.</summary>
    public bool FollowsRedirects { get; init; } = true;

    /// <summary>
    /// Whether a redirect may lead to another scheme, host or port, where no credentials go and no quota is kept.
    /// Otherwise such a redirect is <see cref="ServiceFailure.Invalid"/>.
    /// </summary>
    public bool FollowsRedirectsElsewhere { get; init; }

    internal string? ApiKey => QueryKey?.Secret ?? HeaderKey?.Secret;

    internal string? Secret => ApiKey ?? Authorization?.Parameter;

    internal bool HasSecret => Secret is not null || AddressKeys is not null;

    /// <summary>Whether an address has this service's scheme, host and port.</summary>
    internal bool Owns(Uri? address) =>
        Uri.Compare(
            address,
            BaseUrl,
            UriComponents.SchemeAndServer,
            UriFormat.UriEscaped,
            StringComparison.OrdinalIgnoreCase
        ) == 0;

    /// <summary>The first segment of an address under <see cref="BaseUrl"/>.</summary>
    internal string ResourceOf(Uri address) =>
        address
            .AbsolutePath.Split('/', StringSplitOptions.RemoveEmptyEntries)
            .ElementAtOrDefault(BaseUrl.Segments.Length - 1)
        ?? "";

    internal ServiceException Refusal(HttpStatusCode status) =>
        new(
            ServiceFailure.Refused,
            status is HttpStatusCode.Forbidden ? $"{Name} does not allow this account to do that."
                : ApiKey is null ? $"{Name} refused the credentials."
                : $"{Name} refused the API key."
        );

    /// <summary>The name, and never a credential.</summary>
    public override string ToString() => Name;
}
