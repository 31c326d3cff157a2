using MetaSync.Clients.Metron;
using MetaSync.Core.Lists;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using ReadingList = MetaSync.Core.Lists.ReadingList;

namespace MetaSync.Sources.Metron;

/// <summary>Metron as a source of metadata.</summary>
public sealed class MetronGateway(MetronClient client) : IIssueSource, IListSource
{
    public string Name => SourceNames.Metron;

    public SourceTraits Traits { get; } = new(Grain.Issue) { HasCovers = true, StatesLinks = true };

    public bool Knows(ExternalId id) => MetronLookup.Knows(id);

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new MetronPlan(titles.Single(), new(client, titles.Single(), token)).RunAsync();

    public Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        new MetronLookup(client).FindAsync(ids.Single(), token);

    public Task CheckAsync(CancellationToken token) => client.SeriesTypes().PageAsync(1, token).Translated();

    public Task<ReadingList?> FetchListAsync(ListId id, CancellationToken token) =>
        new MetronLists(client).FetchAsync(id, token);

    public Task<IReadOnlyList<(ListId Id, string Name)>> SearchListsAsync(string phrase, CancellationToken token) =>
        new MetronLists(client).SearchAsync(phrase, token);

    public IAsyncEnumerable<Answer> IssuesOfAsync(IReadOnlyList<SourceSeries> series, CancellationToken token) =>
        series.ToAsyncEnumerable().SelectMany(each => IssuesOf(each.Id, modifiedAfter: null, token));

    public IAsyncEnumerable<Answer> SeriesOfAsync(ExternalId publisher, CancellationToken token) =>
        client.Series(new() { PublisherId = publisher.Number() }).Answers(MetronRecords.ToAnswer, token);

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    )
    {
        var words = SearchWords.Of(title);
        return number is null
            ? client.Series(new() { Words = words, YearBegan = year }).Answers(MetronRecords.ToAnswer, token)
            : Issues(
                new()
                {
                    SeriesWords = words,
                    Number = MetronQuestions.Spell(number),
                    CoverYear = year,
                },
                token
            );
    }

    /// <summary>
    /// Two lists of the whole site's edits. Conditional requests would cost one a record, since a 304 is charged.
    /// After a flood of edits it is cheaper to ask series by series.
    /// </summary>
    public IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        CancellationToken token
    )
    {
        List<ExternalId> seriesHeld = [.. held.Select(series => series.Id)];
        var issues = Cheaper(Issues(new() { ModifiedAfter = since }, token), seriesHeld, id =>
            IssuesOf(id, since, token)
        );
        var series = Cheaper(
            client.Series(new() { ModifiedAfter = since }).Answers(MetronRecords.ToAnswer, token),
            seriesHeld,
            Whole
        );
        return issues.Concat(series);

        async IAsyncEnumerable<Answer> Whole(ExternalId id)
        {
            yield return await FindAsync([id], token);
        }
    }

    /// <summary>The first page tells how many more there are, and so which way costs less.</summary>
    private static async IAsyncEnumerable<Answer> Cheaper(
        IAsyncEnumerable<Answer> ofWholeSite,
        List<ExternalId> seriesHeld,
        Func<ExternalId, IAsyncEnumerable<Answer>> ofSeries
    )
    {
        var isFlood = false;
        await foreach (var page in ofWholeSite)
        {
            yield return page;
            isFlood =
                (page.Total - 1) / MetronClient.PageSize > seriesHeld.Count && !seriesHeld.Any(id => id.IsProvisional);
            if (isFlood)
            {
                break;
            }
        }

        await foreach (var page in (isFlood ? seriesHeld : []).ToAsyncEnumerable().SelectMany(ofSeries))
        {
            yield return page;
        }
    }

    private IAsyncEnumerable<Answer> Issues(IssueFilter filter, CancellationToken token) =>
        client.Issues(filter).Answers(page => MetronRecords.ToAnswer(page), token);

    /// <summary>Metron passes over a filter that it does not know, and would then list the whole site.</summary>
    private IAsyncEnumerable<Answer> IssuesOf(
        ExternalId series,
        DateTimeOffset? modifiedAfter,
        CancellationToken token
    ) =>
        client
            .Issues(new() { SeriesId = series.Number(), ModifiedAfter = modifiedAfter })
            .Answers(page => MetronRecords.ToAnswer(page, series), token)
            .Select(page =>
                page.Series.All(listed => listed.Id == series)
                    ? page
                    : throw new SourceException(SourceTrouble.Failed, "Metron sent other records than were asked for.")
            );
}
