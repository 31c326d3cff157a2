using System.Runtime.CompilerServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.MangaUpdates;

/// <summary>MangaUpdates' series. Any trouble is a <see cref="ServiceException"/>.</summary>
/// <param name="http">
/// The client of a <see cref="Pipeline"/> built for <see cref="MangaUpdatesOptions.ToProfile"/>.
/// </param>
public sealed class MangaUpdatesClient(HttpClient http)
{
    /// <summary>How many hits one request gives.</summary>
    public const int PageSize = 100;

    internal static readonly Replies Replies = new("MangaUpdates");

    private readonly IMangaUpdatesApi _api = RestService.ForGenerated<IMangaUpdatesApi>(
        http,
        MangaUpdatesJson.Default.ForRefit()
    );

    /// <summary>
    /// The series with these words in any of their titles, the likeliest first, fetched a page at a time as they are
    /// read. A series may be hit under several titles.
    /// </summary>
    public async IAsyncEnumerable<SearchHit> SearchAsync(
        string words,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var (number, rows) = (0, 0);
        SearchPage page;
        do
        {
            page = await Replies.ContentAsync(_api.Search(new(words, ++number, PageSize), token));
            foreach (var hit in page.Results ?? [])
            {
                rows++;
                yield return hit;
            }
        } while (page.Results?.Count >= PageSize && rows < page.TotalHits);
    }

    /// <summary>One series in full, or null where there is no such record.</summary>
    /// <param name="id">A <see cref="SeriesRecord.SeriesId"/>. The API takes no legacy number.</param>
    /// <param name="token">Stops the request.</param>
    public Task<SeriesRecord?> GetSeriesAsync(long id, CancellationToken token = default) =>
        Replies.RecordAsync(_api.GetSeries(id, token));
}
