using MetaSync.Clients.Metron;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>The three ways to find a title's series, each ending as soon as a cover has proved one.</summary>
internal sealed class TitleSearch(MetronQuestions ask, Investigation investigation)
{
    /// <summary><c>batman</c> alone is four pages of series, or of first issues.</summary>
    private const int MostPages = 5;

    /// <summary>Nearly every series has these numbers, so a probe for one needs the year to fit on a page.</summary>
    private const int LastCrowdedNumber = 3;

    /// <summary>
    /// Every issue of every series with these words. For a rare title that is one page, which does the work of a
    /// probe and a list together, and proves it if the series is absent.
    /// </summary>
    /// <returns>False if there were too many to read.</returns>
    public async Task<bool> EverythingAsync(string words)
    {
        var filter = new IssueFilter { SeriesWords = words };
        List<Answer> pages = [await ask.IssuesAsync(filter)];
        if (pages[0] is { HasMore: true, Total: <= 2 * MetronClient.PageSize })
        {
            pages.Add(await ask.IssuesAsync(filter, 2));
        }

        var issues = pages.SelectMany(page => page.Issues).DistinctBy(issue => issue.Id).ToList();
        if (issues.Count < pages[0].Total)
        {
            return false;
        }

        foreach (var issue in issues)
        {
            investigation.Known.LearnListed(investigation.Known.FindIssue(issue.Id)?.SeriesId ?? issue.SeriesId);
        }

        return true;
    }

    /// <summary>
    /// One book's number in every series with these words: all the candidates, each with a date and a cover.
    /// </summary>
    public async Task ProbeAsync(string words, BookClues book)
    {
        var number = book.Number is { IsRange: false } own ? own : IssueNumber.Of(1);
        var filter = new IssueFilter { SeriesWords = words, Number = MetronQuestions.Spell(number) };
        var narrowed = Narrowed(filter, book).ToList();
        if (number.Position <= LastCrowdedNumber && narrowed.Count > 0 && book.Covers.Count > 0)
        {
            await ask.IssuesAsync(narrowed[0]);
        }

        if (IsProven(book) || !(await ask.IssuesAsync(filter)).HasMore)
        {
            return;
        }

        foreach (var each in narrowed.DefaultIfEmpty(filter).TakeWhile(_ => !IsProven(book)))
        {
            await ReadPagesAsync(page => ask.IssuesAsync(each, page), () => IsProven(book));
        }
    }

    /// <summary>The series with these words, whatever issues they have.</summary>
    /// <returns>False if there were too many to read.</returns>
    public Task<bool> SeriesAsync(string words) =>
        ReadPagesAsync(page => ask.SeriesAsync(new() { Words = words }, page), () => false);

    /// <summary>A cover date may be in the year after the sale, and a first year may be one off.</summary>
    private static IEnumerable<IssueFilter> Narrowed(IssueFilter filter, BookClues book)
    {
        var began = book.SeriesYear ?? book.FolderYear;
        if (book.Year is { } year)
        {
            yield return filter with
            {
                CoverYear = year,
            };
            yield return filter with
            {
                CoverYear = year + 1,
            };
        }

        if ((began ?? book.Year) is { } first)
        {
            yield return filter with
            {
                SeriesYearBegan = first,
            };
        }

        if (book.Year is null && began is not null)
        {
            yield return filter with
            {
                SeriesYearBegan = began + 1,
            };
            yield return filter with
            {
                SeriesYearBegan = began - 1,
            };
        }
    }

    private static async Task<bool> ReadPagesAsync(Func<int, Task<Answer>> read, Func<bool> isEnough)
    {
        var answer = await read(1);
        var isReadable = answer.Total <= MostPages * MetronClient.PageSize;
        for (var page = 2; page <= MostPages && answer.HasMore && isReadable && !isEnough(); page++)
        {
            answer = await read(page);
        }

        return !answer.HasMore;
    }

    private bool IsProven(BookClues book) =>
        investigation.VerdictsIn(book.Folder).Any(verdict => verdict.Book.BookId == book.BookId && verdict.IsProven);
}
