using System.Text.RegularExpressions;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Text;
using MetaSync.Formats;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Serving;

/// <summary>Keeps a device's place in a document, and the book's progress in step with it.</summary>
public sealed partial class DeviceSync(CatalogStore store, TimeProvider clock)
{
    private const string OurName = "MetaSync";

    /// <summary>Text ends with pages of notices that nobody turns.</summary>
    private const double EndOfText = 0.99;

    public bool Knows(string document) => store.Read(catalog => KnownDocuments.BookOf(catalog, document)) is not null;

    /// <returns>Whether a book is known by it, and whether that has now been finished.</returns>
    public (bool IsKnown, bool Finishes) Store(DevicePosition position)
    {
        var book = store.Write(catalog =>
        {
            var known = KnownDocuments.BookOf(catalog, position.Document);
            catalog.DevicePositions.Where(each => each.Document == position.Document).ExecuteDelete();
            catalog.DevicePositions.Add(position with { IsWaiting = known is null });
            return known;
        });
        return book is null ? (false, false) : (true, Follow(book.Value, position));
    }

    /// <summary>The device's own words; or ours, where the book has since been read on elsewhere.</summary>
    public DevicePosition? Find(string document)
    {
        var (stored, book) = store.Read(catalog =>
            (catalog.DevicePositions.Find(document), KnownDocuments.BookOf(catalog, document))
        );
        if (
            book is null
            || new Library(store).Find(book.Value)?.Progress is not { } ours
            || (stored is not null && (ours.At < stored.At || ours.Page == PageOf(stored, ours.Pages)))
        )
        {
            return stored;
        }

        var isText = stored?.Progress.StartsWith('/')
            ?? store.Read(catalog =>
                catalog.Files.Where(file => file.BookId == book).All(file => file.Format == BookFormat.Epub)
            );
        return new(
            document,
            isText ? $"/body/DocFragment[{ours.Page}]/body" : $"{ours.Page}",
            (double)(ours.Page - (isText ? 1 : 0)) / ours.Pages,
            OurName,
            OurName,
            ours.At
        );
    }

    /// <summary>
    /// Takes the keys of every file that lacks them, and passes on the places that have waited for that.
    /// </summary>
    /// <returns>Whether any has finished a book.</returns>
    public bool CatchUp(CancellationToken token)
    {
        KnownDocuments.LearnTheRest(store, token);
        var waiting = store.Read(catalog =>
            catalog
                .DevicePositions.Where(each => each.IsWaiting)
                .ToList()
                .FindAll(each => KnownDocuments.BookOf(catalog, each.Document) is not null)
        );
        return waiting.ConvertAll(Store).Exists(outcome => outcome.Finishes);
    }

    /// <summary>The last document of a text is reached well before its end.</summary>
    private static int PageOf(DevicePosition position, int pages) =>
        position.Progress.AsInteger() is { } page ? (position.Percentage >= 1 ? pages : Math.Clamp(page, 1, pages))
        : position.Percentage >= EndOfText ? pages
        : Math.Min(Math.Max(1, FragmentOf(position) ?? (int)(position.Percentage * pages)), pages - 1);

    private static int? FragmentOf(DevicePosition position) =>
        Fragment().Match(position.Progress).Groups[1].Value.AsInteger();

    /// <summary>Leafing back within the last document of a finished text does not begin it again.</summary>
    private bool Follow(long book, DevicePosition position) =>
        new Library(store).Find(book) is { Row.Pages: > 0 and var pages } known
        && !(known.Progress?.At > position.At)
        && PageOf(position, pages) is > 0 and var page
        && !(FragmentOf(position) >= pages && page < pages && (known.Progress?.IsFinished ?? known.Row.Read))
        && new Reader(store, clock).TurnTo(
            book,
            page,
            new(TimeZoneInfo.ConvertTime(position.At, clock.LocalTimeZone), HasTime: false)
        );

    [GeneratedRegex(@"DocFragment\[([0-9]+)\]")]
    private static partial Regex Fragment();
}
