using System.Text.Json.Serialization;
using MetaSync.Catalog;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Serving;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using Microsoft.AspNetCore.Http.HttpResults;

namespace MetaSync.Server.Api;

internal sealed record Series(string Id, string Name, int? SeriesYear, int Books, int Read, string CoverUrl);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record BookTags(IReadOnlyList<string> Tags);

/// <param name="Frames">In reading order.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record PageFrames(Frame[] Frames);

internal static class BookRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/books", ([AsParameters] Listing listing, long? series, Shelves shelves) =>
                shelves
                    .Library.Books(
                        listing.Query(),
                        listing.Paging(),
                        series is { } id ? shelves.Entry(id).Row.Id : null
                    )
                    .As(Book.Of)
            )
            .WithSummary("The books that fit a query, and are of a series if one is given");
        api.MapGet("/books/{id}", (long id, Shelves shelves) => OpenedBook.Of(shelves, shelves.Entry(id)))
            .WithSummary("One book, with its pages, frames and bookmarks");
        api.MapGet("/series", ([AsParameters] Listing listing, Shelves shelves) =>
                shelves.Library.Series(listing.Query(), listing.Paging()).As(Shape)
            )
            .WithSummary("The series of the books that fit a query");
        api.MapPut("/books/{id}/tags", SetTagsAsync).WithSummary("Sets a book's tags, as `edit` does");
        api.MapPut("/books/{id}/frames/{page}", SetFrames).WithSummary("Sets a page's frames, in reading order");
    }

    private static Series Shape(ShelfSeries series) =>
        new(
            $"{series.FirstBook}",
            series.Name,
            series.Year,
            series.Books,
            series.Read,
            $"api/books/{series.FirstBook}/cover"
        );

    private static async Task<Book> SetTagsAsync(long id, BookTags body, Shelves shelves, CancellationToken token)
    {
        var values = new MetadataBuilder()
            .Add(Field.Tag, body.Tags.SelectMany(CommaList.Split))
            .Build()
            .List(Field.Tag);
        var plan = new Editor(shelves.Store).PlanEdit(
            Query.OfBooks([shelves.Entry(id).Row.Id]),
            [new(Field.Tag, Operation.Set, values)]
        );
        await new Journal(shelves.Store, new QuietObserver(shelves.Host.Say), shelves.Clock).ApplyAsync(plan, token);
        return Book.Of(shelves.Entry(id));
    }

    private static NoContent SetFrames(long id, int page, PageFrames body, Shelves shelves)
    {
        var book = shelves.Open(id);
        new FrameEditor(shelves.Store, shelves.Clock).Set(book, shelves.Pages.LayoutOf(book).Frames, page, body.Frames);
        return TypedResults.NoContent();
    }
}
