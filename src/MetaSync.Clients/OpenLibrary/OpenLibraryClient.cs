using System.Net;
using System.Runtime.CompilerServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>
/// Open Library's editions, works and authors. A <c>Get</c> gives null where there is no such record, and for a merged
/// one the record that took its place. Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">
/// The client of a <see cref="Pipeline"/> built for <see cref="OpenLibraryOptions.ToProfile"/>.
/// </param>
public sealed class OpenLibraryClient(HttpClient http)
{
    /// <summary>How many ISBNs or ids go into one request.</summary>
    public const int BatchSize = 50;

    internal static readonly Replies Replies = new("Open Library");

    private const int EditionsAtOnce = 1000;
    private const int MostMerges = 5;

    private const string HitFields =
        "key,title,subtitle,author_name,first_publish_year,edition_count,cover_i,editions,editions.key,editions.title";

    private readonly IOpenLibraryApi _api = RestService.ForGenerated<IOpenLibraryApi>(
        http,
        OpenLibraryJson.Default.ForRefit()
    );

    /// <summary>
    /// The editions that some ISBNs or ids (<c>OL7353617M</c>) name, by the key as it was given. An edition may be
    /// filed under only one form of its ISBN. A batch that fails inside Open Library comes back empty, so a missing
    /// key is no proof of absence.
    /// </summary>
    public Task<IReadOnlyDictionary<string, EditionSummary>> FindSummariesAsync(
        IEnumerable<string> keys,
        CancellationToken token = default
    ) => FindAsync(keys, batch => _api.FindSummaries(batch, token), found => found is { Title: not "" } ? found : null);

    /// <summary>As <see cref="FindSummariesAsync"/>, with each edition's own record and its authors' names.</summary>
    public Task<IReadOnlyDictionary<string, Edition>> FindEditionsAsync(
        IEnumerable<string> keys,
        CancellationToken token = default
    ) =>
        FindAsync(
            keys,
            batch => _api.FindEditions(batch, token),
            found => found?.Details is { IsLive: true } edition ? edition : null
        );

    /// <summary>The edition with an ISBN of either form. It takes two requests, and its null is certain.</summary>
    public async Task<Edition?> GetEditionByIsbnAsync(string isbn, CancellationToken token = default)
    {
        using var response = await _api.GetByIsbn(isbn, token);
        return response.StatusCode is not HttpStatusCode.NotFound && Replies.Content(response) is { IsLive: true } found
            ? found
            : null;
    }

    /// <summary>The edition with an id such as <c>OL7353617M</c>.</summary>
    public Task<Edition?> GetEditionAsync(string id, CancellationToken token = default) =>
        FollowAsync(id, each => _api.GetEdition(each, token));

    /// <summary>The work with an id such as <c>OL45804W</c>.</summary>
    public Task<Work?> GetWorkAsync(string id, CancellationToken token = default) =>
        FollowAsync(id, each => _api.GetWork(each, token));

    /// <summary>The author with an id such as <c>OL34184A</c>.</summary>
    public Task<Author?> GetAuthorAsync(string id, CancellationToken token = default) =>
        FollowAsync(id, each => _api.GetAuthor(each, token));

    /// <summary>The editions of a work, fetched a thousand at a time as they are read.</summary>
    public async IAsyncEnumerable<Edition> EditionsOfWorkAsync(
        string workId,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var read = 0;
        EditionPage? page;
        do
        {
            page = await Replies.RecordAsync(_api.ListEditions(workId, EditionsAtOnce, read, token));
            foreach (var edition in page?.Entries ?? [])
            {
                read++;
                yield return edition;
            }
        } while (page is { Entries.Count: > 0 } && read < page.Size);
    }

    /// <summary>The works that a search finds, best first, fetched a page at a time as they are read.</summary>
    public async IAsyncEnumerable<WorkHit> SearchAsync(
        WorkSearch search,
        int pageSize = 100,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var read = 0;
        SearchPage? page;
        do
        {
            using var response = await _api.Search(search, HitFields, pageSize, read, token);
            page = response.StatusCode is HttpStatusCode.UnprocessableEntity ? null : Replies.Content(response);
            foreach (var hit in page?.Docs ?? [])
            {
                read++;
                yield return hit;
            }
        } while (page is { Docs.Count: > 0 } && read < page.Found);
    }

    private static async Task<IReadOnlyDictionary<string, T>> FindAsync<TReply, T>(
        IEnumerable<string> keys,
        Func<string, Task<ApiResponse<Dictionary<string, TReply>>>> ask,
        Func<TReply?, T?> read
    )
    {
        var found = new Dictionary<string, T>();
        foreach (var batch in keys.Distinct().Chunk(BatchSize))
        {
            var reply = await Replies.ContentAsync(ask(string.Join(',', batch.Select(Prefixed))));
            foreach (var key in batch)
            {
                if (read(reply.GetValueOrDefault(Prefixed(key))) is { } record)
                {
                    found[key] = record;
                }
            }
        }

        return found;

        static string Prefixed(string key) => key is ['O', 'L', ..] ? $"OLID:{key}" : $"ISBN:{key}";
    }

    private static async Task<T?> FollowAsync<T>(string id, Func<string, Task<ApiResponse<T>>> get)
        where T : OpenLibraryRecord
    {
        var record = await Replies.RecordAsync(get(id));
        for (var merges = 0; record?.MergedInto is { } next; merges++)
        {
            record =
                merges < MostMerges
                    ? await Replies.RecordAsync(get(next))
                    : throw new ServiceException(
                        ServiceFailure.ServerError,
                        $"Open Library redirects {id} in a circle."
                    );
        }

        return record is { IsLive: true } ? record : null;
    }
}
