using System.Globalization;
using System.Net;
using MetaSync.Http;

namespace MetaSync.Clients.MangaDex;

/// <summary>Where MangaDex is, and how fast it is asked. Reading needs no account.</summary>
public sealed record MangaDexOptions() : ServiceOptions("https://api.mangadex.org/", TimeSpan.FromMilliseconds(340))
{
    /// <summary>Asking during a ban prolongs it.</summary>
    private static readonly TimeSpan BanPause = TimeSpan.FromMinutes(15);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "MangaDex",
            BaseUrl = BaseUrl,
            Classify = (reply, body) =>
                reply.StatusCode is HttpStatusCode.Forbidden
                    ? new("MangaDex has banned this address for a while, as it does after too many requests.", BanPause)
                    : MangaDexClient.Replies.UnlessJson(reply, body),
            StatusOf = (reply, _) => WithRetryAfter(reply).StatusCode,
            Quota = new() { MinInterval = MinInterval },
        };

    /// <summary>
    /// MangaDex's own header holds a Unix time, and not a delay. The pipeline keeps the standard one.
    /// </summary>
    private static HttpResponseMessage WithRetryAfter(HttpResponseMessage reply)
    {
        if (
            reply.StatusCode is HttpStatusCode.TooManyRequests
            && reply.Headers.TryGetValues("X-RateLimit-Retry-After", out var values)
            && uint.TryParse(values.First(), NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
        )
        {
            reply.Headers.RetryAfter = new(DateTimeOffset.FromUnixTimeSeconds(seconds));
        }

        return reply;
    }
}
