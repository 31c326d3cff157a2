using MetaSync.Clients.ComicVine;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Asks for the ids of many titles together, and holds each title's share as it comes.</summary>
internal sealed class IdBatches(ComicVineRequests ask)
{
    public Task FindIssuesAsync(IEnumerable<Investigation> titles, Func<Investigation, IEnumerable<ExternalId>> ids) =>
        FindAsync("issues", titles, ids, ask.IssuesAsync);

    public Task FindVolumesAsync(IEnumerable<Investigation> titles, Func<Investigation, IEnumerable<ExternalId>> ids) =>
        FindAsync("volumes", titles, ids, ask.VolumesAsync);

    private static async Task FindAsync(
        string list,
        IEnumerable<Investigation> titles,
        Func<Investigation, IEnumerable<ExternalId>> idsOf,
        Func<IEnumerable<ExternalId>, Task<Answer>> find
    )
    {
        var shares = titles.Select(title => Share.Open(title, list, [.. idsOf(title)])).OfType<Share>().ToList();
        foreach (
            var batch in shares.SelectMany(share => share.Missing).Distinct().Chunk(ComicVineClient.PageSize).ToList()
        )
        {
            var answer = await find(batch);
            shares.ForEach(share => share.Take(answer));
        }
    }

    /// <summary>
    /// All that one title has learnt by id, as one answer that grows. An answer for each would be slow.
    /// </summary>
    private sealed class Share(Investigation title, string question, Answer held, IEnumerable<ExternalId> ids)
    {
        private Answer _held = held;

        public HashSet<ExternalId> Missing { get; } = [.. ids.Except(IdsIn(held))];

        public static Share? Open(Investigation title, string list, List<ExternalId> ids)
        {
            if (ids.Count == 0 || title.Verdicts is not [var first, ..])
            {
                return null;
            }

            var question = $"comicvine {list} by id for {first.Book.Title?.Key}";
            return new(title, question, title.Recall(question) ?? Answer.None, ids);
        }

        public void Take(Answer answer)
        {
            List<SourceIssue> issues = [.. answer.Issues.Where(issue => Missing.Contains(issue.Id))];
            var volumes = issues.Select(issue => issue.SeriesId).Concat(Missing);
            var share = answer with
            {
                Series = [.. answer.Series.IntersectBy(volumes, series => series.Id)],
                Issues = issues,
                Gone = [.. answer.Gone.Intersect(Missing)],
            };
            if (IdsIn(share).Any())
            {
                _held = title.Learn(question, Answer.Of([_held, share]));
            }
        }

        private static IEnumerable<ExternalId> IdsIn(Answer answer) =>
            [.. answer.Series.Select(series => series.Id), .. answer.Issues.Select(issue => issue.Id), .. answer.Gone];
    }
}
