using System.Runtime.CompilerServices;
using MetaSync.Clients.MangaDex;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.MangaDex;

/// <summary>MangaDex as a source of metadata, and of the links to the other manga databases.</summary>
public sealed class MangaDexGateway(MangaDexClient client) : IMetadataSource
{
    /// <summary>A well-formed id that names nothing, whose answer is the smallest that there is.</summary>
    private const string NoSeries = "00000000-0000-4000-8000-000000000000";

    /// <summary>The last refresh is dated by this machine's clock. Looking further back costs no request.</summary>
    private static readonly TimeSpan ClockError = TimeSpan.FromDays(1);

    public string Name => SourceNames.MangaDex;

    public SourceTraits Traits { get; } =
        new(Grain.Series)
        {
            TitlesAtOnce = MangaDexClient.PageSize,
            IdsAtOnce = MangaDexClient.PageSize,
            DetailsAtOnce = MangaDexClient.PageSize,
            StatesLinks = true,
        };

    /// <summary>No filter takes another database's id, and one id that is no UUID would fail its whole batch.</summary>
    public bool Knows(ExternalId id) =>
        id is { Source: SourceNames.MangaDex, Kind: IdKind.Series } && Guid.TryParseExact(id.Value, "D", out _);

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new MangaPlan(this, words => Search(words, token), token) { ListsColoredEditions = true }.RunAsync(titles);

    public Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        Find(ids, null, token).AnsweringAsync(ids, Name, token);

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    ) => Search(MangaSearch.Spell($"{title}"), token).OfYear(number, year);

    /// <summary>A series that is left out here is unchanged, and not gone.</summary>
    public async IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        foreach (var batch in held.Select(series => series.Id).Where(Knows).Chunk(Traits.IdsAtOnce))
        {
            yield return await Find(batch, since - ClockError, token).AnsweringAsync(batch, Name, token) with
            {
                Gone = [],
            };
        }
    }

    public Task CheckAsync(CancellationToken token) =>
        client.FindAsync([Guid.Parse(NoSeries)], token: token).CountAsync(token).AsTask().Translated();

    private IAsyncEnumerable<SourceSeries> Find(
        IEnumerable<ExternalId> ids,
        DateTimeOffset? updatedSince,
        CancellationToken token
    ) => MangaDexRecords.Of(client.FindAsync(ids.Where(Knows).Select(id => Guid.Parse(id.Value)), updatedSince, token));

    private IAsyncEnumerable<Answer> Search(string words, CancellationToken token) =>
        MangaDexRecords.Of(client.SearchAsync(words, token)).InPages(MangaDexClient.PageSize, token);
}
