namespace MetaSync.Core.Sources;

/// <summary>How much a database may still be asked. Reading it costs no request.</summary>
public interface IQuotaStatus
{
    QuotaReport Read();
}

/// <param name="NextSlot">When a spent window frees a request; null while it has one.</param>
public sealed record QuotaWindowReport(
    string Name,
    int Limit,
    int Remaining,
    TimeSpan Length,
    DateTimeOffset? NextSlot
);

/// <param name="Sent">The requests that this process has sent.</param>
/// <param name="CredentialsRefused">True where the database has refused the present credentials.</param>
public sealed record QuotaReport(IReadOnlyList<QuotaWindowReport> Windows, int Sent, bool CredentialsRefused)
{
    /// <summary>The window that lasts longest: the one whose end is worth telling a person about.</summary>
    public QuotaWindowReport? Longest => Windows.MaxBy(window => (window.Length, -window.Remaining));

    /// <summary>Those worth a line. Of a window for each of many resources, that is only those in use.</summary>
    public IEnumerable<QuotaWindowReport> Telling =>
        Windows.Where((window, index) => Windows.Count <= 2 || index == 0 || window.Remaining < window.Limit);

    /// <summary>About how long the quota makes this many more requests take.</summary>
    public TimeSpan TimeFor(int requests) =>
        Windows
            .Select(window => window.Length * Math.Ceiling(Math.Max(0.0, requests - window.Remaining) / window.Limit))
            .DefaultIfEmpty()
            .Max();
}
