using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>
/// Weighs the series found so far. Each one's own list shows for nothing which of the books it may hold; dates and
/// publishers cost a request, and are asked for only where they can decide or a match needs them.
/// </summary>
internal sealed class Contenders(Investigation investigation, GcdQuestions ask)
{
    private readonly Overviews _overviews = new(ask, investigation.Known);
    private readonly PublisherNames _publishers = new(investigation, ask);

    private Knowledge Known => investigation.Known;

    public async Task WeighAsync()
    {
        var claims = investigation
            .Verdicts.SelectMany(verdict => Lists(verdict).Select(list => (verdict.Book, List: list)))
            .ToList();
        Known.Learn(
            [],
            claims.SelectMany(claim =>
                claim.List.Like(claim.Book).Select(issue => ApiAnswers.Sketch(issue, claim.List.SeriesId))
            )
        );

        // If only some of a book's contenders were dated, those would win for no other reason.
        var dated = claims.Where(claim => claim.Book.Year is not null && !IsOutranked(claim.Book, claim.List, claims));
        foreach (var (book, list) in dated)
        {
            foreach (var issue in list.Like(book))
            {
                await _overviews.FetchAsync(list, issue);
            }
        }

        foreach (var (book, list) in claims.Where(claim => !claim.List.Like(claim.Book).Any()))
        {
            NoteAbsence(book, list);
        }

        await DateHomesAsync(claims.FindAll(claim => claim.Book.Year is not null));
        do
        {
            await ConfirmMatchesAsync();
        } while (await _publishers.LearnAsync());
    }

    /// <summary>The series that the book is said to be of, and those of its title that its year allows.</summary>
    private IEnumerable<IssueList> Lists(Verdict verdict)
    {
        var book = verdict.Book;
        var titled = Known.TitledLike(book).Select(series => series.Id).ToHashSet();
        var named = GcdIds
            .SeriesNamedBy(book)
            .Concat(
                investigation.Verdicts.Where(other => other.IsProven).Select(other => other.Candidates[0].Series.Id)
            )
            .ToHashSet();
        return verdict.IsProven && !IsSketch(verdict)
            ? []
            : ask.Lists.Where(list =>
                book.Choices.Series is { } chosen
                    ? list.SeriesId == chosen
                    : (named.Contains(list.SeriesId) || titled.Contains(list.SeriesId)) && list.Lifetime.MayHold(book)
            );
    }

    private static bool IsSketch(Verdict verdict) => verdict.Accepted?.Issue is { Metadata: null, Details: null };

    /// <summary>A series in another language cannot win while one in the book's own has the issue.</summary>
    private bool IsOutranked(BookClues book, IssueList list, List<(BookClues Book, IssueList List)> claims) =>
        (book.Language ?? book.UsualLanguage) is { } language
        && (LanguageOf(list) ?? language) != language
        && claims.Exists(other =>
            other.Book.BookId == book.BookId && LanguageOf(other.List) == language && other.List.Like(book).Any()
        );

    private string? LanguageOf(IssueList list) => Known.FindSeries(list.SeriesId)?.Language;

    /// <summary>Whether the book follows on from the series is judged by the issues on either side of it.</summary>
    private void NoteAbsence(BookClues book, IssueList list)
    {
        if (book.Number is { } number)
        {
            Descriptor?[] around = [list.Before(number), list.Issues.LastOrDefault()];
            Known.Learn([], around.OfType<Descriptor>().Select(issue => ApiAnswers.Sketch(issue, list.SeriesId)));
            Known.LearnListed(list.SeriesId, number);
        }
    }

    /// <summary>A book that its siblings' series lacks follows on from it only if the years do too.</summary>
    private async Task DateHomesAsync(List<(BookClues Book, IssueList List)> claims)
    {
        var homes = investigation.Verdicts.Select(verdict => verdict.Accepted?.Series.Id).ToHashSet();
        foreach (var ofBook in claims.GroupBy(claim => claim.Book.BookId))
        {
            foreach (
                var (book, list) in ofBook.Where(claim => ofBook.Count() == 1 || homes.Contains(claim.List.SeriesId))
            )
            {
                if (book.Number is { } number && !list.Like(book).Any() && list.Before(number) is { } before)
                {
                    await _overviews.FetchAsync(list, before);
                }
            }
        }
    }

    /// <summary>No match rests on a descriptor. A book with no number needs its series' count, too.</summary>
    private async Task ConfirmMatchesAsync()
    {
        while (investigation.Verdicts.SelectMany(Unconfirmed).ToList() is [_, ..] open)
        {
            foreach (var (list, issue) in open)
            {
                await _overviews.FetchAsync(list, issue);
            }
        }
    }

    private IEnumerable<(IssueList, Descriptor)> Unconfirmed(Verdict verdict) =>
        from candidate in verdict.Book.Number is null ? verdict.Candidates : verdict.Candidates.Take(1)
        where (verdict.Accepted is not null || verdict.Book.Number is null) && candidate.Issue?.Details is null
        from list in ask.Lists.Where(each => each.SeriesId == candidate.Series.Id)
        let issue = candidate.Issue is { } found
            ? list.Issues.Find(each => each.IssueId == found.Id.Number())
            : list.Before(verdict.Book.Number ?? IssueNumber.Of(1))
        where issue is not null && !_overviews.HasSettled(issue)
        select (list, issue);
}
