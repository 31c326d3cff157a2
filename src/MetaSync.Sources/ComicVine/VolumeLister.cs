using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Fetches the issues that titles want of volumes, in as few requests as can be.</summary>
internal sealed class VolumeLister(ComicVineRequests ask)
{
    /// <summary>
    /// Asks number by number where one title wants little of much, as with one new file of a famous title. The filter
    /// compares text, so its silence does not prove that a volume lacks the number.
    /// </summary>
    /// <returns>What is left to list.</returns>
    public async Task<List<Wanted>> UnlessByNumberAsync(List<Wanted> ofOneTitle)
    {
        var open = ofOneTitle.FindAll(wanted => !IsHeld(wanted));
        var numbers = open.SelectMany(wanted => wanted.Numbers).Distinct().ToList();
        if (numbers.Exists(number => number?.Whole is null) || open.Sum(wanted => wanted.Cost) <= numbers.Count)
        {
            return open;
        }

        foreach (var number in numbers)
        {
            var volumes = open.Where(wanted => wanted.Numbers.Contains(number))
                .Select(wanted => wanted.Series)
                .ToList();
            await open[0]
                .Title.AskAsync($"comicvine number {number!.Key} of {Spell(volumes)}", () =>
                    ask.NumberedAsync(volumes, number.Key)
                );
        }

        return [];
    }

    public async Task ListAsync(IEnumerable<Wanted> wants)
    {
        var isSparse = wants.ToList().Where(wanted => !IsHeld(wanted)).ToLookup(wanted => wanted.IsSparse);
        var volumes = isSparse[false]
            .GroupBy(wanted => wanted.Series.Id)
            .OrderBy(volume => volume.Key.Value, StringComparer.Ordinal);
        foreach (var pool in Pools.Pack(volumes, volume => volume.First().Rows))
        {
            await ListWholeAsync([.. pool.SelectMany(volume => volume)]);
        }

        await PickAsync([.. isSparse[true]]);
    }

    /// <summary>Learns a list that is held as an answer, or notices that the catalog has all of it.</summary>
    private static bool IsHeld(Wanted wanted)
    {
        var (known, series) = (wanted.Title.Known, wanted.Series);
        if (
            !known.IsListed(series.Id)
            && (wanted.Title.Recall(wanted.Question) is not null || known.IssuesOf(series).Count() == series.IssueCount)
        )
        {
            known.LearnListed(series.Id);
        }

        return wanted.IsMet;
    }

    private async Task ListWholeAsync(List<Wanted> pool)
    {
        var volumes = pool.Select(wanted => wanted.Series).DistinctBy(series => series.Id).ToList();
        var pages = new List<Answer>();
        do
        {
            // A page that finishes nothing is held for its own sake, so that a pause in a long list loses none.
            var offset = pages.Sum(page => page.Issues.Count);
            var question = $"comicvine issues of {Spell(volumes)} after {offset}";
            var page = pool[0].Title.Recall(question) ?? await ask.IssuePageAsync(ComicVineIds.Filter(volumes), offset);
            pages.Add(page.HasMore ? pool[0].Title.Learn(question, page) : page);
        } while (pages[^1].HasMore);

        var all = Answer.Of(pages);
        foreach (var wanted in pool)
        {
            var issues = all.Issues.Where(issue => issue.SeriesId == wanted.Series.Id).DistinctBy(issue => issue.Id);
            wanted.Title.Learn(wanted.Question, all with { Series = [], Issues = [.. issues] });
            wanted.Title.Known.LearnListed(wanted.Series.Id);
        }
    }

    /// <summary>A long volume's index gives every number in one request, and the rows are then fetched by id.</summary>
    private async Task PickAsync(List<Wanted> sparse)
    {
        var picked = new List<(Investigation Title, ExternalId Issue)>();
        foreach (var (title, series, numbers) in sparse)
        {
            var index = await title.AskAsync($"comicvine index of {series.Id.Value}", () => ask.IndexAsync(series.Id));
            picked.AddRange(
                numbers.SelectMany(number => Pick(index, number ?? IssueNumber.Of(1)), (_, id) => (title, id))
            );
        }

        var byTitle = picked.ToLookup(each => each.Title, each => each.Issue);
        await new IdBatches(ask).FindIssuesAsync(byTitle.Select(ids => ids.Key), title => byTitle[title]);
        foreach (var (title, series, numbers) in sparse)
        {
            numbers.OfType<IssueNumber>().ToList().ForEach(number => title.Known.LearnListed(series.Id, number));
        }
    }

    /// <summary>
    /// The issues of a number; or else its neighbours, whose dates show whether it could belong there.
    /// </summary>
    private static List<ExternalId> Pick(Answer index, IssueNumber number)
    {
        var rows = index.Subjects.Select(row => (row.Id, Number: IssueNumber.From(row.Name))).ToList();
        var same = rows.FindAll(row => row.Number == number || row.Number?.Second == number);
        var ordered = rows.Where(row => row.Number?.Position is not null).OrderBy(row => row.Number!.Position).ToList();
        var below = ordered.FindLastIndex(row => row.Number!.Position <= number.Position);
        return [.. (same.Count > 0 ? same : ordered.Skip(below).Take(2)).Select(row => row.Id)];
    }

    private static string Spell(IEnumerable<SourceSeries> volumes) =>
        string.Join('|', ComicVineIds.Filter(volumes).VolumeIds);
}
