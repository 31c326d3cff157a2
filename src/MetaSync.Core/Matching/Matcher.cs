using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>
/// Decides what each book of one title is. A match is automatic only when it is strong and clear of the runner-up;
/// a wrong match is worse than none.
/// </summary>
internal static class Matcher
{
    private const int CandidatesKept = 5;

    /// <summary>A cover and a number, with no help from the title.</summary>
    private const int Anchoring = 65;

    /// <param name="siblings">The books of one folder. Those that are not due are only witnesses.</param>
    public static IReadOnlyList<Verdict> Decide(List<BookClues> siblings, Knowledge known, bool coversAreTrusted) =>
        siblings.Exists(book => book.IsDue)
            ? [.. DecideFolder(siblings, known, coversAreTrusted).Where(verdict => verdict.Book.IsDue)]
            : [];

    private static IEnumerable<Verdict> DecideFolder(List<BookClues> books, Knowledge known, bool coversAreTrusted)
    {
        var traits = new SiblingTraits(books);
        var claims = books.SelectMany(book => Claims(book, OwnCandidates(book, known, traits), known)).ToList();
        var homeless =
            books.Count
            - claims
                .Where(claim => claim.Candidate.Score >= Candidate.Plausible)
                .DistinctBy(claim => claim.Book.BookId)
                .Count();
        var siblings = claims
            .Where(claim => claim.Candidate.PointsFor(EvidenceKind.Number) >= 0)
            .GroupBy(claim => claim.Candidate.Series.Id)
            .ToDictionary(
                series => series.Key,
                series => new SiblingEvidence([.. series], homeless, coversAreTrusted, known.HasCovers)
            );
        var candidates = claims.ToLookup(
            claim => claim.Book.BookId,
            claim =>
                siblings.GetValueOrDefault(claim.Candidate.Series.Id)?.For(claim) is { } evidence
                && !IsUncheckable(evidence, claim, known)
                    ? claim.Candidate.With([evidence])
                    : claim.Candidate
        );

        var verdicts = books.ConvertAll(book => Judge(book, candidates[book.BookId]));
        var homes = new HomeSeries(verdicts, known);
        return verdicts
            .Select(verdict => verdict.Status is BookStatus.Matched ? verdict : Place(verdict, homes, verdicts, known))
            .Select(verdict => verdict with { Remarks = [.. Remarks(verdict, known)] });
    }

    /// <summary>
    /// A presumption stands because a rival's cover would overturn it, which takes a database that has covers.
    /// </summary>
    private static bool IsUncheckable(Evidence evidence, Claim claim, Knowledge known) =>
        evidence.Force is Force.Presumption && claim.HasRival && !known.HasCovers;

    private static List<Candidate> OwnCandidates(BookClues book, Knowledge known, SiblingTraits traits) =>
        book.Choices.Issue is { } chosen && known.FindIssue(chosen) is { } issue
            ? [new(known.SeriesOf(issue), issue, [Evidence.ChosenIssue])]
            : new CandidateFinder(book, known, traits).Find();

    private static IEnumerable<Claim> Claims(BookClues book, List<Candidate> candidates, Knowledge known)
    {
        var ranked = Ranked(WithCoverElsewhere(candidates));
        var anchor = Candidate.Winner(ranked, Anchoring) is { IsProven: true } best ? best : null;
        var titled = ranked.FindAll(candidate => candidate.PointsFor(EvidenceKind.Title) >= NameEvidence.SameTitle);
        return ranked.Select(candidate => new Claim(
            book,
            candidate,
            IsAnchor: candidate == anchor,
            IsFree: anchor is null
                && candidate.PointsFor(EvidenceKind.Format) >= 0
                && !titled.Exists(rival => rival.Score - candidate.Score > Candidate.Margin),
            Place: known.PlaceOf(candidate.Issue!),
            HasRival: titled.Exists(rival => rival != candidate && candidate.Score - rival.Score < Candidate.Margin)
        ));
    }

