using MetaSync.Clients.Metron;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Fetches as little of a series' issue list as will cover some books.</summary>
internal sealed class SeriesLister(MetronQuestions ask, Knowledge known)
{
    private readonly HashSet<(ExternalId Series, int Page)> _pagesRead = [];

    public async Task CoverAsync(SourceSeries series, IReadOnlyList<BookClues> books)
    {
        var wanted = Wanted();
        var leastPages = ((int)Math.Min(wanted.Max(number => number?.Position) ?? 0, 9999) / MetronClient.PageSize) + 1;
        if (leastPages == 1 || wanted.Count > 1)
        {
            await ReadPagesAsync(series, Wanted);
        }

        foreach (var number in Wanted().OfType<IssueNumber>())
        {
            await ask.IssuesOfAsync(series, number);
            known.LearnListed(series.Id, number);
        }

        // Null stands for a book with no number, which needs the whole list.
        List<IssueNumber?> Wanted() =>
            [
                .. books
                    .Select(book => book.Number)
                    .Distinct()
                    .Where(number => !known.Has(series, number) && !known.IsListed(series.Id, number)),
            ];
    }

    /// <summary>Reads the likeliest page next, for as long as pages are cheaper than asking number by number.</summary>
    private async Task ReadPagesAsync(SourceSeries series, Func<List<IssueNumber?>> wanted)
    {
        List<int> unread = [1];
        while (unread.Count > 0 && wanted() is [var first, ..] numbers && (numbers.Count > 1 || unread.Count == 1))
        {
            var page = unread.MinBy(page => Math.Abs(((page - 0.5) * MetronClient.PageSize) - (first?.Position ?? 0)));
            var answer = await ask.IssuesOfAsync(series, null, page);
            _pagesRead.Add((series.Id, page));

            // Rows of other series mean that the filter was ignored, and the other pages are the whole site's.
            if (
                !series.Id.IsProvisional && answer.Series.Any(other => other.Id != series.Id && !other.Id.IsProvisional)
            )
            {
                return;
            }

            var pages = (answer.Total + MetronClient.PageSize - 1) / MetronClient.PageSize;
            unread = [.. Enumerable.Range(1, pages).Where(other => !_pagesRead.Contains((series.Id, other)))];
            if (unread.Count == 0 && (pages <= 1 || known.IssuesOf(series).Count() >= answer.Total))
            {
                known.LearnListed(series.Id);
            }
        }
    }
}
