using MetaSync.Core.Editing;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>A candidate as it was weighed, kept so that it can be shown and chosen without asking again.</summary>
public sealed record Suggestion(
    ExternalId Series,
    string SeriesLabel,
    ExternalId? Issue,
    string Label,
    IReadOnlyList<Evidence> Evidence
)
{
    public int Score() => Evidence.Sum(evidence => evidence.Points);

    internal static Suggestion Of(Candidate candidate) =>
        new(candidate.Series.Id, $"{candidate.Series}", candidate.Issue?.Id, $"{candidate}", candidate.Evidence);
}

/// <param name="Suggestions">Best first.</param>
internal sealed record Findings(IReadOnlyList<Suggestion> Suggestions, IReadOnlyList<string> Remarks);

/// <summary>What a person reads. Its id stays the same when its file is renamed, moved or repacked.</summary>
internal sealed class Book
{
    public long Id { get; set; }

    /// <summary>Books that share this are identified together.</summary>
    public string TitleKey { get; set; } = "";

    /// <summary>What matching found. The file's state and the user's decisions may show another status.</summary>
    public BookStatus Status { get; set; }

    public ExternalId? IssueId { get; set; }

    public ExternalId? SeriesId { get; set; }

    public bool? CoverAgrees { get; set; }

    public Findings? Findings { get; set; }

    public Edits? Edits { get; set; }

    /// <summary>Null until the user has drawn any. Those in its file count until then.</summary>
    public Core.Reading.BookFrames? Frames { get; set; }

    /// <summary>The file that this book is some pages of, counted from 1.</summary>
    public long? PartOf { get; set; }

    public int? FirstPage { get; set; }

    public int? LastPage { get; set; }

    public DateTimeOffset? AskAgainAt { get; set; }

    /// <summary>How often in a row asking has settled nothing.</summary>
    public int Attempts { get; set; }

    /// <summary>
    /// The <see cref="Mark"/> of each source that has been asked since the time to ask again last came.
    /// </summary>
    public string AskedOf { get; set; } = "";

    public static string Mark(string source) => $"[{source}]";

    public bool WasAskedOf(string source) => AskedOf.Contains(Mark(source), StringComparison.Ordinal);

    public void Record(BookStatus status, Candidate? accepted, Findings? findings)
    {
        (Status, Findings, AskAgainAt, AskedOf) = (status, findings, null, "");
        (IssueId, SeriesId, CoverAgrees) = (accepted?.Issue?.Id, accepted?.Series.Id, accepted?.CoverAgrees);
        Attempts = status is BookStatus.Waiting or BookStatus.Matched ? 0 : Attempts + 1;
    }

    public void Reopen() => Record(BookStatus.Waiting, null, null);
}
