using System.Net;

namespace MetaSync.Http.Quota;

/// <summary>A reason to send nothing until some time.</summary>
/// <param name="Reason">What follows the service's name in a sentence.</param>
internal sealed record Hold(DateTimeOffset Until, string Reason);

/// <summary>What one account has spent.</summary>
internal sealed class AccountLog
{
    public Dictionary<string, WindowLog> Windows { get; set; } = [];

    public DateTimeOffset? LastSent { get; set; }

    /// <summary>From a <c>Retry-After</c>.</summary>
    public DateTimeOffset? NotBefore { get; set; }

    /// <summary>Set by a 401, after which these credentials are not sent again.</summary>
    public bool Refused { get; set; }

    public WindowLog Log(QuotaWindow window) => Windows[window.Name] = Windows.GetValueOrDefault(window.Name) ?? new();
}

/// <summary>
/// All that has been sent to one service, and what follows from it. It does no I/O and reads no clock.
/// </summary>
internal sealed class Ledger
{
    /// <summary>
    /// Without a <c>Retry-After</c> the limit may have been lowered, and <c>Reset</c> then comes too early.
    /// </summary>
    private static readonly TimeSpan LongestBlindWait = TimeSpan.FromHours(1);
    private static readonly TimeSpan UsualBlindWait = TimeSpan.FromMinutes(1);

    public Dictionary<string, AccountLog> Accounts { get; set; } = [];

    public Dictionary<int, List<DateTimeOffset>> Strikes { get; set; } = [];

    /// <summary>Set by a ban or a challenge, which is of the address whatever the account.</summary>
    public DateTimeOffset? ShutUntil { get; set; }

    public AccountLog Account(string key) => Accounts[key] = Accounts.GetValueOrDefault(key) ?? new();

    /// <summary>The longest reason to wait, or null if a request may go now.</summary>
    public Hold? HoldAt(string key, QuotaPolicy policy, DateTimeOffset now)
    {
        var account = Account(key);
        var holds = new List<Hold>();
        foreach (var window in policy.Windows)
        {
            Add(
                account.Log(window).Read(window, now.ToUnixTimeMilliseconds()).NextSlot,
                $"'s {window.Name} quota is spent"
            );
        }

        foreach (var strike in policy.Strikes)
        {
            var recent = StrikesOf(strike.Status).FindAll(time => time > now - strike.Length);
            Add(
                recent.Count >= strike.Limit ? recent[^strike.Limit] + strike.Length : null,
                $" is left alone for now, since more {(int)strike.Status} answers could get you banned"
            );
        }

        Add(ShutUntil, " has turned this address away, and is left alone for now");

        // A clock that was set back must not turn the last request into a long wait.
        Add(account.LastSent <= now ? account.LastSent + policy.MinInterval : null, " is asked at a set pace");
        var quota = holds.MaxBy(hold => hold.Until);
        return account.NotBefore > (quota?.Until ?? now)
            ? new(account.NotBefore.Value, quota?.Reason ?? " has asked for a pause")
            : quota;

        void Add(DateTimeOffset? until, string reason)
        {
            if (until > now)
            {
                holds.Add(new(until.Value, reason));
            }
        }
    }

    /// <summary>Until it is settled a request counts as abandoned, so that one cut off by a kill stays so.</summary>
    public void Spend(string key, QuotaPolicy policy, DateTimeOffset now)
    {
        var account = Account(key);
        account.LastSent = now;
        foreach (var window in policy.Windows)
        {
            account.Log(window).Spend(window, now.ToUnixTimeMilliseconds());
        }

        Strike(StrikeLimit.Abandoned, policy, now);
    }

    /// <summary>The last request was not abandoned. It has no response if it failed by itself.</summary>
    public void Settle(string key, QuotaPolicy policy, HttpResponseMessage? response, DateTimeOffset now)
    {
        var account = Account(key);
        StrikesOf(StrikeLimit.Abandoned).RemoveAll(time => time == account.LastSent);

        // The service may have seen it at any time until now, so the pace and the windows count from here.
        account.LastSent = now;
        foreach (var window in policy.Windows)
        {
            account.Log(window).Settle(now.ToUnixTimeMilliseconds());
        }

        if (response is null)
        {
            return;
        }

        var isRefusal = response is { StatusCode: HttpStatusCode.TooManyRequests, Headers.RetryAfter: null };

        foreach (var window in policy.Windows)
        {
            if (WindowHeaders.Read(response.Headers, window, now) is { } stated)
            {
                account.Log(window).Hear(stated);
            }

            account.Log(window).Penalize(isRefusal ? policy.Penalties : [], now.ToUnixTimeMilliseconds());
        }

        Strike(response.StatusCode, policy, now);
        account.Refused |= response.StatusCode is HttpStatusCode.Unauthorized;
        account.NotBefore = now + PauseAskedFor(response, account, policy, now);
    }

    /// <summary>A reply that was no answer of the service's still counts with its firewall.</summary>
    public void Note(ServiceException failure, QuotaPolicy policy, DateTimeOffset now)
    {
        ShutUntil = failure.ResumeAt;
        if (failure.Status is { } status)
        {
            Strike(status, policy, now);
        }
    }

    private static TimeSpan? PauseAskedFor(
        HttpResponseMessage response,
        AccountLog account,
        QuotaPolicy policy,
        DateTimeOffset now
    )
    {
        var asked = response.Headers.RetryAfter;
        if (
            asked is not null
            || response.StatusCode is not HttpStatusCode.TooManyRequests
            || policy.Penalties.Count > 0
        )
        {
            return asked?.Delta ?? asked?.Date - (response.Headers.Date ?? now);
        }

        var spent = policy.Windows.Where(window => account.Log(window).Stated?.Remaining is 0);
        var length = spent.Select(window => window.Length).DefaultIfEmpty(UsualBlindWait).Max();
        return length < LongestBlindWait ? length : LongestBlindWait;
    }

    private void Strike(HttpStatusCode status, QuotaPolicy policy, DateTimeOffset now)
    {
        if (policy.Strikes.Where(strike => strike.Status == status).MaxBy(strike => strike.Length) is { } longest)
        {
            StrikesOf(status).RemoveAll(time => time <= now - longest.Length);
            StrikesOf(status).Add(now);
        }
    }

    private List<DateTimeOffset> StrikesOf(HttpStatusCode status) =>
        Strikes[(int)status] = Strikes.GetValueOrDefault((int)status) ?? [];
}
