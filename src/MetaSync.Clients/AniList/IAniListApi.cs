using Refit;

namespace MetaSync.Clients.AniList;

[Headers("Accept: application/json")]
internal interface IAniListApi
{
    /// <summary>The request option that says whether the token goes with a query.</summary>
    const string Signed = "AniList.Signed";

    [Post("/")]
    Task<ApiResponse<GraphReply>> Ask(
        [Body(buffered: true)] GraphQuery query,
        [Property(Signed)] bool signed,
        CancellationToken token
    );
}
