using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Reading;

namespace MetaSync.Server.Casting;

/// <summary>One book on a renderer, whose turns count as reading it.</summary>
public sealed class CastSession
{
    private readonly Shelves _shelves;
    private bool _isGlancing;

    /// <param name="page">The one to begin at; null for where the reader was.</param>
    /// <exception cref="BookException">The book cannot be opened.</exception>
    /// <exception cref="UsageException">It is one of text, or has no such page.</exception>
    public CastSession(Shelves shelves, BookRow row, int? page)
    {
        (_shelves, Book) = (shelves, Slide.Open(shelves, row.Id));
        var place = new ReadHistory(shelves.Store).Progress(row.Id);
        First = page ?? (place is { IsFinished: false } ? Math.Min(place.Page, Book.Pages) : 1);
        if (First < 1 || First > Book.Pages)
        {
            throw new UsageException(PageProgress.NoSuchPage(row.Label(), Book.Pages, First));
        }

        _isGlancing = place?.IsFinished ?? row.Read;
    }

    public OpenBook Book { get; }

    public int First { get; }

    /// <summary>Shows a page, and stores it as the one reached.</summary>
    /// <returns>Whether that has finished the book.</returns>
    /// <exception cref="BookException">The page is damaged, or the book has gone.</exception>
    public async Task<bool> TurnToAsync(Cast cast, int page, CancellationToken token)
    {
        // A look at the cover of a finished book does not begin it again.
        _isGlancing &= page == 1;
        await cast.ShowAsync(await Slide.OfAsync(_shelves, Book.Book, page, token), token);
        return !_isGlancing
            && new Reader(_shelves.Store, _shelves.Clock).TurnTo(Book.Book, page, ReadDate.Today(_shelves.Clock));
    }
}
