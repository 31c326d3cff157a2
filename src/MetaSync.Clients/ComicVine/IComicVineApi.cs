using Refit;

namespace MetaSync.Clients.ComicVine;

/// <summary>Without <c>format</c> the answer is XML, and without <c>field_list</c> it can be megabytes.</summary>
[Headers("Accept: application/json")]
internal interface IComicVineApi
{
    [Get("/issues/?format=json&sort=id:asc&limit=100")]
    Task<ApiResponse<ListEnvelope<Issue>>> ListIssues(
        string? filter,
        [AliasAs("field_list")] string fields,
        int? offset,
        CancellationToken token
    );

    [Get("/volumes/?format=json&sort=id:asc&limit=100")]
    Task<ApiResponse<ListEnvelope<Volume>>> ListVolumes(
        string? filter,
        [AliasAs("field_list")] string fields,
        int? offset,
        CancellationToken token
    );

    [Get("/search/?format=json&resources=volume&limit=100")]
    Task<ApiResponse<ListEnvelope<Volume>>> SearchVolumes(
        string query,
        [AliasAs("field_list")] string fields,
        int? page,
        CancellationToken token
    );

    [Get("/issue/4000-{id}/?format=json")]
    Task<ApiResponse<Envelope<Issue>>> GetIssue(int id, [AliasAs("field_list")] string fields, CancellationToken token);

    [Get("/volume/4050-{id}/?format=json")]
    Task<ApiResponse<Envelope<Volume>>> GetVolume(
        int id,
        [AliasAs("field_list")] string fields,
        CancellationToken token
    );

    [Get("/{resource}/{key}/?format=json")]
    Task<ApiResponse<Envelope<Subject>>> GetSubject(
        string resource,
        string key,
        [AliasAs("field_list")] string fields,
        CancellationToken token
    );
}
