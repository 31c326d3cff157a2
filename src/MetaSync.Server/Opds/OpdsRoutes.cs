using MetaSync.Catalog.Lists;
using MetaSync.Catalog.Serving;
using MetaSync.Core.Text;
using MetaSync.Server.Api;

namespace MetaSync.Server.Opds;

internal static class OpdsRoutes
{
    private static readonly Section[] Start =
    [
        new("Continue reading", "Begun, or next in a series", "/reading"),
        new("Series", "From A to Z", "/series", Feed.Navigation),
        new("Recently added", "The latest first", "/books?q=sort:-added"),
        new("Unread", "By series", "/books?q=read:false"),
        new("Reading lists", "In their own order", "/lists", Feed.Navigation),
        new("All books", "By series", "/books"),
    ];

    public static void Map(RouteGroupBuilder opds)
    {
        opds.MapRead("/", (HttpContext http, Shelves shelves) =>
            new Feed(http, shelves, "MetaSync").Sections(new Paging(1, Start.Length).Of(Start))
        );
        opds.MapRead("/search.xml", (HttpContext http, Shelves shelves) =>
            new Feed(http, shelves, "MetaSync").OpenSearch()
        );
        opds.MapRead("/reading", ([AsParameters] Leafing leafing, HttpContext http, Shelves shelves) =>
            new Feed(http, shelves, Start[0].Title).Books(leafing.Paging().Of(shelves.Library.ToContinue()))
        );
        opds.MapRead("/books", Books);
        opds.MapRead("/series", AllSeries);
        opds.MapRead("/series/{id}", OneSeries);
        opds.MapRead("/lists", AllLists);
        opds.MapRead("/lists/{id}", OneList);
        opds.MapRead("/books/{id}/cover", PageRoutes.Cover);

        // Some clients name a download by the end of its address.
        opds.MapRead("/books/{id}/file/{name}", PageRoutes.File);
        opds.MapRead("/books/{id}/pages/{page}", PageAsync);
    }

    private static IResult Books([AsParameters] Listing listing, HttpContext http, Shelves shelves) =>
        new Feed(
            http,
            shelves,
            Array.Find(Start, section => section.Path == $"/books?q={listing.Q}")?.Title ?? listing.Q ?? Start[^1].Title
        ).Books(shelves.Library.Books(listing.Query().And(Library.Readable), listing.Paging()));

    private static IResult AllSeries([AsParameters] Listing listing, HttpContext http, Shelves shelves)
    {
        var all = shelves.Library.Series(listing.Query().And(Library.Readable), listing.Paging());
        var sections = all.Items.Select(series => new Section(
            series.Year is null ? series.Name : $"{series.Name} ({series.Year})",
            $"{series.Books.Of("book")}, {series.Read} read",
            $"/series/{series.FirstBook}",
            Cover: series.FirstBook
        ));
        return new Feed(http, shelves, "Series").Sections(all.With(sections));
    }

    private static IResult OneSeries(long id, [AsParameters] Leafing leafing, HttpContext http, Shelves shelves) =>
        new Feed(http, shelves, shelves.Entry(id).Row.SeriesLabel()).Books(
            shelves.Library.Books(Library.Readable, leafing.Paging(), id)
        );

    private static IResult AllLists([AsParameters] Leafing leafing, HttpContext http, Shelves shelves)
    {
        var sections = new ListShelf(shelves.Store)
            .All()
            .Select(list => new Section(
                list.Name,
                list.Slots.Count(slot => slot.Book is not null).Of("book"),
                $"/lists/{list.ListId}"
            ));
        return new Feed(http, shelves, "Reading lists").Sections(leafing.Paging().Of([.. sections]));
    }

    private static IResult OneList(long id, [AsParameters] Leafing leafing, HttpContext http, Shelves shelves)
    {
        var list = CatalogRoutes.List(shelves, id);
        var page = leafing.Paging().Of([.. list.Slots.Select(slot => slot.Book?.Id).OfType<long>().Distinct()]);
        return new Feed(http, shelves, list.Name).Books(page.With(shelves.Library.Of(page.Items)));
    }

    /// <summary>
    /// Pages count from 0 here. A client may leave the width's braces as they are, and may fetch ahead, so a request
    /// is no progress.
    /// </summary>
    private static Task<IResult> PageAsync(long id, int page, string? width, HttpContext http, Shelves shelves)
    {
        var book = shelves.Open(id);
        int? most = width.AsInteger() is > 0 and <= PageRoutes.WidestPage and var given ? given : null;
        return page >= 0 && page < book.Pages
            ? PageRoutes.PictureAsync(http, shelves, book, page + 1, most, mustBeJpeg: true)
            : throw new BookException(
                BookTrouble.Unknown,
                $"The book has {book.Pages.Of("page")}, counted from 0, and no page {page}."
            );
    }
}
