using System.Runtime.CompilerServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Komga;

/// <summary>
/// A Komga server's books, and one user's progress in them. A change gives false where there is no such book or
/// library. Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">The client of a <see cref="Pipeline"/> built for <see cref="KomgaOptions.ToProfile"/>.</param>
public sealed class KomgaClient(HttpClient http)
{
    private const int PageSize = 500;

    internal static readonly Replies Replies = new("Komga");

    private readonly IKomgaApi _api = RestService.ForGenerated<IKomgaApi>(http, KomgaJson.Default.ForRefit());

    /// <summary>The user whose key is set.</summary>
    public Task<User> GetUserAsync(CancellationToken token = default) => Replies.ContentAsync(_api.GetUser(token));

    /// <summary>The libraries that the user may see.</summary>
    public async Task<IReadOnlyList<Library>> GetLibrariesAsync(CancellationToken token = default) =>
        await Replies.ContentAsync(_api.ListLibraries(token));

    /// <summary>Every book, by path: an order that reading does not change while the pages are fetched.</summary>
    public async IAsyncEnumerable<Book> BooksAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var seen = new HashSet<string>();
        for (var (number, hasMore) = (0, true); hasMore; number++)
        {
            var page = await Replies.ContentAsync(_api.ListBooks(new(), number, PageSize, "url,asc", token));
            var books = page.Content
                ?? throw new ServiceException(ServiceFailure.Unavailable, "Komga's answer holds no page of books.");
            var fresh = books.Where(book => seen.Add(book.Id)).ToList();
            foreach (var book in fresh)
            {
                yield return book;
            }

            hasMore = fresh.Count > 0 && number + 1 < page.TotalPages;
        }
    }

    /// <summary>Marks a book as read now. For one that is read already, that moves its date.</summary>
    public Task<bool> MarkReadAsync(string bookId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.SetProgress(bookId, new(Page: null, Completed: true), token));

    /// <summary>Sets the page that was reached, counted from 1.</summary>
    public Task<bool> MarkPageAsync(string bookId, int page, CancellationToken token = default) =>
        Replies.DoneAsync(_api.SetProgress(bookId, new(page, Completed: null), token));

    /// <summary>Deletes the progress, with its date.</summary>
    public Task<bool> MarkUnreadAsync(string bookId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.DeleteProgress(bookId, token));

    /// <summary>
    /// Starts a scan of every file of a library, and does not wait for it. Only an administrator may.
    /// </summary>
    public Task<bool> ScanAsync(string libraryId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.Scan(libraryId, token));
}
