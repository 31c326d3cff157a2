using System.Text;

namespace MetaSync.Testing.Metron;

/// <summary>One of Metron's sliding windows: a log of arrivals.</summary>
public sealed class SlidingWindow(string name, int limit, TimeSpan length)
{
    private readonly List<DateTimeOffset> _arrivals = [];

    public int Limit { get; set; } = limit;

    public TimeSpan Length { get; set; } = length;

    /// <summary>Requests that another program has made with the same account.</summary>
    public void Preload(int requests, DateTimeOffset at) => _arrivals.AddRange(Enumerable.Repeat(at, requests));

    /// <summary>Charges the window if it has room, whether or not the other has.</summary>
    /// <returns>Null if it had; else the seconds to wait, or 0 where it holds more than its limit.</returns>
    internal int? Charge(DateTimeOffset now, Dictionary<string, string> headers)
    {
        _arrivals.RemoveAll(arrival => arrival <= now - Length);
        var held = _arrivals.Count;
        if (held < Limit)
        {
            _arrivals.Add(now);
        }

        var reset = _arrivals[0] + Length;
        headers[$"X-RateLimit-{name}-Limit"] = $"{Limit}";
        headers[$"X-RateLimit-{name}-Remaining"] = $"{Math.Max(0, Limit - _arrivals.Count)}";
        headers[$"X-RateLimit-{name}-Reset"] = $"{(reset.ToUnixTimeMilliseconds() + 999) / 1000}";
        return held < Limit ? null
            : held > Limit ? 0
            : (int)Math.Ceiling((reset - now).TotalSeconds);
    }
}

/// <summary>What stands before Metron's catalog: the firewall, the account and the quota.</summary>
public sealed class MetronGate(TimeProvider clock)
{
    public const string Token = "a-token-for-the-stand-in";
    public const string User = "reader";
    public const string Password = "pässword:of the stand-in";

    private static readonly (string Offence, int Count, int Minutes)[] Jails =
    [
        ("401", 3, 5),
        ("403", 10, 5),
        ("404", 20, 2),
        ("429", 30, 1),
        ("no User-Agent", 5, 1),
        ("ComicTagger's User-Agent", 1, 1),
    ];

    private readonly List<(string Offence, DateTimeOffset At)> _offences = [];

    public SlidingWindow Burst { get; } = new("Burst", 20, TimeSpan.FromMinutes(1));

    public SlidingWindow Daily { get; } = new("Sustained", 5000, TimeSpan.FromDays(1));

    /// <summary>What the firewall banned the client for, or null.</summary>
    public string? Ban { get; private set; }

    internal Reply Pass(Call call, Era era, Func<Reply> answer)
    {
        var reply = Ban is null ? Refuse(call) ?? Throttle(era, answer) : Reply.Page(503, "Banned");
        Note($"{reply.Status}");
        Note(
            call.Header("User-Agent") switch
            {
                null => "no User-Agent",
                var agent => agent.StartsWith("comictagger", StringComparison.OrdinalIgnoreCase)
                    ? "ComicTagger's User-Agent"
                    : "",
            }
        );
        return reply;
    }

    /// <summary>None of these is charged.</summary>
    private static Reply? Refuse(Call call) =>
        call.Header("Authorization")?.Split(' ') switch
        {
            _ when !call.Path.EndsWith('/') => new(301) { Headers = { ["Location"] = $"{call.Path}/" } },
            _ when call.Header("Accept") is { } accept && !accept.Contains("json") && !accept.Contains("*/*") =>
                Reply.Error(406, "Could not satisfy the request Accept header."),
            ["Bearer", not Token] => Reply.Error(401, "Invalid token."),
            ["Basic", var given] when given != Convert.ToBase64String(Encoding.UTF8.GetBytes($"{User}:{Password}")) =>
                Reply.Error(401, "Invalid username/password."),
            not ["Bearer" or "Basic", _] => Reply.Error(401, "Authentication credentials were not provided."),
            _ => call.Method is "GET" || MetronAccountRoutes.Serves(call)
                ? null
                : Reply.Error(403, "You do not have permission to perform this action."),
        };

    private Reply Throttle(Era era, Func<Reply> answer)
    {
        var headers = new Dictionary<string, string>();
        var wait = new[] { Burst.Charge(clock.GetUtcNow(), headers), Daily.Charge(clock.GetUtcNow(), headers) }.Max();
        wait = wait is 0 && era is Era.Later ? (int)Daily.Length.TotalSeconds : wait;
        var reply = wait switch
        {
            null => answer(),
            0 => Reply.Error(429, "Request was throttled."),
            _ => Reply.Error(429, $"Request was throttled. Expected available in {wait} seconds.") with
            {
                Headers = new() { ["Retry-After"] = $"{wait}" },
            },
        };
        return reply with { Headers = reply.Headers.Concat(headers).ToDictionary() };
    }

    private void Note(string offence)
    {
        foreach (var jail in Jails.Where(jail => jail.Offence == offence))
        {
            _offences.Add((offence, clock.GetUtcNow()));
            var recent = _offences.Count(each =>
                each.Offence == offence && each.At >= clock.GetUtcNow().AddMinutes(-jail.Minutes)
            );
            Ban ??= recent >= jail.Count ? offence : null;
        }
    }
}
