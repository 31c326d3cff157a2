using MetaSync.Clients.Gcd;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>The single requests of an investigation. Each is asked only if its answer is not held.</summary>
internal sealed class GcdQuestions(
    GcdClient client,
    GcdLookup lookup,
    Investigation investigation,
    CancellationToken token
)
{
    private readonly Dictionary<ExternalId, IssueList> _lists = [];

    /// <summary>The series that recent answers describe in full. The catalog's may lack their latest issues.</summary>
    public IReadOnlyCollection<IssueList> Lists => _lists.Values;

    public Task<Answer> SeriesAsync(string text, int? year, int page) =>
        AskAsync($"series {text} {year?.AsText()} page {page.AsText()}", async () =>
            ApiAnswers.Of(await client.Series(text, year).PageAsync(page, token).Translated())
        );

    /// <summary>The series that have an issue of a number and year. Their rows say too little to be kept.</summary>
    public Task<Answer> ProbeAsync(string text, int number, int year, int page) =>
        AskAsync($"issues {text} #{number.AsText()} {year.AsText()} page {page.AsText()}", async () =>
            ApiAnswers.Of(await client.Issues(text, number.AsText(), year).PageAsync(page, token).Translated()) with
            {
                Issues = [],
            }
        );

    public Task<Answer> OverviewAsync(SourceSeries series, int page) =>
        investigation.AskAsync($"gcd overview {series.Id} page {page.AsText()}", async () =>
            ApiAnswers.Of(await client.Overview(series.Id.Number()).PageAsync(page, token).Translated(), series)
        );

    public Task<Answer> ByIdAsync(ExternalId id) => AskAsync($"id {id}", () => lookup.FindAsync(id, token));

    /// <summary>A search row says all there is, so a series is asked for only where no search has found it.</summary>
    public Task DescribeAsync(ExternalId series) => _lists.ContainsKey(series) ? Task.CompletedTask : ByIdAsync(series);

    private async Task<Answer> AskAsync(string question, Func<Task<Answer>> ask)
    {
        var answer = await investigation.AskAsync($"gcd {question}", ask);
        foreach (var series in answer.Series.Where(series => series.Body is not null))
        {
            _lists.TryAdd(series.Id, new(series.Id, Series.FromJson(series.Body!)));
        }

        return answer;
    }
}
