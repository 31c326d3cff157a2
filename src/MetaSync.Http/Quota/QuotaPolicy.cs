using System.Net;

namespace MetaSync.Http.Quota;

/// <summary>A sliding window: at most <paramref name="Limit"/> requests in any stretch of its length.</summary>
/// <param name="Name">Its name in messages and in the log, such as <c>daily</c>.</param>
/// <param name="Limit">Holds until the service states its own.</param>
/// <param name="Length">How long a request counts for.</param>
/// <param name="HeaderPrefix">
/// What precedes <c>Limit</c>, <c>Remaining</c> and <c>Reset</c> in the service's headers.
/// </param>
public sealed record QuotaWindow(string Name, int Limit, TimeSpan Length, string? HeaderPrefix = null)
{
    /// <summary>The first segment of the paths that it counts, as in <c>issues</c>. Null counts them all.</summary>
    public string? Resource { get; init; }
}

/// <summary>How many answers of one status an address may draw in a stretch of time, and stay clear of a ban.</summary>
/// <param name="Status">The status that the firewall counts.</param>
/// <param name="Limit">How many are allowed.</param>
/// <param name="Length">How long each counts for.</param>
public sealed record StrikeLimit(HttpStatusCode Status, int Limit, TimeSpan Length)
{
    /// <summary>The status for a request that the client gave up on, as nginx logs it.</summary>
    public const HttpStatusCode Abandoned = (HttpStatusCode)499;
}

/// <summary>What a service allows.</summary>
public sealed record QuotaPolicy
{
    /// <summary>Counted for each account.</summary>
    public IReadOnlyList<QuotaWindow> Windows { get; init; } = [];

    /// <summary>Counted over all accounts, as by a firewall. One status may have several limits.</summary>
    public IReadOnlyList<StrikeLimit> Strikes { get; init; } = [];

    /// <summary>The least time from one request to the next.</summary>
    public TimeSpan MinInterval { get; init; }

    /// <summary>
    /// For a service that refuses without saying for how long: the pauses after the first refusal in a row, the second,
    /// and so on. Only the resource that was refused is paused.
    /// </summary>
    public IReadOnlyList<TimeSpan> Penalties { get; init; } = [];

    internal QuotaPolicy For(string resource) =>
        this with
        {
            Windows = [.. Windows.Where(window => (window.Resource ?? resource) == resource)],
        };
}

/// <summary>Where a <see cref="QuotaWindow"/> stands.</summary>
/// <param name="Name">The window's name.</param>
/// <param name="Limit">The service's own figure, if it has stated one.</param>
/// <param name="Remaining">The requests that may be sent now.</param>
/// <param name="Length">How long a request counts for.</param>
/// <param name="NextSlot">When a spent window frees a request; null while it has one.</param>
public sealed record WindowState(string Name, int Limit, int Remaining, TimeSpan Length, DateTimeOffset? NextSlot);
