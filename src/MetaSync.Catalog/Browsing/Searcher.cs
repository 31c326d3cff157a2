using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Browsing;

/// <param name="Number">With one, issues are sought; without, series.</param>
/// <param name="Year">A series' first year, or an issue's cover year.</param>
public sealed record Search(
    SeriesTitle Title,
    IssueNumber? Number = null,
    int? Year = null,
    bool ReadsAllPages = false
);

/// <summary>A series, or one of its issues.</summary>
public sealed record RecordRow(SourceSeries Series, SourceIssue? Issue);

/// <param name="Left">The rows on pages that were not read.</param>
public sealed record SearchResult(IReadOnlyList<RecordRow> Rows, int Left);

/// <summary>Searches several sources at once, or the records that the catalog holds of them.</summary>
public sealed class Searcher(CatalogStore store, IReadOnlyList<SourceSession> sessions)
{
    /// <summary>Whose sources a search asks unless told: those of the library's roots, or else the first.</summary>
    public static IReadOnlyList<LibraryKind> KindsToAsk(CatalogStore store, Func<LibraryKind, bool> hasSources) =>
        new RootList(store).Kinds().Where(hasSources).ToList() is [_, ..] kinds
            ? kinds
            : [Enum.GetValues<LibraryKind>().FirstOrDefault(hasSources)];

    /// <summary>The series of a title, as answers to a doubtful run.</summary>
    public static async Task<IReadOnlyList<RunOption>> OptionsAsync(
        CatalogStore store,
        SourceSet sources,
        DoubtfulRun run,
        SeriesTitle title,
        CancellationToken token
    )
    {
        var found = await new Searcher(store, sources.For(run.Books[0].Kind)).SearchAsync(new(title), token);
        List<long> books = [.. run.Books.Select(book => book.Id)];
        return [.. found.Rows.Select(row => new RunOption(row.Series.Id, $"{row.Series}", books, []))];
    }

    /// <summary>A source that stops says why in its <see cref="ServiceSession.Stop"/>.</summary>
    public async Task<SearchResult> SearchAsync(Search search, CancellationToken token)
    {
        var bySource = await Task.WhenAll(
            sessions.Select(async session =>
            {
                var pages = new List<Answer>();
                session.Resume();
                await session.AttemptAsync(async () =>
                    pages.AddRange(
                        await session
                            .Source.SearchAsync(search.Title, search.Number, search.Year, token)
                            .Take(search.ReadsAllPages ? int.MaxValue : 1)
                            .ToListAsync(token)
                    )
                );
                var rows = Rows(Answer.Of(pages), search);
                return new SearchResult(
                    rows,
                    pages is [.., { HasMore: true }] ? Math.Max(1, pages[0].Total - rows.Count) : 0
                );
            })
        );
        return new(Ranked(bySource.SelectMany(found => found.Rows), search), bySource.Sum(found => found.Left));
    }

    public SearchResult SearchHeld(Search search, IReadOnlyList<string> sources) =>
        store.Read(catalog =>
        {
            var series = search
                .Title.Words.Aggregate(
                    catalog.SeriesRecords.Where(record => sources.Contains(record.Source)),
                    (records, word) => records.Where(record => record.TitleKey.Contains(word))
                )
                .OrderBy(record => record.TitleKey)
                .Select(record => record.Series)
                .ToList()
                .FindAll(each =>
                    !each.Id.IsProvisional
                    && (search.Number is not null || (search.Year ?? each.YearBegan) == each.YearBegan)
                );
            var ids = search.Number is null ? [] : series.ConvertAll(each => each.Id);
            var issues = catalog
                .IssueRecords.Where(record => ids.Contains(record.SeriesId) && !record.IsGone)
                .Select(record => record.Listed)
                .ToList()
                .FindAll(issue =>
                    issue.Numbers().Contains(search.Number)
                    && (search.Year ?? issue.CoverDate?.Year) == issue.CoverDate?.Year
                );
            return new SearchResult(Ranked(Rows(new(series, issues), search), search), 0);
        });

    private static List<RecordRow> Rows(Answer answer, Search search)
    {
        var issues = answer.Issues.ToLookup(issue => issue.SeriesId);
        return
        [
            .. answer
                .Series.DistinctBy(series => series.Id)
                .SelectMany(
                    series => search.Number is null ? [null] : issues[series.Id].Cast<SourceIssue?>(),
                    (series, issue) => new RecordRow(series, issue)
                ),
        ];
    }

    /// <summary>Some databases sort by name alone, so the very title may come anywhere.</summary>
    private static List<RecordRow> Ranked(IEnumerable<RecordRow> rows, Search search) =>
        [.. rows.OrderBy(row => SeriesTitle.From(row.Series.Name) != search.Title)];
}
