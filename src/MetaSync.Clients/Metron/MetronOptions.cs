using System.Net;
using System.Net.Http.Headers;
using System.Text;
using MetaSync.Http;
using MetaSync.Http.Quota;

namespace MetaSync.Clients.Metron;

/// <summary>Where Metron is, who asks, and the limits to assume until its headers state them.</summary>
public sealed record MetronOptions
{
    public Uri BaseUrl { get; init; } = new("https://metron.cloud/api/");

    /// <summary>From <see cref="Token"/> or <see cref="Password"/>.</summary>
    public AuthenticationHeaderValue? Authorization { internal get; init; }

    public TimeSpan MinInterval { get; init; }

    public int BurstLimit { get; init; } = 20;

    public TimeSpan BurstWindow { get; init; } = TimeSpan.FromMinutes(1);

    public int DailyLimit { get; init; } = 5000;

    public TimeSpan DailyWindow { get; init; } = TimeSpan.FromDays(1);

    public static AuthenticationHeaderValue Token(string token) => new("Bearer", token);

    public static AuthenticationHeaderValue Password(string user, string password) =>
        new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}")));

    public ServiceProfile ToProfile() =>
        new()
        {
            Name = "Metron",
            BaseUrl = BaseUrl,
            Authorization = Authorization,
            Classify = Classify,
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows =
                [
                    new("burst", BurstLimit, BurstWindow, "X-RateLimit-Burst-"),
                    new("daily", DailyLimit, DailyWindow, "X-RateLimit-Sustained-"),
                ],

                // The firewall bans at 3, 10, 20, 20 and 30. Its windows are 5, 5, 2, 1 and 1 minutes, taken a little
                // longer here, and in burst windows so that a trial can shorten them all at once.
                Strikes =
                [
                    new(HttpStatusCode.Unauthorized, 2, BurstWindow * 5.2),
                    new(HttpStatusCode.Forbidden, 5, BurstWindow * 5.2),
                    new(HttpStatusCode.NotFound, 15, BurstWindow * 2.1),
                    new(StrikeLimit.Abandoned, 15, BurstWindow * 1.1),
                    new(HttpStatusCode.TooManyRequests, 10, BurstWindow * 1.1),
                ],
            },
        };

    /// <summary>
    /// The API answers in JSON. A page in its place comes from a portal, a challenge or a wrong address.
    /// </summary>
    private static string? Classify(HttpResponseMessage response, byte[] body) =>
        response.StatusCode is HttpStatusCode.OK or HttpStatusCode.Forbidden
        && body.AsSpan().TrimStart(" \t\r\n"u8) is not [(byte)'{', ..]
            ? "Metron sent a web page or other text in place of JSON. It may be down, or its address may be wrong."
            : null;
}
