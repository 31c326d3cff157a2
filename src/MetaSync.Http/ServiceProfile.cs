using System.Net;
using System.Net.Http.Headers;
using MetaSync.Http.Quota;

namespace MetaSync.Http;

/// <summary>All that the pipeline needs to know of one service and one account there.</summary>
public sealed record ServiceProfile
{
    /// <summary>The name in messages, such as <c>Metron</c>.</summary>
    public required string Name { get; init; }

    public required Uri BaseUrl { get; init; }

    public AuthenticationHeaderValue? Authorization { get; init; }

    public QuotaPolicy Quota { get; init; } = new();

    /// <summary>
    /// Reads a reply the service's way, given its body: a sentence if it is no answer of this service, else null.
    /// </summary>
    public Func<HttpResponseMessage, byte[], string?> Classify { get; init; } = (_, _) => null;

    /// <summary>Whether an address has this service's scheme, host and port.</summary>
    internal bool Owns(Uri? address) =>
        Uri.Compare(
            address,
            BaseUrl,
            UriComponents.SchemeAndServer,
            UriFormat.UriEscaped,
            StringComparison.OrdinalIgnoreCase
        ) == 0;

    internal ServiceException Refusal(HttpStatusCode status) =>
        new(
            ServiceFailure.Refused,
            status is HttpStatusCode.Forbidden
                ? $"{Name} does not allow this account to do that."
                : $"{Name} refused the credentials."
        );

    public override string ToString() => Name;
}
