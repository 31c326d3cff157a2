using MetaSync.Catalog.Serving;
using MetaSync.Core;
using MetaSync.Formats;
using MetaSync.Formats.Viewing;
using Microsoft.Net.Http.Headers;

namespace MetaSync.Server.Api;

internal sealed record TextPage(string Html);

/// <summary>A book's bytes: its cover, its pages and its file.</summary>
internal static class PageRoutes
{
    public const int WidestPage = 10_000;

    public static void Map(RouteGroupBuilder api)
    {
        api.MapRead("/books/{id}/cover", Cover).Produces<Stream>(contentType: "image/jpeg").WithSummary("A thumbnail");
        api.MapGet("/books/{id}/pages/{page}", PageAsync)
            .Produces<Stream>(
                StatusCodes.Status200OK,
                "image/jpeg",
                "image/png",
                "image/gif",
                "image/webp",
                "image/avif",
                "application/json"
            )
            .WithSummary("A page, from 1: its picture or, of a book of text, JSON with its sanitised html");
        api.MapGet("/books/{id}/pictures/{number}", Illustration)
            .Produces<Stream>(
                StatusCodes.Status200OK,
                "image/jpeg",
                "image/png",
                "image/gif",
                "image/webp",
                "image/avif"
            )
            .WithSummary("A picture that a page of text shows");
        api.MapRead("/books/{id}/file", File)
            .Produces<Stream>(contentType: "application/octet-stream")
            .WithSummary("The book's file, or a range of it");
    }

    public static IResult Cover(long id, HttpContext http, Shelves shelves)
    {
        var book = shelves.Open(id);
        var cover = shelves.Covers.JpegOf(book)
            ?? throw new BookException(BookTrouble.Unknown, "The book has no cover.");
        return Replies.Tagged(http, cover, "image/jpeg", book.Version);
    }

    public static async Task<IResult> PictureAsync(
        HttpContext http,
        Shelves shelves,
        OpenBook book,
        int page,
        int? width,
        bool mustBeJpeg
    )
    {
        if (width is < 1 or > WidestPage)
        {
            throw new UsageException($"width is from 1 to {WidestPage}.");
        }

        var stored = await shelves.Pages.PictureAsync(book, page, http.RequestAborted);
        var (bytes, kind) = book.Read(_ => BookView.Present(stored, width, mustBeJpeg));
        return Replies.Tagged(http, bytes, kind.MediaType, book.Version);
    }

    public static IResult File(long id, HttpContext http, Shelves shelves)
    {
        if (http.Request.Headers.Range is [{ } range, ..] && !RangeHeaderValue.TryParse(range, out _))
        {
            throw new UsageException($"{range} is no range. Give one such as bytes=0-1023.");
        }

        var file = shelves.Files.Of(shelves.Open(id));
        var info = new FileInfo(file.Path);
        http.Response.Headers.CacheControl = "private, no-cache";
        return Results.File(
            file.Path,
            file.MediaType,
            file.Name,
            entityTag: new($"\"{info.Length:x}-{info.LastWriteTimeUtc.Ticks:x}\""),
            enableRangeProcessing: true
        );
    }

    private static async Task<IResult> PageAsync(long id, int page, int? width, HttpContext http, Shelves shelves)
    {
        var book = shelves.Open(id);
        if (book.Format is not BookFormat.Epub || !shelves.Pages.LayoutOf(book).IsText)
        {
            return await PictureAsync(http, shelves, book, page, width, mustBeJpeg: false);
        }

        var number = book.PageInFile(page);
        var html = book.Read(path => EpubView.ReadPage(path, number, picture => $"api/books/{id}/pictures/{picture}"));
        return Replies.Tagged(http, Json.Bytes(new TextPage(html)), "application/json; charset=utf-8");
    }

    private static IResult Illustration(long id, int number, HttpContext http, Shelves shelves)
    {
        var (bytes, kind) = shelves
            .Open(id)
            .Read(path =>
                BookView.Present(
                    EpubView.ReadPicture(path, number)
                        ?? throw new BookException(BookTrouble.Unknown, $"The book has no picture {number}.")
                )
            );
        return Replies.Tagged(http, bytes, kind.MediaType);
    }
}
