using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Manga;

/// <summary>
/// The requests that settle some titles in a manga database: their ids together, then one search for each title that
/// is left, and other spellings only where that finds nothing.
/// </summary>
/// <param name="search">The pages of series that some words find, of which only the first is read.</param>
internal sealed class MangaPlan(
    IMetadataSource source,
    Func<string, IAsyncEnumerable<Answer>> search,
    CancellationToken token
)
{
    /// <summary>A title that more series bear is left to the user, whatever their details.</summary>
    private const int MostNamesakes = 8;

    public bool ListsColoredEditions { get; init; }

    public async Task RunAsync(IReadOnlyList<Investigation> titles)
    {
        await FindAsync([.. titles.SelectMany(UnknownIds, (title, id) => (title, id))]);
        foreach (var title in titles)
        {
            await SearchAsync(title);
        }
    }

    /// <summary>
    /// An id that goes with a merely like title is no reason to stop: a series may have the very title.
    /// </summary>
    private static bool IsSettled(Verdict verdict) =>
        verdict is { IsProven: true, Accepted: { } accepted }
        && (verdict.Book.Choices.Series is not null || accepted.PointsFor(EvidenceKind.Title) >= Candidate.Strong);

    private IEnumerable<ExternalId> UnknownIds(Investigation title) =>
        title
            .Verdicts.Select(verdict => verdict.Book)
            .SelectMany(book =>
                book.Choices.Series is { } chosen ? [chosen] : book.Ids.Concat(book.Choices.SeriesOfTitle)
            )
            .Distinct()
            .Where(id => source.Knows(id) && title.Known.FindSeries(id) is null);

    /// <summary>Each id's answer is held apart, since the next run may pool the ids differently.</summary>
    private async Task FindAsync(List<(Investigation Title, ExternalId Id)> wanted)
    {
        var askers = wanted
            .Where(each => each.Title.Recall(Question(each.Id)) is null)
            .ToLookup(each => each.Id, each => each.Title);
        foreach (var batch in askers.Select(asked => asked.Key).Chunk(source.Traits.IdsAtOnce))
        {
            var found = (await source.FindAsync(batch, token)).Series;
            foreach (var (id, title) in batch.SelectMany(id => askers[id], (id, title) => (id, title)))
            {
                title.Learn(
                    Question(id),
                    new([.. found.Where(series => series.Id == id || series.Links.Contains(id))], [])
                );
            }
        }
    }

    /// <summary>A series that the catalog holds is searched for too, since its namesakes may not be held.</summary>
    private async Task SearchAsync(Investigation title)
    {
        List<BookClues> open =
        [
            .. title.Verdicts.Where(verdict => !IsSettled(verdict)).Select(verdict => verdict.Book),
        ];
        var wanted = new MangaSearch(open);
        var rows = new List<SourceSeries>();
        foreach (var text in wanted.Texts.TakeWhile(_ => !wanted.IsAnsweredBy(rows)))
        {
            rows.AddRange(await RowsAsync(title, text, $"for {open[0].Title?.Key}", wanted.Sift));
        }

        foreach (var name in ListsColoredEditions ? wanted.ColoredEditionTexts(rows) : [])
        {
            await RowsAsync(title, name, "in color", found => found.Where(row => MangaFormats.IsColored(row.Format)));
        }

        // A row lacks the authors and the length that may rule it out.
        var partial = rows.Where(series => series.Body is null && wanted.IsTitledAlike(series));
        await FindAsync([.. partial.Select(series => (title, series.Id)).Distinct().Take(MostNamesakes)]);
    }

    /// <summary>Only some rows are held, so the question names the purpose that they were picked for.</summary>
    private async Task<IReadOnlyList<SourceSeries>> RowsAsync(
        Investigation title,
        string text,
        string purpose,
        Func<IEnumerable<SourceSeries>, IEnumerable<SourceSeries>> pick
    )
    {
        var answer = await title.AskAsync($"{source.Name} search {text} {purpose}", async () =>
            new([.. pick((await search(text).FirstOrDefaultAsync(Answer.None, token)).Series)], [])
        );
        return answer.Series;
    }

    private string Question(ExternalId id) => $"{source.Name} id {id}";
}
