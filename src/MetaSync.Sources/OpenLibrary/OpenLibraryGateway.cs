using System.Runtime.CompilerServices;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>Open Library as a source of metadata.</summary>
public sealed class OpenLibraryGateway(OpenLibraryClient client) : IMetadataSource
{
    private readonly OpenLibraryLookup _lookup = new(client);

    public string Name => SourceNames.OpenLibrary;

    public SourceTraits Traits { get; } =
        new(Grain.Edition)
        {
            TitlesAtOnce = OpenLibraryClient.BatchSize,
            IdsAtOnce = OpenLibraryClient.BatchSize,

            // Each costs a request for its work, and a batch is kept only when it is whole.
            DetailsAtOnce = 10,
            StatesLinks = true,
        };

    public bool Knows(ExternalId id) => OpenLibraryLookup.Knows(id);

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new OpenLibraryPlan(client, _lookup, token).RunAsync(titles);

    public async Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var found = Answer.Of(
            await _lookup.FindAsync([.. ids.Distinct()], token).Select(each => each.Answer).ToListAsync(token)
        );
        return Joined(found);
    }

    public async Task<Answer> DescribeAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        Joined(await _lookup.DescribeAsync(ids, token));

    /// <summary>Gives works, whatever the number: an edition has none.</summary>
    public async IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var found = await new OpenLibraryPlan(client, _lookup, token).SearchAsync(BookSearches.ByTitle($"{title}"));
        List<SourceSeries> works = [.. found.Series.Where(work => year is null || work.YearBegan == year)];
        yield return new(works, []) { Total = works.Count };
    }

    public Task CheckAsync(CancellationToken token) =>
        client.SearchAsync(new() { Title = "library" }, pageSize: 1, token).AnyAsync(token).AsTask().Translated();

    /// <summary>Several ids may find one record, which then has them all among its links.</summary>
    private static Answer Joined(Answer answer) =>
        answer with
        {
            Series = [.. answer.Series.GroupBy(work => work.Id).Select(Joined)],
            Issues = [.. answer.Issues.GroupBy(edition => edition.Id).Select(Joined)],
        };

    private static SourceSeries Joined(IEnumerable<SourceSeries> same) =>
        same.First() with
        {
            Links = [.. same.SelectMany(work => work.Links).Distinct()],
        };

    private static SourceIssue Joined(IEnumerable<SourceIssue> same) =>
        same.MaxBy(edition => edition.Modified)! with
        {
            Links = [.. same.SelectMany(edition => edition.Links).Distinct()],
        };
}
