using System.Text.Json.Serialization;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>Bodies are buffered, so that a request can be sent again after a 429.</summary>
[Headers("Accept: application/json", "Accept-Language: en")]
internal interface IMetronAccountApi
{
    [Get("/collection/")]
    Task<ApiResponse<NumberedPage<CollectionItem>>> ListCollection(
        [Query] CollectionFilter? filter,
        int? page,
        CancellationToken token
    );

    [Post("/collection/scrobble/")]
    Task<ApiResponse<CollectionItem>> Scrobble([Body(buffered: true)] Scrobble read, CancellationToken token);

    [Post("/collection/add/")]
    Task<ApiResponse<CollectionItem>> Collect([Body(buffered: true)] NewCollectionItem item, CancellationToken token);

    [Patch("/collection/{item}/")]
    Task<IApiResponse> Rate(int item, [Body(buffered: true)] NewRating rating, CancellationToken token);

    [Get("/pull_list/series/")]
    Task<ApiResponse<NumberedPage<PulledSeries>>> ListPullList(int? page, CancellationToken token);

    [Post("/pull_list/series/add/")]
    Task<IApiResponse> Pull([Body(buffered: true)] NewPull series, CancellationToken token);

    [Delete("/pull_list/series/{series}/remove/")]
    Task<IApiResponse> StopPulling(int series, CancellationToken token);

    [Get("/wish_list/items/")]
    Task<ApiResponse<NumberedPage<Wish>>> ListWishes(int? page, CancellationToken token);

    [Post("/wish_list/items/add/")]
    Task<ApiResponse<Wish>> Wish([Body(buffered: true)] NewWish wish, CancellationToken token);

    [Post("/wish_list/items/{wish}/acquire/")]
    Task<IApiResponse> Acquire(int wish, [Body(buffered: true)] NoFields purchase, CancellationToken token);

    [Delete("/wish_list/items/{wish}/remove/")]
    Task<IApiResponse> RemoveWish(int wish, CancellationToken token);
}

internal sealed record Scrobble(int IssueId, string DateRead, int? Rating);

internal sealed record NewCollectionItem(int IssueId, string BookFormat);

internal sealed record NewRating([property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Rating);

internal sealed record NewPull(int SeriesId);

internal sealed record NewWish(int IssueId);

internal sealed record NoFields;
