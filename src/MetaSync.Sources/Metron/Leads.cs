using MetaSync.Core.Matching;
using MetaSync.Core.Sources;

namespace MetaSync.Sources.Metron;

/// <summary>Lists the series that some book points to, so that its siblings can be assigned without asking.</summary>
internal sealed class Leads(Investigation investigation, SeriesLister lister)
{
    private readonly HashSet<(string Folder, string Series)> _followed = [];

    public async Task FollowAsync()
    {
        while (
            All().FirstOrDefault(lead => _followed.Add((lead.Book.Folder, $"{lead.Series.Id}")))
                is ({ } book, { } series)
        )
        {
            await FollowAsync(series, book);
        }
    }

    /// <summary>Books in other folders count too: some people keep a folder for each year, or for each book.</summary>
    public Task FollowAsync(SourceSeries series, BookClues pointer) =>
        lister.CoverAsync(
            series,
            [
                .. investigation
                    .Verdicts.Where(verdict => !verdict.IsProven)
                    .Select(verdict => verdict.Book)
                    .Where(book =>
                        book.Choices.Series is { } chosen
                            ? chosen == series.Id
                            : (book.Title ?? pointer.Title) == pointer.Title
                                && (book.Title ?? (object?)book.Number) is not null
                                && !(book.Year < series.YearBegan - 1)
                                && !(Math.Abs((book.SeriesYear - series.YearBegan) ?? 0) > 1)
                    ),
            ]
        );

    private IEnumerable<(BookClues Book, SourceSeries Series)> All() =>
        investigation.Verdicts.SelectMany(PointedTo, (verdict, series) => (verdict.Book, series));

    private IEnumerable<SourceSeries> PointedTo(Verdict verdict)
    {
        var (book, known) = (verdict.Book, investigation.Known);
        var named = book
            .Ids.Select(known.FindSeries)
            .Where(series => book.IsNameless || known.TitledLike(book).Contains(series));
        SourceSeries?[] chosen = [known.FindSeries(book.Choices.Series ?? book.Choices.SeriesOfFolder)];
        var likely =
            verdict.Status is BookStatus.Matched || verdict.Candidates.Count == 1
                ? verdict.Candidates.Take(1)
                : verdict.Candidates.Where(candidate => candidate.IsProven).Take(1);
        return chosen.Concat(named).Concat(likely.Select(candidate => candidate.Series)).OfType<SourceSeries>();
    }
}
