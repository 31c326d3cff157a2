namespace MetaSync.Catalog.Matching;

public sealed record MatchSettings
{
    /// <summary>
    /// How long a search's answer is held, and the first wait before an unsettled book is asked about again.
    /// </summary>
    public TimeSpan RetryAfter { get; init; } = TimeSpan.FromDays(1);

    /// <summary>The language of books whose file and root state none.</summary>
    public string? Language { get; init; }

    /// <summary>Publishers to prefer where several have published a book.</summary>
    public IReadOnlyList<string> Publishers { get; init; } = [];

    /// <summary>
    /// The wait doubles with each attempt, and starts longer for an old book, which is seldom added late.
    /// </summary>
    internal TimeSpan WaitAfter(int attempts, bool isOld) =>
        RetryAfter * (1 << Math.Clamp(attempts - 1 + (isOld ? 3 : 0), 0, 6));
}
