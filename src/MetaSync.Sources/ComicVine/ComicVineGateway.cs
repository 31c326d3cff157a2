using System.Runtime.CompilerServices;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Comic Vine as a source of metadata. What it calls a volume is a series.</summary>
/// <param name="fetchesCredits">Whether a sync may spend a request a book on what lists leave out.</param>
public sealed class ComicVineGateway(
    ComicVineClient client,
    ICoverFetcher covers,
    TimeProvider clock,
    bool fetchesCredits
) : IIssueSource
{
    /// <summary>Enough titles to fill their pooled pages, and few enough for one hour's searches.</summary>
    private const int TitlesAtOnce = 50;

    /// <summary>A search for a person to read ends here: beyond, the rows share a word at most.</summary>
    private const int MostSearchPages = 5;

    public string Name => SourceNames.ComicVine;

    public SourceTraits Traits { get; } =
        new(Grain.Issue)
        {
            TitlesAtOnce = TitlesAtOnce,
            IdsAtOnce = ComicVineClient.PageSize,
            Details = fetchesCredits ? DetailPolicy.ForCredits : DetailPolicy.Never,
            HasCovers = true,
        };

    public bool Knows(ExternalId id) => ComicVineIds.Owns(id);

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new ComicVinePlan(new(client, token), new(covers, token)).RunAsync(titles);

    public async Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var (ask, byKind) = (new ComicVineRequests(client, token), ids.Where(Knows).ToLookup(id => id.Kind));
        var issues = await ask.IssuesAsync(byKind[IdKind.Issue]);

        // An issue names its volume, but neither the publisher nor the first year.
        var volumes = await ask.VolumesAsync(byKind[IdKind.Series].Union(issues.Series.Select(series => series.Id)));
        List<Answer> answers =
        [
            volumes with
            {
                Gone = [.. volumes.Gone.Intersect(ids)],
            },
            issues with
            {
                Series = [.. issues.Series.IntersectBy(volumes.Gone, series => series.Id)],
            },
        ];
        foreach (var id in byKind.Where(kind => kind.Key is not (IdKind.Issue or IdKind.Series)).SelectMany(all => all))
        {
            answers.Add(await ask.SubjectAsync(id));
        }

        return Answer.Of(answers);
    }

    public Task<Answer> DescribeAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        ids is [{ Kind: IdKind.Issue } issue]
            ? new ComicVineRequests(client, token).DetailsAsync(issue)
            : FindAsync(ids, token);

    public async IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var ask = new ComicVineRequests(client, token);
        await foreach (var page in ask.Search(title).Take(MostSearchPages))
        {
            var worded = page.Series.Where(series => VolumeNames.HasWordsOf(series, title));
            var rows = number is null
                ? new([.. worded.Where(series => year is null || series.YearBegan == year)], [])
                : await NumberedAsync(ask, [.. worded.Where(each => !(each.YearBegan > year + 1))], number, year);
            var hasMore = page.HasMore && VolumeNames.EndsOnWordsOf(page, title);
            yield return rows with
            {
                Total = page.Total,
                HasMore = hasMore,
            };
            if (!hasMore)
            {
                break;
            }
        }
    }

    public IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        CancellationToken token
    ) => new ComicVineChanges(new(client, token), since, clock.GetUtcNow()).Of(held);

    public Task CheckAsync(CancellationToken token) =>
        client.Volumes(new() { Ids = [1] }).PageAfterAsync(0, token).Translated();

    public IAsyncEnumerable<Answer> IssuesOfAsync(IReadOnlyList<SourceSeries> series, CancellationToken token) =>
        series
            .Chunk(IssueFilter.MostVolumes)
            .ToAsyncEnumerable()
            .SelectMany(volumes => new ComicVineRequests(client, token).IssuePages(ComicVineIds.Filter(volumes)));

    public async IAsyncEnumerable<Answer> SeriesOfAsync(
        ExternalId publisher,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var ask = new ComicVineRequests(client, token);
        var ids = await ask.VolumesOfAsync(publisher);
        foreach (var some in ids.Chunk(ComicVineClient.PageSize))
        {
            yield return await ask.VolumesAsync(some) with
            {
                Total = ids.Count,
                HasMore = some[^1] != ids[^1],
            };
        }
    }

    private static async Task<Answer> NumberedAsync(
        ComicVineRequests ask,
        List<SourceSeries> volumes,
        IssueNumber number,
        int? year
    )
    {
        // The filter compares text, and a half is stored in two ways.
        string[] spellings = number.Key is "0.5" ? ["½", "0½"] : [number.Whole?.AsText() ?? number.ToString()];
        var issues = new List<SourceIssue>();
        foreach (var spelling in spellings)
        {
            issues.AddRange((await ask.NumberedAsync(volumes, spelling)).Issues);
        }

        issues.RemoveAll(issue => issue.Number != number || (year is not null && issue.CoverDate?.Year != year));
        return new(volumes.FindAll(series => issues.Exists(issue => issue.SeriesId == series.Id)), issues);
    }
}
