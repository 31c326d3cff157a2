using System.Globalization;
using System.Runtime.CompilerServices;
using MetaSync.Clients.Kavita;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Kavita;

/// <summary>
/// Kavita as a server of the library's files. A book's id is its library, series, volume and chapter.
/// </summary>
public sealed class KavitaGateway(KavitaClient client) : IBookServer
{
    public string Name => SourceNames.Kavita;

    public bool KnowsBooksByFile => false;

    public Task CheckAsync(CancellationToken token) => client.GetLibrariesAsync(token).Translated();

    public async Task<IReadOnlyList<ServerLibrary>> LibrariesAsync(CancellationToken token) =>
        [
            .. (await client.GetLibrariesAsync(token).Translated()).Select(library => new ServerLibrary(
                library.Id.AsText(),
                library.Name ?? library.Id.AsText(),
                library.Folders ?? [],
                HashesFiles: false
            )),
        ];

    /// <summary>
    /// Chapters cost a request a series, so a series whose totals and times are as they were is spared.
    /// </summary>
    public async IAsyncEnumerable<ServerBook> BooksAsync(
        IReadOnlyList<ServerBook> known,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var bySeries = known.ToLookup(book => PlaceOf(book).SeriesId);
        foreach (var series in await client.SeriesAsync(token).Translated(token).ToListAsync(token))
        {
            var (stamp, held) = (StampOf(series), bySeries[series.Id]);
            var books =
                held.Any() && held.All(book => book.Stamp == stamp)
                    ? held
                    : ToBooks(series, await client.GetVolumesAsync(series.Id, token).Translated());
            foreach (var book in books)
            {
                yield return book;
            }
        }
    }

    public Task<bool> MarkAsync(ServerBook book, CancellationToken token) =>
        (
            book.IsRead ? client.MarkReadAsync(PlaceOf(book), token)
            : book.Page > 0 ? client.MarkPageAsync(PlaceOf(book), book.Page, token)
            : client.MarkUnreadAsync(PlaceOf(book), token)
        ).Translated();

    public Task<bool> ScanAsync(string library, CancellationToken token) =>
        client.ScanAsync(int.Parse(library, CultureInfo.InvariantCulture), token).IfAllowed();

    private static string StampOf(Series series) =>
        FormattableString.Invariant(
            $"{series.PagesRead}/{series.Pages} {series.LatestReadDate:O} {series.LastChapterAdded:O}"
        );

    private static ChapterPlace PlaceOf(ServerBook book)
    {
        var ids = Array.ConvertAll(book.Id.Split('/'), id => int.Parse(id, CultureInfo.InvariantCulture));
        return new(ids[0], ids[1], ids[2], ids[3]);
    }

    private static IEnumerable<ServerBook> ToBooks(Series series, IReadOnlyList<Volume> volumes) =>
        from volume in volumes
        from chapter in volume.Chapters ?? []
        from file in chapter.Files ?? []
        let id = FormattableString.Invariant($"{series.LibraryId}/{series.Id}/{volume.Id}/{chapter.Id}")
        select new ServerBook(id, series.LibraryId.AsText(), file.FilePath ?? "", file.Bytes, chapter.Pages)
        {
            Page = chapter.PagesRead,
            IsRead = chapter.Pages > 0 && chapter.PagesRead >= chapter.Pages,
            At = InUtc(chapter.LastReadingProgressUtc),
            Rereads = chapter.TotalReads,
            Stamp = StampOf(series),
        };

    private static DateTimeOffset? InUtc(DateTime? time) =>
        time switch
        {
            null or { Year: 1 } => null,
            { Kind: DateTimeKind.Unspecified } bare => new(bare, TimeSpan.Zero),
            { } zoned => zoned.ToUniversalTime(),
        };
}
