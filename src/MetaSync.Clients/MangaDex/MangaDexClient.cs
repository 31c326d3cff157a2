using System.Globalization;
using System.Runtime.CompilerServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.MangaDex;

/// <summary>
/// MangaDex's series, of every content rating and with their authors' names. A list is fetched a page at a time, as
/// it is read. Any trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="MangaDexOptions.ToProfile"/>.</param>
public sealed class MangaDexClient(HttpClient http)
{
    /// <summary>How many series one request gives.</summary>
    public const int PageSize = 100;

    internal static readonly Replies Replies = new("MangaDex");

    /// <summary>MangaDex refuses a page that ends past this row.</summary>
    private const int LastRow = 10_000;

    private static readonly string[] Includes = ["author", "artist", "cover_art"];

    /// <summary>Unless all are named, the last is left out, even of a list of ids.</summary>
    private static readonly string[] Ratings = ["safe", "suggestive", "erotica", "pornographic"];

    private readonly IMangaDexApi _api = RestService.ForGenerated<IMangaDexApi>(http, MangaDexJson.Default.ForRefit());

    /// <summary>The series with these words in any of their titles, the likeliest first.</summary>
    public async IAsyncEnumerable<MangaSeries> SearchAsync(
        string words,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var seen = new HashSet<Guid>();
        for (var offset = 0; offset < LastRow; offset += PageSize)
        {
            var page = await Replies.ContentAsync(
                _api.ListManga(words, "desc", null, null, Includes, Ratings, PageSize, offset, token)
            );
            foreach (var manga in page.Data.Where(manga => seen.Add(manga.Id)))
            {
                yield return manga;
            }

            if (page.Data.Count == 0 || offset + PageSize >= page.Total)
            {
                yield break;
            }
        }
    }

    /// <summary>The series of these ids, in no order. An id that names none is left out.</summary>
    /// <param name="ids">Any number of ids.</param>
    /// <param name="updatedSince">Leaves out those last edited before this time.</param>
    /// <param name="token">Stops the reading.</param>
    public async IAsyncEnumerable<MangaSeries> FindAsync(
        IEnumerable<Guid> ids,
        DateTimeOffset? updatedSince = null,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var since = updatedSince?.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        foreach (var batch in ids.Distinct().Select(id => id.ToString()).Chunk(PageSize))
        {
            var page = await Replies.ContentAsync(
                _api.ListManga(null, null, batch, since, Includes, Ratings, PageSize, 0, token)
            );
            foreach (var manga in page.Data)
            {
                yield return manga;
            }
        }
    }

    /// <summary>One series, or null where there is no such record.</summary>
    public async Task<MangaSeries?> GetMangaAsync(Guid id, CancellationToken token = default) =>
        (await Replies.RecordAsync(_api.GetManga(id, Includes, token)))?.Data;
}
