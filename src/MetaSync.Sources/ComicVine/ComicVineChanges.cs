using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>What was edited in the series that are held. The feed of all edits grows with the whole site.</summary>
internal sealed class ComicVineChanges(ComicVineRequests ask, DateTimeOffset since, DateTimeOffset now)
{
    /// <summary>
    /// The filter has no offset, so its ends allow for a change of the clocks, and for a wrong clock.
    /// </summary>
    private static readonly TimeSpan Slack = TimeSpan.FromDays(1);

    public async IAsyncEnumerable<Answer> Of(IEnumerable<SourceSeries> held)
    {
        foreach (var batch in held.Where(series => ComicVineIds.Owns(series.Id)).Chunk(ComicVineClient.PageSize))
        {
            var volumes = await ask.VolumesAsync(batch.Select(series => series.Id));
            yield return volumes;

            var edited = new List<SourceIssue>();
            foreach (var some in volumes.Series.Chunk(IssueFilter.MostVolumes))
            {
                await foreach (var page in EditsAsync(ComicVineIds.Filter(some)))
                {
                    edited.AddRange(page.Issues);
                    yield return page;
                }
            }

            var before = batch.ToDictionary(series => series.Id, series => series.IssueCount);
            var grown = volumes.Series.Where(series => series.IssueCount - before[series.Id] > EditsOf(series.Id));
            foreach (var some in grown.Chunk(IssueFilter.MostVolumes))
            {
                // An issue that is moved from another volume may keep its date.
                await foreach (var page in ask.IssuePages(ComicVineIds.Filter(some)))
                {
                    yield return page;
                }
            }

            int EditsOf(ExternalId series) => edited.Count(issue => issue.SeriesId == series);
        }
    }

    /// <summary>
    /// Volumes and dates are not documented to combine. If they are refused, whole lists tell the same.
    /// </summary>
    private async IAsyncEnumerable<Answer> EditsAsync(IssueFilter volumes)
    {
        await using var dated = ask.IssuePages(volumes with { Updated = (since - Slack, now + Slack) })
            .GetAsyncEnumerator();
        if (await IsAnsweredAsync(dated))
        {
            do
            {
                yield return dated.Current;
            } while (await dated.MoveNextAsync());

            yield break;
        }

        await foreach (var page in ask.IssuePages(volumes))
        {
            yield return page;
        }
    }

    private static async Task<bool> IsAnsweredAsync(IAsyncEnumerator<Answer> pages)
    {
        try
        {
            return await pages.MoveNextAsync();
        }
        catch (SourceException error) when (error.Trouble is SourceTrouble.Failed)
        {
            return false;
        }
    }
}
