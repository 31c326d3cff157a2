namespace MetaSync.Core.Matching.Books;

/// <summary>How one reading of a file compares with a record.</summary>
/// <param name="SharedAuthors">Those of the record whom the file names too.</param>
/// <param name="BothHaveAuthors">False where either names none, so that having none in common says nothing.</param>
internal sealed record Likeness(TitleAgreement Title, IReadOnlyList<string> SharedAuthors, bool BothHaveAuthors)
{
    public Evidence OfTitle =>
        Title switch
        {
            TitleAgreement.Same => new(EvidenceKind.Title, 45, "same title"),
            TitleAgreement.RecordHasMore => new(EvidenceKind.Title, 30, "same title, but for the record's subtitle"),
            TitleAgreement.FileHasMore => new(
                EvidenceKind.Title,
                25,
                "the file's title has more to it",
                Force.NeedsProof
            ),
            TitleAgreement.Loose => new(EvidenceKind.Title, 15, "a similar title", Force.NeedsProof),
            _ => new(EvidenceKind.Title, -45, "another title", Force.Veto),
        };

    public Evidence OfAuthors =>
        SharedAuthors switch
        {
            [var one] => new(EvidenceKind.Creator, 45, $"by {one}"),
            [_, ..] => new(EvidenceKind.Creator, 60, $"by {string.Join(" and ", SharedAuthors)}"),
            _ when BothHaveAuthors => new(EvidenceKind.Creator, -20, "another author", Force.NeedsProof),
            _ => new(EvidenceKind.Creator, 0, "no author to compare", Force.NeedsProof),
        };

    public int Points => OfTitle.Points + OfAuthors.Points;
}
