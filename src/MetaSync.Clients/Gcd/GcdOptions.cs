using System.Net;
using MetaSync.Http;

namespace MetaSync.Clients.Gcd;

/// <summary>Where GCD is, who asks, and its limits, which no header states.</summary>
public sealed record GcdOptions() : ServiceOptions("https://www.comics.org/api/", TimeSpan.FromSeconds(1.1))
{
    private static readonly TimeSpan ChallengePause = TimeSpan.FromMinutes(15);

    /// <summary>An account's e-mail address or user name. Null asks anonymously.</summary>
    public string? User { get; set; }

    /// <summary>The account's password. It is never printed.</summary>
    public string? Password { internal get; set; }

    /// <summary>The requests allowed without an account in each <see cref="HourWindow"/>.</summary>
    public int AnonymousRequestsPerHour { get; set; } = 30;

    /// <summary>The length of the sliding window that holds without an account.</summary>
    public TimeSpan HourWindow { get; set; } = TimeSpan.FromHours(1);

    /// <summary>The requests allowed to an account in each <see cref="DayWindow"/>.</summary>
    public int RequestsPerDay { get; set; } = 2000;

    /// <summary>The length of the sliding window that holds for an account.</summary>
    public TimeSpan DayWindow { get; set; } = TimeSpan.FromDays(1);

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "GCD",
            BaseUrl = BaseUrl,
            Authorization = BasicAuthorization.Of(User, Password),
            Classify = Classify,
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows =
                [
                    User is null
                        ? new("hourly", AnonymousRequestsPerHour, HourWindow)
                        : new("daily", RequestsPerDay, DayWindow),
                ],
            },
        };

    /// <summary>A 403 that is a web page comes from the firewall before GCD, and asking on would not help.</summary>
    private static NoAnswer? Classify(HttpResponseMessage response, byte[] body) =>
        GcdClient.Replies.UnlessJson(response, body) switch
        {
            not null when response.StatusCode is HttpStatusCode.Forbidden => new(
                "GCD's firewall turns this address away. Its database dump needs no request.",
                ChallengePause
            ),
            var other => other,
        };
}
