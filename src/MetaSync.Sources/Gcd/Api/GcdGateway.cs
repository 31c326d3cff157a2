using MetaSync.Clients.Gcd;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>The Grand Comics Database as a source of metadata, through its API.</summary>
/// <param name="fetchesCredits">Whether a request an issue is paid for more than its main story's credits.</param>
public sealed class GcdGateway(GcdClient client, bool fetchesCredits) : IIssueSource
{
    private readonly GcdLookup _lookup = new(client);

    public string Name => SourceNames.Gcd;

    public SourceTraits Traits { get; } =
        new(Grain.Issue) { Details = fetchesCredits ? DetailPolicy.ForCredits : DetailPolicy.Never };

    public bool Knows(ExternalId id) => GcdLookup.Knows(id);

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new GcdPlan(titles.Single(), new(client, _lookup, titles.Single(), token)).RunAsync();

    public async Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var found = await _lookup.FindAsync(ids.Single(), token);
        return found is { Series: [var series] }
            ? found with
            {
                Series = [await _lookup.WithPublisherAsync(series, token)],
            }
            : found;
    }

    public Task CheckAsync(CancellationToken token) => client.Publishers().PageAsync(1, token).Translated();

    public IAsyncEnumerable<Answer> IssuesOfAsync(IReadOnlyList<SourceSeries> series, CancellationToken token) =>
        series
            .ToAsyncEnumerable()
            .SelectMany(each => client.Overview(each.Id.Number()).Answers(page => ApiAnswers.Of(page, each), token));

    public IAsyncEnumerable<Answer> SeriesOfAsync(ExternalId publisher, CancellationToken token) =>
        throw new SourceException(
            SourceTrouble.Failed,
            "GCD's API cannot list a publisher's series. Use its dump: download it from "
                + "https://www.comics.org/download/, and set Sources:Gcd:DumpPath."
        );

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    )
    {
        var text = SearchText.Of(title);
        var pages = number is null
            ? client.Series(text, year).Answers(ApiAnswers.Of, token)
            : client.Issues(text, Spell(number), year).Answers(ApiAnswers.Of, token);
        return pages.Select(page => WithAllWords(page, title));
    }

    /// <summary>The number is a segment of the path, where a slash cannot stand.</summary>
    private static string Spell(IssueNumber number) => number.Key is "0.5" ? "½" : number.ToString().Replace('/', '-');

    /// <summary>GCD was asked for only a stretch of the title.</summary>
    private static Answer WithAllWords(Answer page, SeriesTitle title)
    {
        var series = page
            .Series.Where(each => SeriesTitle.From(each.Name) is { } name && title.Words.All(name.Key.Contains))
            .ToDictionary(each => each.Id);
        return page with
        {
            Series = [.. series.Values],
            Issues = [.. page.Issues.Where(issue => series.ContainsKey(issue.SeriesId))],
        };
    }
}
