using MetaSync.Clients.Komga;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Komga;

/// <summary>Komga as a server of the library's files.</summary>
public sealed class KomgaGateway(KomgaClient client) : IBookServer
{
    public string Name => SourceNames.Komga;

    public bool KnowsBooksByFile => true;

    public Task CheckAsync(CancellationToken token) => client.GetUserAsync(token).Translated();

    public async Task<IReadOnlyList<ServerLibrary>> LibrariesAsync(CancellationToken token) =>
        [.. (await client.GetLibrariesAsync(token).Translated()).Select(ToLibrary)];

    /// <summary>Only the whole list shows a book that was marked unread, or has lost its progress.</summary>
    public IAsyncEnumerable<ServerBook> BooksAsync(IReadOnlyList<ServerBook> known, CancellationToken token) =>
        client.BooksAsync(token).Translated(token).Where(book => !book.Deleted).Select(ToBook);

    public Task<bool> MarkAsync(ServerBook book, CancellationToken token) =>
        (
            book.IsRead ? client.MarkReadAsync(book.Id, token)
            : book.Page > 0 ? client.MarkPageAsync(book.Id, book.Page, token)
            : client.MarkUnreadAsync(book.Id, token)
        ).Translated();

    public Task<bool> ScanAsync(string library, CancellationToken token) =>
        client.ScanAsync(library, token).IfAllowed();

    private static ServerLibrary ToLibrary(Library library) =>
        new(
            library.Id,
            library.Name ?? library.Id,
            library.Root is { Length: > 0 } root ? [root] : [],
            library.HashFiles is true
        );

    private static ServerBook ToBook(Book book) =>
        new(book.Id, book.LibraryId ?? "", book.Url, book.SizeBytes, book.Media?.PagesCount ?? 0)
        {
            Page = book.ReadProgress?.Page ?? 0,
            IsRead = book.ReadProgress?.Completed is true,
            At = book.ReadProgress?.ReadDate,
            IsHashed = !string.IsNullOrEmpty(book.FileHash),
        };
}
