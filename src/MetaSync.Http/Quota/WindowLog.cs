using System.Globalization;
using System.Net.Http.Headers;

namespace MetaSync.Http.Quota;

/// <summary>What a service's headers said of one window. Times are local, in Unix milliseconds.</summary>
/// <param name="Reset">When the oldest request leaves the window, which promises one slot and no more.</param>
internal sealed record WindowHeaders(int Limit, int Remaining, long Reset, long Seen)
{
    public static WindowHeaders? Read(HttpResponseHeaders headers, QuotaWindow window, DateTimeOffset now)
    {
        var prefix = window.HeaderPrefix;
        if (prefix is null || Number("Limit") is not { } limit || Number("Remaining") is not { } remaining)
        {
            return null;
        }

        // Reset is by the server's clock, and the local one may be hours off.
        var ahead = Number("Reset") - (headers.Date ?? now).ToUnixTimeSeconds() ?? (long)window.Length.TotalSeconds;
        var seconds = Math.Clamp(ahead, 0, int.MaxValue);

        var seen = now.ToUnixTimeMilliseconds();
        return new(
            int.CreateSaturating(Math.Max(1, limit)),
            int.CreateSaturating(remaining),
            seen + (seconds * 1000),
            seen
        );

        long? Number(string name) =>
            headers.TryGetValues(prefix + name, out var values)
            && long.TryParse(values.First(), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;
    }
}

/// <summary>The requests in one window. Where the service has stated the count, its word overrides ours.</summary>
internal sealed class WindowLog
{
    public List<long> Sent { get; set; } = [];

    public WindowHeaders? Stated { get; set; }

    /// <summary>Requests sent since <see cref="Stated"/> whose answers had no such headers, or never came.</summary>
    public int Unstated { get; set; }

    /// <summary>How often in a row the service has refused, and until when that is atoned for.</summary>
    public int Refusals { get; set; }

    public long PausedUntil { get; set; }

    /// <param name="penalties">None after a request that was not refused.</param>
    public void Penalize(IReadOnlyList<TimeSpan> penalties, long now)
    {
        Refusals = Math.Min(Refusals + 1, penalties.Count);
        PausedUntil = Refusals == 0 ? 0 : now + (long)penalties[Refusals - 1].TotalMilliseconds;
    }

    public void Spend(QuotaWindow window, long now)
    {
        var keptFrom = Math.Min(now, Current(window, now)?.Seen ?? now) - Length(window);
        Sent.RemoveAll(time => time <= keptFrom);
        Sent.Add(now);
        Unstated++;
    }

    /// <summary>The request that was spent last has ended.</summary>
    public void Settle(long now) => Sent[^1] = Math.Max(Sent[^1], now);

    public void Hear(WindowHeaders stated) => (Stated, Unstated) = (stated, 0);

    public WindowState Read(QuotaWindow window, long now)
    {
        var length = Length(window);
        var limit = Stated?.Limit ?? window.Limit;
        var inside = Sent.FindAll(time => time > now - length);
        var (remaining, next) = (
            limit - inside.Count,
            inside.ElementAtOrDefault(Math.Max(0, inside.Count - limit)) + length
        );
        if (Current(window, now) is { } stated)
        {
            var freed = Sent.Count(time => time > stated.Seen - length && time <= now - length);
            remaining = stated.Remaining - Unstated + (now >= stated.Reset ? Math.Max(1, freed) : 0);
            next =
                now < stated.Reset
                    ? stated.Reset
                    : Math.Min(Expiry(window, stated), inside.FirstOrDefault(now) + length);
        }

        if (now < PausedUntil)
        {
            (remaining, next) = (0, remaining > 0 ? PausedUntil : Math.Max(next, PausedUntil));
        }

        return new(
            window.Name,
            limit,
            Math.Clamp(remaining, 0, limit),
            window.Length,
            remaining > 0 ? null : DateTimeOffset.FromUnixTimeMilliseconds(next)
        );
    }

    private WindowHeaders? Current(QuotaWindow window, long now) =>
        Stated is { } stated && now < Expiry(window, stated) ? stated : null;

    /// <summary>By then every request that the statement counted has left the window.</summary>
    private static long Expiry(QuotaWindow window, WindowHeaders stated) =>
        Math.Max(stated.Reset, stated.Seen + Length(window));

    private static long Length(QuotaWindow window) => (long)window.Length.TotalMilliseconds;
}
