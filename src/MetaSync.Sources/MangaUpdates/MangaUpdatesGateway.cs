using MetaSync.Clients.MangaUpdates;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.MangaUpdates;

/// <summary>MangaUpdates as a source of metadata. It states no links, and cannot tell what has changed.</summary>
public sealed class MangaUpdatesGateway(MangaUpdatesClient client) : IMetadataSource
{
    public string Name => SourceNames.MangaUpdates;

    public SourceTraits Traits { get; } = new(Grain.Series);

    public bool Knows(ExternalId id) => Number(id) is not null;

    public Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token) =>
        new MangaPlan(this, words => Search(words, token), token).RunAsync(titles);

    public Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        ids.Select(Number)
            .OfType<long>()
            .ToAsyncEnumerable()
            .Select(
                async (long id, CancellationToken _) =>
                    MangaUpdatesRecords.ToSeries(await client.GetSeriesAsync(id, token))
            )
            .OfType<SourceSeries>()
            .AnsweringAsync(ids, Name, token);

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    ) => Search(MangaSearch.Spell($"{title}"), token).OfYear(number, year);

    public Task CheckAsync(CancellationToken token) => Search("MetaSync", token).AnyAsync(token).AsTask();

    private static long? Number(ExternalId id) =>
        id is { Source: SourceNames.MangaUpdates, Kind: IdKind.Series } ? SeriesSlug.ToId(id.Value) : null;

    private IAsyncEnumerable<Answer> Search(string words, CancellationToken token) =>
        client
            .SearchAsync(words, token)
            .Select(MangaUpdatesRecords.ToRow)
            .OfType<SourceSeries>()
            .InPages(MangaUpdatesClient.PageSize, token);
}
