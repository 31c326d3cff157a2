using System.Runtime.CompilerServices;
using MetaSync.Clients.AniList;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.AniList;

/// <summary>AniList as a source of metadata for manga and light novels.</summary>
/// <param name="hasToken">Whether there is an account to check.</param>
public sealed class AniListGateway(AniListClient client, TimeProvider clock, bool hasToken) : IMetadataSource
{
    /// <summary>AniList cannot filter by the time of an edit, so a refresh fetches every series anew.</summary>
    private static readonly TimeSpan RefreshEvery = TimeSpan.FromDays(7);

    public string Name => SourceNames.AniList;

    public SourceTraits Traits { get; } =
        new(Grain.Series)
        {
            TitlesAtOnce = AniListClient.PageSize,
            IdsAtOnce = AniListClient.PageSize,
            DetailsAtOnce = AniListClient.PageSize,
            StatesLinks = true,
        };

    public bool Knows(ExternalId id) =>
        id is { Source: SourceNames.AniList or SourceNames.MyAnimeList, Kind: IdKind.Series, IsProvisional: false };

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new MangaPlan(this, words => Search(words, token), token).RunAsync(titles);

    public Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var numbers = ids.Where(Knows).ToLookup(id => id.Source, id => id.Number());
        return AniListRecords
            .Of(
                client
                    .FindAsync(numbers[SourceNames.AniList], token)
                    .Concat(client.FindByMalIdsAsync(numbers[SourceNames.MyAnimeList], token))
            )
            .AnsweringAsync(ids, Name, token);
    }

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    ) => Search(MangaSearch.Spell($"{title}"), token).OfYear(number, year);

    public async IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        if (clock.GetUtcNow() - since < RefreshEvery)
        {
            yield break;
        }

        foreach (var batch in held.Select(series => series.Id).Where(Knows).Chunk(Traits.IdsAtOnce))
        {
            yield return await FindAsync(batch, token);
        }
    }

    public Task CheckAsync(CancellationToken token) =>
        hasToken
            ? client.GetViewerAsync(token).Translated()
            : client.FindAsync([1], token).CountAsync(token).AsTask().Translated();

    private IAsyncEnumerable<Answer> Search(string words, CancellationToken token) =>
        AniListRecords.Of(client.SearchAsync(words, token)).InPages(AniListClient.PageSize, token);
}
