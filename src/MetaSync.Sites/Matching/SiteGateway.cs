using System.Runtime.CompilerServices;
using MetaSync.Core.Matching;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sites.Matching;

/// <summary>A site as a database. A title costs one search, and a page for each series that is named like it.</summary>
/// <param name="open">The provider as its file is now.</param>
internal sealed class SiteGateway(string name, Func<(Site Site, IContentSource Source)> open, TimeProvider clock)
    : IIssueSource
{
    private const int MostCandidates = 4;

    private static readonly ILookup<string, string> NoFilters = Array.Empty<string>().ToLookup(each => each);

    public string Name => name;

    public SourceTraits Traits =>
        new(Grain.Issue)
        {
            Details = Site.Provider is { Info.TakesGivenUrlsOnly: false, Issue.Description.Fields.Count: > 0 }
                ? DetailPolicy.Always
                : DetailPolicy.Never,
        };

    private Site Site => open().Site;

    private SiteIds Ids => new(Site);

    private SiteRecords Records => new(Site.Provider.Info, Ids, clock.GetUtcNow());

    public bool Knows(ExternalId id) =>
        id is { IsProvisional: false, Kind: IdKind.Issue or IdKind.Series }
        && id.Source == name
        && (!Site.Provider.Info.TakesGivenUrlsOnly || Site.Given.Any(address => Ids.Of(address) == id));

    public async Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token)
    {
        foreach (var title in titles)
        {
            List<ExternalId> named =
            [
                .. title.Verdicts.SelectMany(verdict => Named(verdict.Book)).Distinct().Where(Knows),
            ];
            await ReadAsync(title, named, token);
            if (
                !Site.Provider.Info.TakesGivenUrlsOnly
                && title.Verdicts.FirstOrDefault(verdict => verdict.Accepted is null)?.Book.Title is { } wanted
            )
            {
                var found = await title.AskAsync($"{name} search {wanted.Key}", () => LikestAsync(wanted, token));
                await ReadAsync(title, found.Series.Select(series => series.Id), token);
            }
        }
    }

    public async Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var answers = new List<Answer>();
        foreach (var id in ids)
        {
            answers.Add(Records.Of(id, await open().Source.ReadAsync(Ids.AddressOf(id), token)));
        }

        return Answer.Of(answers);
    }

    public async IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var found = await LikestAsync(title, token);
        var read = number is null ? found : await FindAsync([.. found.Series.Select(series => series.Id)], token);
        yield return read with
        {
            Issues = [.. read.Issues.Where(issue => issue.Number == number)],
        };
    }

    public async IAsyncEnumerable<Answer> IssuesOfAsync(
        IReadOnlyList<SourceSeries> series,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        yield return await FindAsync([.. series.Select(each => each.Id).Where(Knows)], token);
    }

    public IAsyncEnumerable<Answer> SeriesOfAsync(ExternalId publisher, CancellationToken token) =>
        AsyncEnumerable.Empty<Answer>();

    public Task CheckAsync(CancellationToken token) => Site.PageAsync("/", null, token);

    private static IEnumerable<ExternalId> Named(BookClues book) =>
        new[] { book.Choices.Issue, book.Choices.Series, book.Choices.SeriesOfFolder }
            .OfType<ExternalId>()
            .Concat(book.Choices.SeriesOfTitle)
            .Concat(book.Ids);

    private async Task ReadAsync(Investigation title, IEnumerable<ExternalId> ids, CancellationToken token)
    {
        foreach (var id in ids.Where(id => !id.IsProvisional))
        {
            await title.AskAsync($"{name} page {id}", () => FindAsync([id], token));
            if (id.Kind is IdKind.Series)
            {
                title.Known.LearnListed(id);
            }
        }
    }

    /// <summary>Only the first page is read. A story is no series, so each is read at once.</summary>
    private async Task<Answer> LikestAsync(SeriesTitle title, CancellationToken token)
    {
        var found = await open().Source.SearchAsync($"{title}", NoFilters, token).FirstOrDefaultAsync(token) ?? [];
        var likest = found
            .Select(link => (Link: link, Likeness: SeriesTitle.From(link.Title)?.Compare(title)))
            .Where(each => each.Likeness >= TitleLikeness.Near)
            .OrderByDescending(each => each.Likeness)
            .Take(MostCandidates)
            .Select(each => each.Link);
        return Site.Provider.Info.Kind is ContentKind.Story
            ? await FindAsync(
                [.. likest.Select(link => Ids.Of(link.Address, PageKind.Series)).OfType<ExternalId>()],
                token
            )
            : Records.Of(likest);
    }
}
