using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Clients.Metron;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>The single requests of an investigation. Each is asked only if its answer is not held.</summary>
internal sealed class MetronQuestions(MetronClient client, Investigation investigation, CancellationToken token)
{
    private static readonly JsonSerializerOptions AsKey = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly HashSet<ExternalId> _idsAsked = [];

    /// <summary>Metron compares numbers as text, and writes a half as <c>½</c>.</summary>
    public static string Spell(IssueNumber number) => number.Key is "0.5" ? "½" : number.ToString();

    public Task<Answer> IssuesAsync(IssueFilter filter, int page = 1, ExternalId? seriesAsked = null) =>
        investigation.AskAsync(Key("issues", filter, page), async () =>
            MetronRecords.ToAnswer(await client.Issues(filter).PageAsync(page, token).Translated(), seriesAsked)
        );

    public Task<Answer> SeriesAsync(SeriesFilter filter, int page = 1) =>
        investigation.AskAsync(Key("series", filter, page), async () =>
            MetronRecords.ToAnswer(await client.Series(filter).PageAsync(page, token).Translated())
        );

    public Task<Answer> ByIdAsync(ExternalId id)
    {
        _idsAsked.Add(id);
        return investigation.AskAsync($"metron id {id}", () => new MetronLookup(client).FindAsync(id, token));
    }

    public bool HasAsked(ExternalId id) => _idsAsked.Contains(id);

    /// <summary>A page of a series' issues, or its issues of one number.</summary>
    public Task<Answer> IssuesOfAsync(SourceSeries series, IssueNumber? number, int page = 1)
    {
        var filter = series.Id.IsProvisional
            ? new IssueFilter
            {
                SeriesName = SeriesTitle.From(series.Name) is { } title ? SearchWords.Of(title) : series.Name,
                SeriesYearBegan = series.YearBegan,
                SeriesVolume = series.Volume,
            }
            : new IssueFilter { SeriesId = series.Id.Value.AsInteger() };
        return IssuesAsync(
            filter with
            {
                Number = number is null ? null : Spell(number),
            },
            page,
            series.Id.IsProvisional ? null : series.Id
        );
    }

    /// <summary>A row does not show the second number that found it, so it is noted here.</summary>
    public async Task<bool> BySecondNumberAsync(string words, IssueNumber number)
    {
        var answer = await IssuesAsync(new() { SeriesWords = words, AltNumber = Spell(number) });
        var wasFiltered = !answer.HasMore && answer.Issues.Count == answer.Series.Count;
        if (wasFiltered)
        {
            investigation.Known.Learn([], answer.Issues.Select(issue => issue with { AlternateNumber = number }));
        }

        return wasFiltered && answer.Issues.Count > 0;
    }

    /// <summary>
    /// An older server ignores <c>cover_hash_near</c>. That is noticed once, and then only equal hashes are sought.
    /// </summary>
    public async Task ByCoverAsync(CoverHash cover)
    {
        const string ignoresNear = "metron ignores cover_hash_near";
        if (!investigation.Holds(ignoresNear))
        {
            var near = await IssuesAsync(new() { CoverHashNear = cover.ToString() });
            if (near.Issues.All(issue => issue.Cover?.DistanceTo(cover) <= CoverHash.AlikeWithin))
            {
                return;
            }

            await investigation.AskAsync(ignoresNear, () => Task.FromResult(new Answer([], [])));
        }

        await IssuesAsync(new() { CoverHash = cover.ToString() });
    }

    private static string Key(string list, object filter, int page) =>
        $"metron {list} {JsonSerializer.Serialize(filter, AsKey)} {page.AsText()}";
}
