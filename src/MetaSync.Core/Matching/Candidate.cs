using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching;

/// <summary>An issue that a book may be or, with no issue, a series that it may belong to.</summary>
public sealed record Candidate(SourceSeries Series, SourceIssue? Issue, IReadOnlyList<Evidence> Evidence)
{
    /// <summary>Title and number make 50, so it takes a year, a cover or siblings besides.</summary>
    public const int Strong = 70;

    /// <summary>Below this a candidate is not worth a person's time.</summary>
    public const int Plausible = 40;

    /// <summary>How far the best must lead the runner-up.</summary>
    public const int Margin = 15;

    /// <summary>It is never replaced, since the score is summed once.</summary>
    public IReadOnlyList<Evidence> Evidence { get; } = Evidence;

    public int Score { get; } = Evidence.Sum(evidence => evidence.Points);

    public bool IsProven => Has(Force.Proof);

    /// <summary>Whether it may be matched unasked, if it is strong and clear.</summary>
    public bool IsAdmissible => !Has(Force.Veto) && (IsProven || IsPresumed || !Has(Force.NeedsProof));

    public bool IsPresumed => !IsProven && Has(Force.Presumption);

    /// <summary>Null where the covers could not be compared.</summary>
    public bool? CoverAgrees =>
        Find(EvidenceKind.Cover)?.Points switch
        {
            null or 0 => null,
            var points => points > 0,
        };

    internal bool IsDatedExactly =>
        PointsFor(EvidenceKind.Year) >= DateEvidence.Exact || PointsFor(EvidenceKind.SeriesYear) >= DateEvidence.Exact;

    /// <summary>This is asked hundreds of times a book, so it allocates nothing.</summary>
    public int PointsFor(EvidenceKind kind)
    {
        var points = 0;
        for (var index = 0; index < Evidence.Count; index++)
        {
            points += Evidence[index].Kind == kind ? Evidence[index].Points : 0;
        }

        return points;
    }

    public override string ToString() =>
        (Issue, SourceTraits.GrainOf(Series.Id.Source)) switch
        {
            (null, _) => $"{Series}",
            (_, Grain.Edition) => string.Join(
                ", ",
                new[] { Field.Title, Field.Writer, Field.Publisher, Field.Date }
                    .Select(Issue.Describe().Text)
                    .OfType<string>()
            ),
            _ => $"{Series} #{Issue.Number}",
        };

    /// <summary>The first, if it is strong and clear of the runner-up: the rule of an automatic match.</summary>
    internal static Candidate? Winner(List<Candidate> ranked, int threshold = Strong) =>
        ranked is [{ IsAdmissible: true } best, ..]
        && best.Score >= threshold
        && (ranked.Count == 1 || best.Score - ranked[1].Score >= Margin)
            ? best
            : null;

    internal Candidate With(params Evidence[] more) =>
        more is [] ? this : new(Series, Issue, (Evidence[])[.. Evidence, .. more]);

    private Evidence? Find(EvidenceKind kind) => Evidence.FirstOrDefault(evidence => evidence.Kind == kind);

    private bool Has(Force force) => Evidence.Any(evidence => evidence.Force == force);
}
