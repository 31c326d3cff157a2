using MetaSync.Http;
using MetaSync.Http.Quota;

namespace MetaSync.Clients.ComicVine;

/// <summary>Where Comic Vine is, the key, and the limits to keep, which no header of its states.</summary>
public sealed record ComicVineOptions()
    : ServiceOptions("https://comicvine.gamespot.com/api/", TimeSpan.FromSeconds(1.1))
{
    private static readonly string[] Resources =
    [
        "search",
        "volumes",
        "volume",
        "issues",
        "issue",
        "person",
        "character",
        "team",
        "story_arc",
        "publisher",
    ];

    /// <summary>The user's own key. It joins each request just above the socket, and is never printed.</summary>
    public string? ApiKey { internal get; set; }

    /// <summary>The allowance of each resource: <c>issues</c> and <c>issue</c> are counted apart.</summary>
    public int RequestsPerHour { get; set; } = 200;

    /// <summary>The hour of <see cref="RequestsPerHour"/>. The pauses after a refusal or a ban scale with it.</summary>
    public TimeSpan HourWindow { get; set; } = TimeSpan.FromHours(1);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = Envelopes.Service,
            BaseUrl = BaseUrl,
            QueryKey = ApiKey is null ? null : new("api_key", ApiKey),
            StatusOf = Envelopes.StatusOf,
            Classify = (reply, body) => Envelopes.Classify(reply, body, banLasts: HourWindow * 24),
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows = [.. Resources.Select(WindowOf)],

                // A first refusal may be for speed, which is soon forgiven. A second means that the hour is spent.
                Penalties = [HourWindow / 12, HourWindow],
            },
        };

    private QuotaWindow WindowOf(string resource) =>
        new($"hourly {resource}", RequestsPerHour, HourWindow) { Resource = resource };
}
