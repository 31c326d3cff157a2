namespace MetaSync.Core.Matching.Books;

/// <summary>
/// Decides which edition of which work each book is. An ISBN settles the edition, and title and author the work. A
/// book whose work is certain, but not its edition, is <see cref="BookStatus.Series"/>.
/// </summary>
internal static class EditionMatcher
{
    private const int CandidatesKept = 5;

    public static IReadOnlyList<Verdict> Decide(IReadOnlyList<BookClues> books, Knowledge known)
    {
        var works = new TitledWorks(known);
        return [.. books.Where(book => book.IsDue).Select(book => Decide(new EditionClues(book), works, known))];
    }

    private static Verdict Decide(EditionClues file, TitledWorks works, Knowledge known)
    {
        var (book, choices) = (file.Book, file.Book.Choices);
        if (choices.Issue is { } chosen && known.FindIssue(chosen) is { } edition)
        {
            return new(book, BookStatus.Matched, [new(known.SeriesOf(edition), edition, [Evidence.ChosenIssue])]);
        }

        var ids = StatedIds.Of(file, known).Where(each => !IsRejected(each.Candidate, choices)).ToList();
        var stated = ids.ConvertAll(each => each.Candidate);
        var verdict = known.FindSeries(choices.Series) is { } work
            ? Within(new(work, null, [Evidence.ChosenSeries]), file, stated, known)
            : Judge(file, stated, [.. works.For(file).Where(each => !IsRejected(each, choices))], known);
        var remarks = ids.Where(each => IsPassedOver(each.Candidate, verdict))
            .Select(each => $"its id {each.Id} names {StatedIds.TitleOf(each.Candidate)}, so the id was not used");
        return verdict with { Remarks = [.. remarks] };
    }

    private static Verdict Judge(EditionClues file, List<Candidate> stated, List<Candidate> titled, Knowledge known)
    {
        var byTitle = Candidate.Winner(titled);
        var believed = stated.FindAll(each => each.IsAdmissible && (each.IsProven || !IsSequel(each, byTitle)));

        // A file may have its e-book's ISBN and its hardback's. With no title to check, it may have those of two books.
        var areOneBook =
            file.Readings.Count > 0 || believed.DistinctBy(each => BookTitle.From(StatedIds.TitleOf(each))).Count() < 2;
        var best = believed.OrderByDescending(each => (each.IsProven, each.Issue is not null)).FirstOrDefault()
            ?? byTitle;

        // Having undone one match of this book, the user is asked about the next.
        if (best is not null && areOneBook && file.Book.Choices.Rejected.Count == 0)
        {
            return best.Issue is null ? Within(best, file, [], known) : new(file.Book, BookStatus.Matched, [best]);
        }

        var shown = stated
            .Concat(titled)
            .DistinctBy(each => each.Issue?.Id ?? each.Series.Id)
            .OrderByDescending(each => each.Score)
            .Take(CandidatesKept)
            .ToList();
        return new(file.Book, shown is [] ? BookStatus.Unmatched : BookStatus.Review, shown);
    }

    /// <summary>The id's title is only near the file's, and another work has the very title.</summary>
    private static bool IsSequel(Candidate stated, Candidate? byTitle) =>
        byTitle is not null && byTitle.Series.Id != stated.Series.Id;

    private static Verdict Within(Candidate work, EditionClues file, List<Candidate> stated, Knowledge known) =>
        (
            stated.Find(each => each.Issue?.SeriesId == work.Series.Id && each.IsAdmissible)
            ?? Printings.SingleOut(work, file, known)
        )
            is { } edition
            ? new(file.Book, BookStatus.Matched, [edition])
            : new(file.Book, BookStatus.Series, [work]);

    private static bool IsPassedOver(Candidate stated, Verdict verdict) =>
        !stated.IsAdmissible
        || (stated.IsPresumed && IsSequel(stated, verdict.Accepted) && verdict.Accepted?.Issue is null);

    private static bool IsRejected(Candidate candidate, UserChoices choices) =>
        choices.Rejected.Any(id => id == candidate.Issue?.Id || id == candidate.Series.Id);
}