    /// <summary>An unlike cover is no variant where it is the very cover of that number in another volume.</summary>
    private static IEnumerable<Candidate> WithCoverElsewhere(List<Candidate> candidates) =>
        candidates.Find(each =>
            each is { IsProven: true, IsAdmissible: true, CoverAgrees: true, Score: >= Candidate.Strong }
        )
            is { } pictured
            ? candidates.Select(each =>
                each.CoverAgrees is false
                    ? each.With([new(EvidenceKind.Siblings, -30, $"its cover is that of {pictured}", Force.Veto)])
                    : each
            )
            : candidates;

    private static Verdict Judge(BookClues book, IEnumerable<Candidate> candidates)
    {
        var ranked = Ranked(candidates.Where(IsWorthShowing));

        // Having undone one match of this book, the user is asked about the next.
        var mayMatch = book.Choices.Rejected.Count == 0 || book.Choices.Series is not null;
        var status =
            mayMatch && Candidate.Winner(ranked) is not null ? BookStatus.Matched
            : ranked.Count > 0 ? BookStatus.Review
            : BookStatus.Unmatched;
        return new(book, status, [.. ranked.Take(CandidatesKept)]);
    }

    private static bool IsWorthShowing(Candidate candidate) =>
        ((candidate.IsProven || candidate.IsPresumed) && candidate.Score > 0)
        || candidate.PointsFor(EvidenceKind.Title) switch
        {
            >= NameEvidence.SameTitle => candidate.Score
                >= Candidate.Plausible - (candidate.PointsFor(EvidenceKind.Number) == 0 ? 20 : 0),
            > 0 => candidate.Score >= Candidate.Plausible + 10,
            _ => false,
        };

    /// <summary>
    /// A book that is no listed issue may still have a series; or its siblings' candidates are its own.
    /// </summary>
    private static Verdict Place(Verdict verdict, HomeSeries homes, List<Verdict> siblings, Knowledge known)
    {
        var book = verdict.Book;
        var hasContender = verdict.Candidates.Any(candidate => candidate.IsProven || candidate.Score >= Anchoring);
        if (!hasContender && homes.Find(book) is { } home)
        {
            return new(book, BookStatus.Series, [home]);
        }

        if (verdict.Status is BookStatus.Review || book.Title is null || book.Choices.Rejected.Count > 0)
        {
            return verdict;
        }

        List<Candidate> borrowed =
        [
            .. siblings
                .Where(sibling => sibling.Status is BookStatus.Review && sibling.Book.MayShareSeriesWith(book))
                .SelectMany(sibling => sibling.Candidates, (_, candidate) => candidate.Series)
                .Concat(book.Number is null or { IsRange: true } ? known.TitledLike(book) : [])
                .DistinctBy(series => series.Id)
                .Where(series => !known.Has(series, book.Number) && !(book.Year < series.YearBegan - 1))
                .Take(CandidatesKept)
                .Select(series => new Candidate(series, null, [new(EvidenceKind.Title, 0, "a series of this title")])),
        ];
        return borrowed.Count > 0 ? new(book, BookStatus.Review, borrowed) : verdict;
    }

    private static IEnumerable<string> Remarks(Verdict verdict, Knowledge known)
    {
        var accepted = verdict.Accepted?.Issue;
        var others = verdict.Book.Ids.Where(id =>
            id.Kind is IdKind.Issue && id != accepted?.Id && accepted?.Links.Contains(id) is not true
        );
        foreach (var id in others)
        {
            if (known.FindIssue(id) is { } named && named.Id != accepted?.Id && !Considers(named))
            {
                yield return $"its id {id} names {known.SeriesOf(named)} #{named.Number}, so the id was not used";
            }
            else if (id.Source == accepted?.Id.Source)
            {
                yield return $"its id {id} is not this issue's, so the id was not used";
            }
        }

        bool Considers(SourceIssue issue) =>
            accepted is null
            && verdict.Candidates.Any(candidate =>
                candidate.Issue == issue && candidate.PointsFor(EvidenceKind.Id) > 0
            );
    }

    private static List<Candidate> Ranked(IEnumerable<Candidate> candidates) =>
        [.. candidates.OrderByDescending(candidate => candidate.Score)];
}
