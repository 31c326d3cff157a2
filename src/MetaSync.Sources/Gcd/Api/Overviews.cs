using MetaSync.Clients.Gcd;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>Fetches the pages of a series' overview that hold some issues, and no others.</summary>
internal sealed class Overviews(GcdQuestions ask, Knowledge known)
{
    private readonly Dictionary<(ExternalId Series, int Page), Answer> _pages = [];
    private readonly HashSet<ExternalId> _settled = [];

    /// <summary>Whether an overview has shown the issue, or shown it to be no base issue.</summary>
    public bool HasSettled(Descriptor issue) => _settled.Contains(GcdIds.Of(IdKind.Issue, issue.IssueId));

    public async Task FetchAsync(IssueList list, Descriptor issue)
    {
        var id = GcdIds.Of(IdKind.Issue, issue.IssueId);
        var likely = list.PageOf(issue);
        if (!_settled.Contains(id))
        {
            await FetchAsync(list, likely);
        }

        // Variants that look like base issues, and the reverse, shift the pages.
        var pages = Math.Max(1, PagesOf(list) ?? likely - 1);
        foreach (var page in Enumerable.Range(1, pages).OrderBy(page => Math.Abs(page - likely)))
        {
            if (!_settled.Contains(id))
            {
                await FetchAsync(list, page);
            }
        }

        if (_settled.Add(id))
        {
            known.LearnGone(id);
        }
    }

    private int? PagesOf(IssueList list) =>
        _pages
            .Where(page => page.Key.Series == list.SeriesId && page.Value.Total > 0)
            .Max(page => (int?)((page.Value.Total - 1) / GcdClient.PageSize) + 1);

    private async Task FetchAsync(IssueList list, int page)
    {
        if (_pages.ContainsKey((list.SeriesId, page)))
        {
            return;
        }

        var answer = _pages[(list.SeriesId, page)] = await ask.OverviewAsync(known.FindSeries(list.SeriesId)!, page);
        _settled.UnionWith(answer.Issues.Select(issue => issue.Id));
        if (PagesOf(list) is { } all && Enumerable.Range(1, all).All(each => _pages.ContainsKey((list.SeriesId, each))))
        {
            known.LearnListed(list.SeriesId);
        }
    }
}
