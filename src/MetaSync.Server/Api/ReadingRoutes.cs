using System.Globalization;
using System.Text.Json.Serialization;
using MetaSync.Catalog.Reading;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;
using Microsoft.AspNetCore.Http.HttpResults;

namespace MetaSync.Server.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record PageTurn(int Page);

/// <param name="Recorded">Whether this turn has finished the book, and so counts as a read.</param>
internal sealed record Turned(int Page, int Pages, bool Finished, bool Recorded);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record BookmarkNote(string? Note = null);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Stars(int? Rating);

/// <param name="Book">Its id here.</param>
/// <param name="Issue">A database's id or a page's address, which needs no file.</param>
/// <param name="Path">That of its file on this machine.</param>
/// <param name="Date">As <c>read --date</c> takes it; by default now.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Scrobble(
    string? Book = null,
    string? Issue = null,
    string? Path = null,
    string? Date = null,
    int? Rating = null
);

/// <param name="Recorded">False where that day has a read of it already.</param>
internal sealed record Scrobbled(string Label, string? Book, bool Recorded, int ReadCount);

internal sealed record Read(string Label, string? Book, string? Issue, DateTime? ReadAt, string Origin);

internal static class ReadingRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/reading", ([AsParameters] Leafing leafing, Shelves shelves) =>
                leafing.Paging().Of(shelves.Library.ToContinue()).As(Book.Of)
            )
            .WithSummary("The books that are begun, and those that come next");
        api.MapPut("/books/{id}/progress", Turn)
            .WithSummary("Stores the page reached. The last page is one read, and a scrobble");
        api.MapPut("/books/{id}/bookmarks/{page}", (long id, int page, BookmarkNote? mark, Shelves shelves) =>
                Mark(shelves, id, page, mark?.Note ?? "")
            )
            .WithSummary("Sets a bookmark");
        api.MapDelete("/books/{id}/bookmarks/{page}", (long id, int page, Shelves shelves) =>
                Mark(shelves, id, page, null)
            )
            .WithSummary("Takes a bookmark away");
        api.MapPost("/books/{id}/reads", (long id, Scrobble? read, Shelves shelves, ReadSender sender) =>
                Record((read ?? new()) with { Book = $"{id}" }, shelves, sender)
            )
            .WithSummary("Records a read of a book");
        api.MapDelete("/books/{id}/reads", (long id, Shelves shelves, ReadSender sender) =>
                Change(shelves, sender, id, (reader, book) => reader.Unread(book))
            )
            .WithSummary("Takes back a book's reads and progress");
        api.MapPut("/books/{id}/rating", (long id, Stars stars, Shelves shelves, ReadSender sender) =>
                Change(shelves, sender, id, (reader, book) => reader.Rate(book, stars.Rating))
            )
            .WithSummary("Gives a book 1 to 5 stars, or none");
        api.MapGet("/reads", Reads).WithSummary("The reads of the books that fit a query, the latest first");
        api.MapPost("/scrobble", Record)
            .WithSummary("Records a read of one book, database id or path. Sent twice in a day, it is still one");
    }

    private static Selection One(Shelves shelves, long id) => Selection.Of(Query.OfBooks([shelves.Entry(id).Row.Id]));

    private static Turned Turn(long id, PageTurn turn, Shelves shelves, ReadSender sender)
    {
        var finishes = new Reader(shelves.Store, shelves.Clock).TurnTo(
            shelves.Entry(id).Row.Id,
            turn.Page,
            ReadDate.Today(shelves.Clock)
        );
        _ = finishes ? sender.Call() : null;
        var place = new ReadHistory(shelves.Store).Progress(id)!;
        return new(place.Page, place.Pages, place.IsFinished, finishes);
    }

    private static NoContent Mark(Shelves shelves, long id, int page, string? note)
    {
        new Reader(shelves.Store, shelves.Clock).Bookmark(shelves.Entry(id).Row.Id, page, note);
        return TypedResults.NoContent();
    }

    private static Book Change(Shelves shelves, ReadSender sender, long id, Action<Reader, Selection> change)
    {
        change(new(shelves.Store, shelves.Clock), One(shelves, id));
        _ = sender.Call();
        return Book.Of(shelves.Entry(id));
    }

    private static Page<Read> Reads([AsParameters] Listing listing, Shelves shelves) =>
        listing
            .Paging()
            .Of([.. new ReadHistory(shelves.Store).Reads(listing.Query()).Reverse()])
            .As(read => new Read(
                read.Label,
                read.BookId is { } book ? $"{book}" : null,
                read.Issue?.ToString(),
                read.At?.UtcDateTime,
                read.Origin
            ));

    private static Scrobbled Record(Scrobble scrobble, Shelves shelves, ReadSender sender)
    {
        var what = scrobble switch
        {
            { Book: { } book, Issue: null, Path: null } => One(
                shelves,
                book.AsInteger() ?? throw new UsageException($"{book} is no book's id.")
            ),
            { Book: null, Issue: { } issue, Path: null } => Selection.OfIssues([TypedId.ReadIssue(issue)]),
            { Book: null, Issue: null, Path: { } path } when Path.IsPathFullyQualified(path) && !path.Contains('\0') =>
                One(shelves, Selection.Of(new([new Term.Under([path])], [])).OneBook(shelves.Store).Id),
            _ => throw new UsageException("Give exactly one of book, issue and an absolute path."),
        };
        var date = scrobble.Date is { } typed
            ? ReadDate.Parse(typed, CultureInfo.InvariantCulture, shelves.Clock)
            : ReadDate.Today(shelves.Clock);
        var outcome = new Reader(shelves.Store, shelves.Clock).Read(what, date, scrobble.Rating)[0];
        _ = sender.Call();
        return new(outcome.Label, outcome.Book is { } row ? $"{row.Id}" : null, outcome.Changed, outcome.Reads);
    }
}
