using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>
/// The cheapest way to identify the books of one title: the user's word, then ids, then names. A step is taken only
/// for books that the steps before it have left in doubt.
/// </summary>
internal sealed class GcdPlan(Investigation investigation, GcdQuestions ask)
{
    /// <summary>After this many ids in a row that lead nowhere, the rest of a run's will not either.</summary>
    private const int MostMisses = 2;

    private readonly Contenders _contenders = new(investigation, ask);

    private IEnumerable<BookClues> Unproven =>
        investigation.Verdicts.Where(verdict => !verdict.IsProven).Select(verdict => verdict.Book);

    public async Task RunAsync()
    {
        foreach (var series in Unproven.SelectMany(GcdIds.SeriesNamedBy).Distinct().ToList())
        {
            await ask.DescribeAsync(series);
        }

        await _contenders.WeighAsync();
        await FollowIssueIdsAsync();
        await new NamePlan(investigation, ask, _contenders).RunAsync();
    }

    /// <summary>One id finds the series, whose overview then settles the siblings without a request each.</summary>
    private async Task FollowIssueIdsAsync()
    {
        var (tried, misses) = (new HashSet<ExternalId>(), 0);
        while (misses < MostMisses && Unproven.SelectMany(UnknownIds).FirstOrDefault(tried.Add) is { } id)
        {
            foreach (var series in (await ask.ByIdAsync(id)).Series)
            {
                await ask.DescribeAsync(series.Id);
            }

            await _contenders.WeighAsync();
            misses = Unproven.Any(book => book.Ids.Contains(id)) ? misses + 1 : 0;
        }
    }

    private IEnumerable<ExternalId> UnknownIds(BookClues book) =>
        book
            .Ids.Prepend(book.Choices.Issue)
            .OfType<ExternalId>()
            .Where(id => id.Kind is IdKind.Issue && GcdIds.IsOwn(id) && investigation.Known.FindIssue(id) is null);
}
