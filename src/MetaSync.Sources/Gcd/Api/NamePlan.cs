using MetaSync.Clients.Gcd;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>Finds books by their names: usually one search for a run.</summary>
internal sealed class NamePlan(Investigation investigation, GcdQuestions ask, Contenders contenders)
{
    /// <summary>A search is ordered by name, so it must be read whole. One longer than this is narrowed.</summary>
    private const int LongestSearch = 4 * GcdClient.PageSize;
    private const int MostIdleProbes = 2;
    private const int IssuesAYear = 12;

    /// <summary>The least that a year which fits exactly adds to a score.</summary>
    private const int ExactYear = 20;

    public async Task RunAsync()
    {
        var runs = investigation
            .Verdicts.Select(verdict => verdict.Book)
            .Where(book => book.Title is not null && book.Choices.Series is null)
            .GroupBy(book => (book.Folder, book.SeriesYear, book.FolderYear), book => book.BookId)
            .OrderByDescending(run => run.Count())
            .Select(run => run.ToHashSet());
        foreach (var run in runs.ToList())
        {
            if (Of(run).FirstOrDefault(verdict => !verdict.IsProven)?.Book is not { } book)
            {
                continue;
            }

            foreach (var text in Spellings(book))
            {
                await SearchAsync(run, text, book.SeriesYear ?? book.FolderYear);
                if (investigation.Known.TitledLike(book).Any())
                {
                    break;
                }
            }
        }
    }

    /// <summary>The title as it stands; then as the other readings have it; then loosely.</summary>
    private static IEnumerable<string> Spellings(BookClues book)
    {
        var attempts = SearchText.Attempts(book.Title!).ToList();
        var others = book
            .Readings.Where(reading => reading is { IsGuess: false, Title: not null })
            .Select(reading => SearchText.Of(reading.Title!))
            .Where(other => !other.Contains(attempts[0], StringComparison.Ordinal));
        return attempts.Take(1).Concat(others.Take(1)).Union(attempts);
    }

    private async Task SearchAsync(HashSet<long> run, string text, int? began)
    {
        if (began is not null)
        {
            await ReadAllAsync(text, began);
            if (!Doubtful(run).Any())
            {
                return;
            }
        }

        if ((await ask.SeriesAsync(text, null, 1)).Total <= LongestSearch)
        {
            await ReadAllAsync(text, null);
            return;
        }

        await ProbeAsync(run, text);
        foreach (var year in began is null ? [] : new[] { began - 1, began + 1 })
        {
            if (Doubtful(run).Any(verdict => verdict.Status is not BookStatus.Series))
            {
                await ReadAllAsync(text, year);
            }
        }

        await contenders.WeighAsync();
    }

    /// <summary>A common title is narrowed to the series that have one book's number in its year.</summary>
    private async Task ProbeAsync(HashSet<long> run, string text)
    {
        var (probed, idle) = (new HashSet<long>(), 0);
        while (idle < MostIdleProbes && NextToProbe(run, probed) is { Number.Whole: { } number, Year: { } year } book)
        {
            var before = Doubtful(run).Count();
            await PagesAsync(page => ask.ProbeAsync(text, number, year, page));
            foreach (var series in investigation.Known.TitledLike(book).Where(series => series.Body is null).ToList())
            {
                await ask.DescribeAsync(series.Id);
            }

            // A probe misses an undated issue and one numbered "34 (800)", whose series began about then.
            await ReadAllAsync(text, year - (Math.Max(0, number - 1) / IssuesAYear));
            idle = Doubtful(run).Count() < before ? 0 : idle + 1;
        }
    }

    /// <summary>A run is probed at least once, since a translation may suit it as well as what is held.</summary>
    private BookClues? NextToProbe(HashSet<long> run, HashSet<long> probed) =>
        (probed.Count == 0 ? Of(run).Where(verdict => !verdict.IsProven).OrderBy(IsSettled) : Doubtful(run))
            .Select(verdict => verdict.Book)
            .Where(book => book is { Number.Whole: not null, Year: not null })
            .FirstOrDefault(book => probed.Add(book.BookId));

    private async Task ReadAllAsync(string text, int? year)
    {
        await PagesAsync(page => ask.SeriesAsync(text, year, page));
        await contenders.WeighAsync();
    }

    private static async Task PagesAsync(Func<int, Task<Answer>> askFor)
    {
        var page = 1;
        while (await askFor(page) is { HasMore: true } answer && page * GcdClient.PageSize < answer.Total)
        {
            page++;
        }
    }

    /// <summary>A year that is only near may be exact for a series that has not been found yet.</summary>
    private static bool IsSettled(Verdict verdict) =>
        verdict.IsProven
        || (
            verdict is { Status: BookStatus.Matched, Accepted: { } match }
            && match.PointsFor(verdict.Book.Year is null ? EvidenceKind.SeriesYear : EvidenceKind.Year) >= ExactYear
        );

    private IEnumerable<Verdict> Doubtful(HashSet<long> run) => Of(run).Where(verdict => !IsSettled(verdict));

    private IEnumerable<Verdict> Of(HashSet<long> run) =>
        investigation.Verdicts.Where(verdict => run.Contains(verdict.Book.BookId));
}
