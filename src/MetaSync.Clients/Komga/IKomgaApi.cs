using Refit;

namespace MetaSync.Clients.Komga;

[Headers("Accept: application/json")]
internal interface IKomgaApi
{
    [Get("/api/v2/users/me")]
    Task<ApiResponse<User>> GetUser(CancellationToken token);

    [Get("/api/v1/libraries")]
    Task<ApiResponse<List<Library>>> ListLibraries(CancellationToken token);

    [Post("/api/v1/books/list")]
    Task<ApiResponse<BookPage>> ListBooks(
        [Body(buffered: true)] BookSearch search,
        int page,
        int size,
        string sort,
        CancellationToken token
    );

    [Patch("/api/v1/books/{id}/read-progress")]
    Task<IApiResponse> SetProgress(string id, [Body(buffered: true)] ProgressChange change, CancellationToken token);

    [Delete("/api/v1/books/{id}/read-progress")]
    Task<IApiResponse> DeleteProgress(string id, CancellationToken token);

    [Post("/api/v1/libraries/{id}/scan?deep=true")]
    Task<IApiResponse> Scan(string id, CancellationToken token);
}

/// <summary>With no condition, it finds every book.</summary>
internal sealed record BookSearch;

internal sealed record BookPage(IReadOnlyList<Book>? Content, int TotalPages);

internal sealed record ProgressChange(int? Page, bool? Completed);
