using System.Net.Http.Headers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Kavita;

/// <summary>
/// A Kavita server's series, and one user's progress in them. A change gives false where there is no such chapter or
/// library. Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="KavitaOptions.ToProfile"/>.</param>
public sealed class KavitaClient(HttpClient http)
{
    private const int PageSize = 200;

    internal static readonly Replies Replies = new("Kavita");

    private readonly IKavitaApi _api = RestService.ForGenerated<IKavitaApi>(http, KavitaJson.Default.ForRefit());

    /// <summary>The libraries that the user may see.</summary>
    public async Task<IReadOnlyList<Library>> GetLibrariesAsync(CancellationToken token = default) =>
        await Replies.ContentAsync(_api.ListLibraries(token));

    /// <summary>Every series, with the user's progress in it as a whole.</summary>
    public async IAsyncEnumerable<Series> SeriesAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var seen = new HashSet<int>();
        for (var (number, hasMore) = (1, true); hasMore; number++)
        {
            using var response = await _api.ListSeries(new([]), number, PageSize, token);
            var fresh = Replies.Content(response).FindAll(series => seen.Add(series.Id));
            foreach (var series in fresh)
            {
                yield return series;
            }

            hasMore = fresh.Count > 0 && !(number >= TotalPages(response.Headers));
        }
    }

    /// <summary>A series' volumes, with their chapters and files.</summary>
    public async Task<IReadOnlyList<Volume>> GetVolumesAsync(int seriesId, CancellationToken token = default) =>
        await Replies.RecordAsync(_api.ListVolumes(seriesId, token)) ?? [];

    /// <summary>Marks a chapter as read now. For one that is read already, that counts another read.</summary>
    public Task<bool> MarkReadAsync(ChapterPlace chapter, CancellationToken token = default) =>
        Replies.DoneAsync(_api.MarkRead(new(chapter.SeriesId, [], [chapter.ChapterId]), token));

    /// <summary>Sets how many of a chapter's pages are read.</summary>
    public Task<bool> MarkPageAsync(ChapterPlace chapter, int page, CancellationToken token = default) =>
        Replies.DoneAsync(
            _api.SetProgress(new(chapter.LibraryId, chapter.SeriesId, chapter.VolumeId, chapter.ChapterId, page), token)
        );

    /// <summary>Sets a chapter's progress back to its start.</summary>
    public Task<bool> MarkUnreadAsync(ChapterPlace chapter, CancellationToken token = default) =>
        Replies.DoneAsync(_api.MarkUnread(new(chapter.SeriesId, [], [chapter.ChapterId]), token));

    /// <summary>Starts a scan of a library, and does not wait for it. Only an administrator may.</summary>
    public Task<bool> ScanAsync(int libraryId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.Scan(libraryId, token));

    /// <summary>Null where a proxy has dropped or spoilt the header. Pages are then read until one is empty.</summary>
    private static int? TotalPages(HttpHeaders? headers)
    {
        try
        {
            return headers?.TryGetValues("Pagination", out var values) is true
                ? JsonSerializer.Deserialize(string.Join(',', values), KavitaJson.Default.Pagination)?.TotalPages
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

/// <summary>The ids that Kavita wants of a chapter.</summary>
/// <param name="LibraryId">Its library's.</param>
/// <param name="SeriesId">Its series'.</param>
/// <param name="VolumeId">Its volume's.</param>
/// <param name="ChapterId">Its own.</param>
public sealed record ChapterPlace(int LibraryId, int SeriesId, int VolumeId, int ChapterId);
