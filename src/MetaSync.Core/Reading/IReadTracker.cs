using MetaSync.Core.Values;

namespace MetaSync.Core.Reading;

/// <summary>
/// A service that keeps what its user has read. Every method may throw a <see cref="Sources.SourceException"/>.
/// </summary>
public interface IReadTracker
{
    /// <summary>One of <see cref="SourceNames"/>.</summary>
    string Name { get; }

    /// <summary>Asks one small question, to learn whether it answers and takes the credentials.</summary>
    Task CheckAsync(CancellationToken token);
}

/// <summary>One that keeps each read of an issue with its date, in the user's collection.</summary>
public interface IScrobbler : IReadTracker
{
    /// <summary>Each call adds a read, and none can be taken back.</summary>
    /// <param name="rating">Null leaves the item's.</param>
    Task<AccountItem> ScrobbleAsync(ExternalId issue, DateTimeOffset at, int? rating, CancellationToken token);

    /// <returns>False where the item is no longer in the collection.</returns>
    Task<bool> RateAsync(AccountItem item, int? rating, CancellationToken token);

    /// <summary>At least the items of some series, and maybe others.</summary>
    /// <param name="series">Null for all.</param>
    Task<AccountItems> CollectionAsync(IReadOnlyList<ExternalId>? series, bool onlyRead, CancellationToken token);

    Task<AccountItems> ListAsync(AccountList list, CancellationToken token);

    /// <summary>Adding what is there already changes nothing.</summary>
    Task<AccountItem> AddAsync(AccountList list, AccountItem item, CancellationToken token);

    Task RemoveAsync(AccountList list, AccountItem item, CancellationToken token);

    /// <summary>Marks a wish as fulfilled.</summary>
    Task AcquireAsync(AccountItem wish, CancellationToken token);
}

/// <summary>One that keeps how far its user is in each series.</summary>
public interface ISeriesTracker : IReadTracker
{
    /// <summary>A series that it does not have is left out.</summary>
    Task<IReadOnlyList<SeriesProgress>> ProgressAsync(IReadOnlyList<ExternalId> series, CancellationToken token);

    /// <summary>Sends only what differs.</summary>
    Task SaveAsync(SeriesProgress before, SeriesProgress after, CancellationToken token);
}

/// <summary>One that serves the library's files, and keeps the page reached in each. It dates a read itself.</summary>
public interface IBookServer : IReadTracker
{
    /// <summary>Whether it loses a file's progress when path and bytes both change between two of its scans.</summary>
    bool KnowsBooksByFile { get; }

    Task<IReadOnlyList<ServerLibrary>> LibrariesAsync(CancellationToken token);

    /// <summary>Every file that it serves.</summary>
    /// <param name="known">Those of the last time, which it may give again where their stamps still hold.</param>
    IAsyncEnumerable<ServerBook> BooksAsync(IReadOnlyList<ServerBook> known, CancellationToken token);

    /// <summary>Sets a book to read, to a page, or to unread. Marking one as read twice is not harmless.</summary>
    /// <returns>False where it no longer has the book.</returns>
    Task<bool> MarkAsync(ServerBook book, CancellationToken token);

    /// <summary>Starts a scan, and does not wait for it.</summary>
    /// <returns>False where the user may not start one.</returns>
    Task<bool> ScanAsync(string library, CancellationToken token);
}
