using System.Net;
using MetaSync.Http;

namespace MetaSync.Clients.MangaUpdates;

/// <summary>Where MangaUpdates is, and how fast it is asked. Reading needs no account.</summary>
public sealed record MangaUpdatesOptions() : ServiceOptions("https://api.mangaupdates.com/v1/", TimeSpan.FromSeconds(1))
{
    private static readonly TimeSpan RefusalPause = TimeSpan.FromMinutes(15);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "MangaUpdates",
            BaseUrl = BaseUrl,
            IsSafeToRepeat = _ => true,

            // No credentials are sent, so a refusal can only be of the address.
            Classify = (reply, body) =>
                reply.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden
                    ? new("MangaUpdates refuses requests from this address.", RefusalPause)
                    : MangaUpdatesClient.Replies.UnlessJson(reply, body),
            Quota = new() { MinInterval = MinInterval },
        };
}
