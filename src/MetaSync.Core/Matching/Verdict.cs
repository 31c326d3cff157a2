namespace MetaSync.Core.Matching;

/// <summary>Where a book stands. The names are stored and shown, so they never change.</summary>
public enum BookStatus
{
    /// <summary>No database has been asked yet.</summary>
    Waiting,
    Matched,

    /// <summary>The series is known, but no database has the issue.</summary>
    Series,
    Review,
    Unmatched,
    Ignored,
    Unreadable,
    Missing,
    Unavailable,
}

/// <param name="Candidates">
/// Best first. For a book that is matched, or whose series is known, the first is that.
/// </param>
public sealed record Verdict(BookClues Book, BookStatus Status, IReadOnlyList<Candidate> Candidates)
{
    /// <summary>Things to tell the user, such as an embedded id that names another comic.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public Candidate? Accepted => Status is BookStatus.Matched or BookStatus.Series ? Candidates[0] : null;

    /// <summary>True where no further answer could change the outcome.</summary>
    public bool IsProven => Status is BookStatus.Matched && Candidates[0].IsProven;
}
