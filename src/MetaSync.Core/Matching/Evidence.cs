namespace MetaSync.Core.Matching;

public enum EvidenceKind
{
    Decision,
    Id,
    Title,
    Number,
    Year,
    SeriesYear,
    Volume,
    Format,
    Publisher,
    Language,
    Cover,
    Siblings,
    Creator,
}

public enum Force
{
    /// <summary>It counts for its points and no more.</summary>
    Ordinary,

    /// <summary>It is more than a likeness of names: a cover, an id or a person's word.</summary>
    Proof,

    /// <summary>It stands in for proof, but only once the source has been asked for other candidates.</summary>
    Presumption,

    /// <summary>The match is automatic only if some other evidence is proof.</summary>
    NeedsProof,

    /// <summary>The match is never automatic.</summary>
    Veto,
}

/// <summary>One named reason for or against a candidate, in words that can be shown.</summary>
public sealed record Evidence(EvidenceKind Kind, int Points, string Text, Force Force = Force.Ordinary)
{
    public static Evidence ChosenIssue { get; } = new(EvidenceKind.Decision, 100, "you chose this issue", Force.Proof);

    internal static Evidence ChosenSeries { get; } = ChosenIssue with { Text = "you chose this series" };

    internal static Evidence ChosenForSiblings { get; } =
        new(EvidenceKind.Decision, 45, "you chose this series for its siblings");
}
