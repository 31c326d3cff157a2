using System.Net;
using MetaSync.Http;

namespace MetaSync.Clients.AniList;

/// <summary>Where AniList is, who asks, and the limit to assume until its headers state one.</summary>
public sealed record AniListOptions() : ServiceOptions("https://graphql.anilist.co/", TimeSpan.FromSeconds(2))
{
    /// <summary>How many minute windows AniList is left alone for, once it has shut its door.</summary>
    private const int WindowsPaused = 15;

    private const int LongestReason = 200;

    /// <summary>A user's access token. It is sent only with queries about that user.</summary>
    public string? Token { internal get; set; }

    /// <summary>The requests allowed in a <see cref="MinuteWindow"/>.</summary>
    public int RequestsPerMinute { get; set; } = 30;

    /// <summary>A minute, unless a trial shortens it.</summary>
    public TimeSpan MinuteWindow { get; set; } = TimeSpan.FromMinutes(1);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "AniList",
            BaseUrl = BaseUrl,
            Authorization = Token is null ? null : new("Bearer", Token),
            NeedsCredentials = request =>
                request.Options.TryGetValue(new(IAniListApi.Signed), out bool signed) && signed,

            // The one mutation sets absolute values, so it is as safe to repeat as a query.
            IsSafeToRepeat = _ => true,
            Classify = Classify,
            StatusOf = StatusOf,
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows = [new("minute", RequestsPerMinute, MinuteWindow, "X-RateLimit-")],
            },
        };

    /// <summary>
    /// An error may come inside a 200. A 401 is passed on as a 400, since the pipeline would send nothing more
    /// after it, and most queries need no token.
    /// </summary>
    private static HttpStatusCode StatusOf(HttpResponseMessage reply, byte[] body)
    {
        var status =
            reply.StatusCode is HttpStatusCode.OK && GraphReply.ErrorIn(body) is { } error
                ? (HttpStatusCode)(error.Status is >= 400 and <= 599 and var stated ? stated : 500)
                : reply.StatusCode;
        return status is HttpStatusCode.Unauthorized ? HttpStatusCode.BadRequest : status;
    }

    /// <summary>A 403 is about the API or the address, and never about the account.</summary>
    private NoAnswer? Classify(HttpResponseMessage reply, byte[] body)
    {
        if (StatusOf(reply, body) is not HttpStatusCode.Forbidden)
        {
            return AniListClient.Replies.UnlessJson(reply, body);
        }

        var said = GraphReply.ErrorIn(body)?.Message ?? "";
        var reason = string.Concat(said.Where(letter => !char.IsControl(letter)).Take(LongestReason));
        return new(
            $"AniList has switched its API off, or has blocked this address{(reason is "" ? "" : $" (\"{reason}\")")}.",
            MinuteWindow * WindowsPaused
        );
    }
}
