using Refit;

namespace MetaSync.Clients.MangaDex;

[Headers("Accept: application/json")]
internal interface IMangaDexApi
{
    [Get("/manga")]
    Task<ApiResponse<MangaPage>> ListManga(
        string? title,
        [AliasAs("order[relevance]")] string? relevance,
        [AliasAs("ids[]"), Query(CollectionFormat.Multi)] string[]? ids,
        string? updatedAtSince,
        [AliasAs("includes[]"), Query(CollectionFormat.Multi)] string[] includes,
        [AliasAs("contentRating[]"), Query(CollectionFormat.Multi)] string[] ratings,
        int limit,
        int offset,
        CancellationToken token
    );

    [Get("/manga/{id}")]
    Task<ApiResponse<MangaEntity>> GetManga(
        Guid id,
        [AliasAs("includes[]"), Query(CollectionFormat.Multi)] string[] includes,
        CancellationToken token
    );
}

internal sealed record MangaPage
{
    public required IReadOnlyList<MangaSeries> Data { get; init; }

    public int Total { get; init; }
}

internal sealed record MangaEntity
{
    public required MangaSeries Data { get; init; }
}
