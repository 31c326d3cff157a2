using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.AniList;

/// <summary>
/// AniList's manga and light novels. A list is fetched a page at a time, as it is read. Any trouble is a
/// <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="AniListOptions.ToProfile"/>.</param>
public sealed class AniListClient(HttpClient http)
{
    /// <summary>How many series one request gives.</summary>
    public const int PageSize = 50;

    internal static readonly Replies Replies = new("AniList");

    private readonly IAniListApi _api = RestService.ForGenerated<IAniListApi>(http, AniListJson.Default.ForRefit());

    /// <summary>The series with these words in any of their titles, the likeliest first.</summary>
    public IAsyncEnumerable<Media> SearchAsync(string words, CancellationToken token = default) =>
        PagesAsync(GraphQuery.Search(words), signed: false, token);

    /// <summary>The series of these ids, in no order. An id that names none is left out.</summary>
    public IAsyncEnumerable<Media> FindAsync(IEnumerable<int> ids, CancellationToken token = default) =>
        InBatches(ids, GraphQuery.ByIds, token);

    /// <summary>The series that state these MyAnimeList ids, in no order.</summary>
    public IAsyncEnumerable<Media> FindByMalIdsAsync(IEnumerable<int> ids, CancellationToken token = default) =>
        InBatches(ids, GraphQuery.ByMalIds, token);

    /// <summary>One series. Null where the id names nothing, or an anime.</summary>
    public async Task<Media?> GetMediaAsync(int id, CancellationToken token = default) =>
        (await Replies.RecordAsync(_api.Ask(GraphQuery.One(id), signed: false, token)))?.Data?.Media;

    /// <summary>The user whose <see cref="AniListOptions.Token"/> is set.</summary>
    /// <exception cref="ServiceException">With <see cref="ServiceFailure.Refused"/>, for a bad token.</exception>
    public async Task<Viewer> GetViewerAsync(CancellationToken token = default) =>
        (await AskAsync(GraphQuery.Viewer, signed: true, token))?.Viewer ?? throw BadToken();

    /// <summary>
    /// Some series with only their totals and their <see cref="Media.MediaListEntry"/>, which is null for a series that
    /// is not on the user's list, and for all if no token is set.
    /// </summary>
    public IAsyncEnumerable<Media> FindEntriesAsync(IEnumerable<int> ids, CancellationToken token = default) =>
        InBatches(ids, GraphQuery.Entries, token, signed: true);

    /// <summary>
    /// Sets those fields of a series' entry that are not null, and makes the entry if it has no id. A lower progress
    /// overwrites a higher, so read the entry first.
    /// </summary>
    public async Task<ListEntry> SaveEntryAsync(int mediaId, ListEntry entry, CancellationToken token = default) =>
        (await AskAsync(GraphQuery.Save(mediaId, entry), signed: true, token))?.Saved
        ?? throw new ServiceException(ServiceFailure.Unavailable, "AniList's answer holds no list entry.");

    private static ServiceException BadToken() =>
        new(ServiceFailure.Refused, "AniList refused the token, which lasts one year.");

    private static bool RefusesValues(ApiResponse<GraphReply> response) =>
        response.Error is ApiException { Content: { } body }
        && GraphReply.ErrorIn(Encoding.UTF8.GetBytes(body))?.Message is "validation";

    private async Task<GraphData?> AskAsync(GraphQuery query, bool signed, CancellationToken token)
    {
        using var response = await _api.Ask(query, signed, token);
        return signed && response.StatusCode is HttpStatusCode.BadRequest && !RefusesValues(response)
            ? throw BadToken()
            : Replies.Content(response).Data;
    }

    private IAsyncEnumerable<Media> InBatches(
        IEnumerable<int> ids,
        Func<int[], GraphQuery> query,
        CancellationToken token,
        bool signed = false
    ) =>
        ids.Distinct().Chunk(PageSize).ToAsyncEnumerable().SelectMany(batch => PagesAsync(query(batch), signed, token));

    private async IAsyncEnumerable<Media> PagesAsync(
        GraphQuery query,
        bool signed,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var seen = new HashSet<int>();
        for (var number = 1; ; number++)
        {
            var page = (await AskAsync(query.AtPage(number), signed, token))?.Page
                ?? throw new ServiceException(ServiceFailure.Unavailable, "AniList's answer holds no page of series.");
            var fresh = (page.Media ?? []).OfType<Media>().Where(media => seen.Add(media.Id)).ToList();
            foreach (var media in fresh)
            {
                yield return media;
            }

            if (page.PageInfo?.HasNextPage is not true || fresh.Count == 0)
            {
                yield break;
            }
        }
    }
}
