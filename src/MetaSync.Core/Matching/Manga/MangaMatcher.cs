using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Manga;

/// <summary>
/// Decides which series each book of one title is of, in a database that has no record of a volume or chapter. A
/// match is automatic only when it is strong and clear of the runner-up.
/// </summary>
internal static class MangaMatcher
{
    private const int CandidatesKept = 5;

    /// <summary>One stray file among more than this many does not speak for its folder.</summary>
    private const int BooksPerStray = 10;

    /// <summary>The kinds of evidence that tell one work of a title from another.</summary>
    private static readonly EvidenceKind[] Telling =
    [
        EvidenceKind.Id,
        EvidenceKind.Creator,
        EvidenceKind.Year,
        EvidenceKind.SeriesYear,
        EvidenceKind.Number,
    ];

    public static IReadOnlyList<Verdict> Decide(IReadOnlyList<BookClues> books, Knowledge known)
    {
        var entries = MangaEntry.AllOf(known.Series);
        return
        [
            .. books
                .Select(clues => new MangaBook(clues))
                .GroupBy(book => (book.Clues.Folder, book.IsNovel, book.SeriesYear))
                .Where(siblings => siblings.Any(book => book.Clues.IsDue))
                .SelectMany(siblings => DecideSiblings([.. siblings.Select(book => new SeriesFinder(book, entries))])),
        ];
    }

    /// <summary>
    /// What rules a series out for some books casts doubt on it for those beside them that say nothing.
    /// </summary>
    private static IEnumerable<Verdict> DecideSiblings(List<SeriesFinder> siblings)
    {
        var doubted = siblings
            .SelectMany(sibling => sibling.Candidates)
            .Where(IsContradicted)
            .CountBy(candidate => candidate.Series.Id)
            .Where(against => against.Value * BooksPerStray >= siblings.Count)
            .Select(against => against.Key)
            .ToHashSet();
        return siblings
            .Where(sibling => sibling.Book.Clues.IsDue)
            .Select(sibling => Judge(sibling, WithDoubts(sibling.Candidates, doubted)));
    }

    /// <summary>A book that itself speaks for a doubted series, more than for any other, needs no siblings.</summary>
    private static IEnumerable<Candidate> WithDoubts(IReadOnlyList<Candidate> candidates, HashSet<ExternalId> doubted)
    {
        var forOthers = candidates
            .Where(candidate => IsContender(candidate) && !doubted.Contains(candidate.Series.Id))
            .Select(Support)
            .Append(0)
            .Max();
        return candidates.Select(candidate =>
            doubted.Contains(candidate.Series.Id) && !IsContradicted(candidate) && Support(candidate) <= forOthers
                ? candidate.With([new(EvidenceKind.Siblings, -25, "its siblings do not fit it", Force.NeedsProof)])
                : candidate
        );

        static int Support(Candidate candidate) => Telling.Append(EvidenceKind.Decision).Sum(candidate.PointsFor);
    }

    private static bool IsContradicted(Candidate candidate) => Telling.Any(kind => candidate.PointsFor(kind) < 0);

    private static Verdict Judge(SeriesFinder finder, IEnumerable<Candidate> candidates)
    {
        var book = finder.Book.Clues;
        List<Candidate> ranked =
        [
            .. candidates
                .Where(candidate => candidate.Score >= Candidate.Plausible || IsContender(candidate))
                .OrderByDescending(candidate => (IsContender(candidate), candidate.Score))
                .ThenBy(candidate => candidate.Series.Name.Length)
                .ThenBy(candidate => candidate.Series.Id.Value, StringComparer.Ordinal),
        ];

        // Having undone one match of this book, the user is asked about the next.
        var mayMatch = book.Choices.Rejected.Count == 0 || book.Choices.Series is not null;
        var status =
            mayMatch && HasWinner(ranked) ? BookStatus.Matched
            : ranked.Count > 0 ? BookStatus.Review
            : BookStatus.Unmatched;
        var verdict = new Verdict(book, status, [.. ranked.Take(CandidatesKept)]);
        return verdict with { Remarks = [.. finder.Remarks(verdict.Accepted)] };
    }

    /// <summary>A series that bears the title or is named by an id, and is not ruled out by its kind.</summary>
    private static bool IsContender(Candidate candidate) =>
        (candidate.IsProven || candidate.PointsFor(EvidenceKind.Title) >= Candidate.Strong)
        && candidate.Evidence.All(evidence => evidence.Force is not Force.Veto);

    private static bool HasWinner(List<Candidate> ranked) =>
        ranked is [{ IsAdmissible: true, Score: >= Candidate.Strong } best, .. var others]
        && !others.Exists(other =>
            IsContender(other)
            && best.Score - other.Score < Candidate.Margin
            && !MangaEntry.AreOneWork(best.Series, other.Series)
        );
}
