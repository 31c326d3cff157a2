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

    public int Score => Evidence.Sum(evidence => evidence.Points);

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

    public int PointsFor(EvidenceKind kind) =>
        Evidence.Where(evidence => evidence.Kind == kind).Sum(evidence => evidence.Points);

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

    internal Candidate With(IEnumerable<Evidence> more) => this with { Evidence = [.. Evidence, .. more] };

    private Evidence? Find(EvidenceKind kind) => Evidence.FirstOrDefault(evidence => evidence.Kind == kind);

    private bool Has(Force force) => Evidence.Any(evidence => evidence.Force == force);
}
