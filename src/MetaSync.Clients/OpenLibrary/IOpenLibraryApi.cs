using System.Text.Json.Serialization;
using Refit;

namespace MetaSync.Clients.OpenLibrary;

[Headers("Accept: application/json")]
internal interface IOpenLibraryApi
{
    [Get("/api/books.json?jscmd=data")]
    Task<ApiResponse<Dictionary<string, EditionSummary>>> FindSummaries(string bibkeys, CancellationToken token);

    [Get("/api/books.json?jscmd=details")]
    Task<ApiResponse<Dictionary<string, EditionEnvelope>>> FindEditions(string bibkeys, CancellationToken token);

    [Get("/isbn/{isbn}.json")]
    Task<ApiResponse<Edition>> GetByIsbn(string isbn, CancellationToken token);

    [Get("/books/{id}.json")]
    Task<ApiResponse<Edition>> GetEdition(string id, CancellationToken token);

    [Get("/works/{id}.json")]
    Task<ApiResponse<Work>> GetWork(string id, CancellationToken token);

    [Get("/authors/{id}.json")]
    Task<ApiResponse<Author>> GetAuthor(string id, CancellationToken token);

    [Get("/works/{id}/editions.json")]
    Task<ApiResponse<EditionPage>> ListEditions(string id, int limit, int offset, CancellationToken token);

    [Get("/search.json")]
    Task<ApiResponse<SearchPage>> Search(
        [Query] WorkSearch search,
        string fields,
        int limit,
        int offset,
        CancellationToken token
    );
}

internal sealed record EditionEnvelope(Edition? Details);

internal sealed record EditionPage(int Size, IReadOnlyList<Edition>? Entries);

internal sealed record SearchPage([property: JsonPropertyName("numFound")] int Found, IReadOnlyList<WorkHit>? Docs);
