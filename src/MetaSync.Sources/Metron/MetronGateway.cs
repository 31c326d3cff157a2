using System.Runtime.CompilerServices;
using MetaSync.Clients.Metron;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Metron as a source of metadata.</summary>
public sealed class MetronGateway(MetronClient client) : IMetadataSource
{
    public string Name => SourceNames.Metron;

    public Task InvestigateAsync(Investigation investigation, CancellationToken token) =>
        new MetronPlan(investigation, new(client, investigation, token)).RunAsync();

    public Task<Answer> FindAsync(ExternalId id, CancellationToken token) =>
        new MetronLookup(client).FindAsync(id, token);

    /// <summary>Asks for one small list, to learn whether the credentials work.</summary>
    public Task CheckCredentialsAsync(CancellationToken token) => client.SeriesTypes().PageAsync(1, token).Translated();

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    )
    {
        var words = SearchWords.Of(title);
        return number is null
            ? Pages(client.Series(new() { Words = words, YearBegan = year }), MetronRecords.ToAnswer, token)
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
        IReadOnlyCollection<ExternalId> seriesHeld,
        CancellationToken token
    )
    {
        var issues = Cheaper(Issues(new() { ModifiedAfter = since }, token), seriesHeld, id =>
            Issues(new() { ModifiedAfter = since, SeriesId = id.Value.AsInteger() }, token)
        );
        var series = Cheaper(
            Pages(client.Series(new() { ModifiedAfter = since }), MetronRecords.ToAnswer, token),
            seriesHeld,
            Whole
        );
        return issues.Concat(series);

        async IAsyncEnumerable<Answer> Whole(ExternalId id)
        {
            yield return await FindAsync(id, token);
        }
    }

    /// <summary>The first page tells how many more there are, and so which way costs less.</summary>
    private static async IAsyncEnumerable<Answer> Cheaper(
        IAsyncEnumerable<Answer> ofWholeSite,
        IReadOnlyCollection<ExternalId> seriesHeld,
        Func<ExternalId, IAsyncEnumerable<Answer>> ofSeries
    )
    {
        var isFlood = false;
        await foreach (var page in ofWholeSite)
        {
            yield return page;
            isFlood =
                (page.Total - 1) / MetronQuestions.PageSize > seriesHeld.Count
                && !seriesHeld.Any(id => id.IsProvisional);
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
        Pages(client.Issues(filter), page => MetronRecords.ToAnswer(page), token);

    private static async IAsyncEnumerable<Answer> Pages<T>(
        Listing<T> list,
        Func<Page<T>, Answer> toAnswer,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        await using var pages = list.PagesAsync(token).GetAsyncEnumerator(token);
        while (await pages.MoveNextAsync().AsTask().Translated())
        {
            yield return toAnswer(pages.Current);
        }
    }
}
