using MetaSync.Testing;
using MetaSync.Testing.Metron;

namespace MetaSync.Benchmarks.Reading;

/// <summary>A bad network and an overworked proxy before a stand-in. It spoils reads of the collection too.</summary>
internal sealed class BadLine
{
    private readonly Random _random = new(1);
    private readonly MetronStandIn _metron;
    private readonly TimeSpan _longestDelay;
    private readonly List<(DateTimeOffset Due, FakeIssue Issue, DateTimeOffset At)> _late = [];

    /// <param name="longestDelay">How long after its 504 a scrobble may still arrive.</param>
    public BadLine(MetronStandIn metron, TimeSpan longestDelay)
    {
        (_metron, _longestDelay) = (metron, longestDelay);
        (metron.Intercept, metron.Spoil) = (Before, After);
    }

    /// <summary>How often each fault has struck.</summary>
    public SortedDictionary<string, int> Faults { get; } = new(StringComparer.Ordinal);

    /// <summary>Lets the scrobbles arrive that are due by some time.</summary>
    public void Deliver(DateTimeOffset now)
    {
        _late.FindAll(late => late.Due <= now).ForEach(late => _metron.Account.Scrobble(late.Issue, late.At));
        _late.RemoveAll(late => late.Due <= now);
    }

    private Reply? Before(Call call)
    {
        Deliver(DateTimeOffset.UtcNow);
        return _random.NextDouble() switch
        {
            < 0.10 => Fault("dropped before acting", Reply.None),
            < 0.14 => Fault("5xx before acting", Reply.Page(_random.GetItems([500, 502, 503], 1)[0], "Error")),
            < 0.17 => Fault(
                "429",
                Reply.Error(429, "Request was throttled.") with
                {
                    Headers = new() { ["Retry-After"] = "1" },
                }
            ),
            < 0.19 when call.Method is "POST" => Fault("504 and acted on later", Delay(call)),
            _ => null,
        };
    }

    private Reply? After(Call call) =>
        _random.NextDouble() switch
        {
            < 0.20 => Fault("lost after acting", Reply.None),
            < 0.23 => Fault("5xx after acting", Reply.Page(502, "Bad Gateway")),
            _ => null,
        };

    private Reply Delay(Call call)
    {
        var issue = _metron.Data.Issues.Single(each => each.Id == (int)call.Json!["issue_id"]!);
        _late.Add(
            (
                DateTimeOffset.UtcNow + (_longestDelay * _random.NextDouble()),
                issue,
                (DateTimeOffset)call.Json!["date_read"]!
            )
        );
        return Reply.Page(504, "Gateway Timeout");
    }

    private Reply Fault(string name, Reply reply)
    {
        Faults[name] = Faults.GetValueOrDefault(name) + 1;
        return reply;
    }
}
