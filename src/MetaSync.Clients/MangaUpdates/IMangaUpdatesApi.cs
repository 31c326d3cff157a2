using System.Text.Json.Serialization;
using Refit;

namespace MetaSync.Clients.MangaUpdates;

[Headers("Accept: application/json")]
internal interface IMangaUpdatesApi
{
    [Post("/series/search")]
    Task<ApiResponse<SearchPage>> Search([Body(buffered: true)] SearchQuery query, CancellationToken token);

    [Get("/series/{id}")]
    Task<ApiResponse<SeriesRecord>> GetSeries(long id, CancellationToken token);
}

internal sealed record SearchQuery(string Search, int Page, [property: JsonPropertyName("perpage")] int PerPage);

internal sealed record SearchPage
{
    public required int TotalHits { get; init; }

    public IReadOnlyList<SearchHit>? Results { get; init; }
}
