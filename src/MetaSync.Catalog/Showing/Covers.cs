using System.Security.Cryptography;
using System.Text;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Values;
using MetaSync.Formats;
using MetaSync.Formats.Images;
using MetaSync.Formats.Viewing;
using MetaSync.Shared;

namespace MetaSync.Catalog.Showing;

/// <summary>
/// Thumbnails of the books' covers and of the databases'. Each is stored once, under the hash of its image. A note
/// leads to it from a file's fingerprint or a picture's address, so that neither is read twice.
/// </summary>
/// <param name="folder">It may be emptied at any time.</param>
public sealed class Covers(CatalogStore store, string folder)
{
    /// <summary>Null for a book with no picture, and for one whose file cannot be read now.</summary>
    public Picture? OfBook(long book) => Decoded(JpegOf(book));

    /// <summary>The book's first page stands in for a cover that must be drawn, as that of a PDF of text.</summary>
    public byte[]? JpegOf(Serving.OpenBook book) =>
        Held($"{book.Version} {book.Skipped + 1}")
        ?? book.Read(path =>
            Keep(
                $"{book.Version} {book.Skipped + 1}",
                BookReader.ReadPicture(path, book.Skipped + 1)
                    ?? (book.Format is BookFormat.Pdf ? BookView.ReadPage(path, book.Skipped + 1, (_, _) => { }) : null)
            )
        );

    private static Picture? Decoded(byte[]? thumbnail) => thumbnail is null ? null : Thumbnail.Decode(thumbnail);

    private byte[]? JpegOf(long book)
    {
        if (
            store.Read(catalog => BookLoader.Load(catalog, [book])) is not [{ File.Fingerprint: { } fingerprint } facts]
        )
        {
            return null;
        }

        var page = facts.Book.PartOf is null ? 1 : facts.Book.FirstPage ?? 1;
        var key = $"{fingerprint[..12]} {page}";
        try
        {
            return Held(key) ?? Keep(key, BookReader.ReadPicture(facts.Path, page));
        }
        catch (BadFileException)
        {
            return null;
        }
    }

    /// <param name="fetch">Gets a picture of one of the database's own, or null.</param>
    public async Task<Picture?> OfIssueAsync(ExternalId issue, Func<Uri, Task<byte[]?>> fetch)
    {
        try
        {
            return
                store
                    .Read(catalog =>
                        catalog
                            .IssueRecords.Where(record => record.Id == issue)
                            .Select(record => record.Listed)
                            .FirstOrDefault()
                    )
                    ?.CoverUrl
                    is { } address
                ? Decoded(Held(address.AbsoluteUri) ?? Keep(address.AbsoluteUri, await fetch(address)))
                : null;
        }
        catch (BadFileException)
        {
            return null;
        }
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    private string NoteOf(string key) => PathOf("notes", Hash(Encoding.UTF8.GetBytes(key)));

    private string PathOf(string kind, string hash) => Path.Combine(folder, kind, hash[..2], hash);

    private byte[]? Held(string key) =>
        WholeFile.Read(NoteOf(key)) is { Length: > 0 } note
        && WholeFile.Read(PathOf("pictures", Convert.ToHexStringLower(note))) is [0xFF, 0xD8, .., 0xFF, 0xD9] held
            ? held
            : null;

    private byte[]? Keep(string key, byte[]? image)
    {
        if (image is null || Thumbnail.Make(image) is not { } thumbnail)
        {
            return null;
        }

        try
        {
            WholeFile.Write(PathOf("pictures", Hash(image)), thumbnail);
            WholeFile.Write(NoteOf(key), Convert.FromHexString(Hash(image)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On a full disk the cover is still shown, and made again the next time.
        }

        return thumbnail;
    }
}
