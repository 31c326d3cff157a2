using System.Net;
using MetaSync.Http;
using MetaSync.Http.Quota;

namespace MetaSync.Clients.Metron;

/// <summary>Where Metron is, who asks, and the limits to assume until its headers state them.</summary>
public sealed record MetronOptions() : ServiceOptions("https://metron.cloud/api/", TimeSpan.Zero)
{
    /// <summary>A token from metron.cloud/accounts/tokens. It is never printed.</summary>
    public string? Token { internal get; set; }

    /// <summary>The account's name, used only without a <see cref="Token"/>. Metron is retiring this way in.</summary>
    public string? User { get; set; }

    /// <summary>The password of <see cref="User"/>. It is never printed.</summary>
    public string? Password { internal get; set; }

    /// <summary>The requests allowed in any <see cref="MinuteWindow"/>.</summary>
    public int RequestsPerMinute { get; set; } = 20;

    /// <summary>The length of the short window. The counts that keep clear of a ban scale with it.</summary>
    public TimeSpan MinuteWindow { get; set; } = TimeSpan.FromMinutes(1);

    /// <summary>The requests allowed in any <see cref="DayWindow"/>.</summary>
    public int RequestsPerDay { get; set; } = 5000;

    /// <summary>The length of the long window, which slides and has no reset at midnight.</summary>
    public TimeSpan DayWindow { get; set; } = TimeSpan.FromDays(1);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "Metron",
            BaseUrl = BaseUrl,
            Authorization = Token is null ? BasicAuthorization.Of(User, Password) : new("Bearer", Token),
            Classify = MetronClient.Replies.UnlessJson,
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows =
                [
                    new("burst", RequestsPerMinute, MinuteWindow, "X-RateLimit-Burst-"),
                    new("daily", RequestsPerDay, DayWindow, "X-RateLimit-Sustained-"),
                ],

                // The firewall bans at 3, 10, 20, 20 and 30. Its windows are 5, 5, 2, 1 and 1 minutes, taken a little
                // longer here, and in burst windows so that a trial can shorten them all at once.
                Strikes =
                [
                    new(HttpStatusCode.Unauthorized, 2, MinuteWindow * 5.2),
                    new(HttpStatusCode.Forbidden, 5, MinuteWindow * 5.2),
                    new(HttpStatusCode.NotFound, 15, MinuteWindow * 2.1),
                    new(StrikeLimit.Abandoned, 15, MinuteWindow * 1.1),
                    new(HttpStatusCode.TooManyRequests, 10, MinuteWindow * 1.1),
                    // An account is flagged for 100 in one day, or for 50 on each of three days in a week.
                    new(HttpStatusCode.TooManyRequests, 90, DayWindow),
                    new(HttpStatusCode.TooManyRequests, 140, DayWindow * 7),
                ],
            },
        };
}
