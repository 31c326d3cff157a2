using System.Text;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.Gcd;

/// <summary>GCD's API, with its searches, paging and two quotas, of which no header tells.</summary>
public sealed class GcdStandIn(TimeProvider clock) : StandIn(clock)
{
    public const string User = "reader@example.org";
    public const string Password = "pässword:of the stand-in";

    private static readonly string Account =
        $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{User}:{Password}"))}";

    private readonly TimeProvider _clock = clock;

    public override string Name => "Gcd";

    public override string BaseUrl => $"{Origin}/api/";

    public override IEnumerable<(string Name, string Value)> Credentials =>
        [("GCD_USER", User), ("GCD_PASS", Password)];

    public GcdData Data { get; } = new();

    public SlidingWindow Anonymous { get; } = new("Anonymous", 30, TimeSpan.FromHours(1));

    public SlidingWindow Daily { get; } = new("User", 2000, TimeSpan.FromDays(1));

    protected override Reply Answer(Call call)
    {
        var account = call.Header("Authorization");
        if (account is not null && account != Account)
        {
            return Reply.Error(401, "Invalid username/password.");
        }

        if ((account is null ? Anonymous : Daily).Charge(_clock.GetUtcNow(), []) is { } wait)
        {
            var refusal = Reply.Error(429, $"Request was throttled. Expected available in {wait} seconds.");
            refusal.Headers["Retry-After"] = $"{wait}";
            return refusal;
        }

        return call.Header("Accept") is "application/json"
            ? new GcdRoutes(Data, call).Answer()
            : Reply.Page(200, "Api Root");
    }
}
