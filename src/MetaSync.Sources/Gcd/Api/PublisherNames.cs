using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>Names the publishers of the series that are matched or shown for review, asking once for each.</summary>
internal sealed class PublisherNames(Investigation investigation, GcdQuestions ask)
{
    private readonly HashSet<int> _asked = [];
    private readonly Dictionary<int, string> _names = [];

    /// <returns>Whether there was one to name.</returns>
    public async Task<bool> LearnAsync()
    {
        var shown = investigation
            .Verdicts.SelectMany(verdict => verdict.Accepted is { } accepted ? [accepted] : verdict.Candidates)
            .Where(candidate => candidate.Series.Publisher is null)
            .Select(candidate => candidate.Series.Id)
            .ToHashSet();
        var wanted = ask.Lists.Where(list => shown.Contains(list.SeriesId)).Select(list => list.PublisherId);
        foreach (var id in wanted.OfType<int>().Where(_asked.Add).ToList())
        {
            if (await ask.ByIdAsync(GcdIds.Of(IdKind.Publisher, id)) is { Subjects: [var publisher] })
            {
                _names[id] = publisher.Name;
            }
        }

        var named = (
            from list in ask.Lists
            let series = investigation.Known.FindSeries(list.SeriesId)
            let publisher = _names.GetValueOrDefault(list.PublisherId ?? 0)
            where series is { Publisher: null } && publisher is not null
            select series with
            {
                Publisher = publisher,
            }
        ).ToList();
        investigation.Known.Learn(named, []);
        return named.Count > 0;
    }
}
