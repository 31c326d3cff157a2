using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Values;
using MetaSync.Server.Casting;

namespace MetaSync.Server;

/// <summary>What the server needs of the composition root.</summary>
public interface IServerHost
{
    CastSettings Casting { get; }

    /// <summary>Sends the outbox, and tells the user what stops that.</summary>
    Task SendReadsAsync(CancellationToken token);

    /// <exception cref="Core.Sources.SourceException">A source that could have said more has stopped.</exception>
    Task<Resolution> ResolveAsync(ExternalId id, CancellationToken token);

    /// <summary>The credits that some sources ask for wherever their data is shown.</summary>
    string Credits(IEnumerable<string> sources);

    /// <summary>Takes a sentence for the one who runs the server.</summary>
    void Say(string text);
}

/// <summary>What is shown, wherever it is shown.</summary>
/// <param name="Cache">The home's.</param>
/// <param name="CacheBytes">For unpacked pages.</param>
public sealed record Shelves(CatalogStore Store, IServerHost Host, TimeProvider Clock, string Cache, long CacheBytes)
{
    public Library Library { get; } = new(Store);

    public PageCache Pages { get; } = new(Path.Combine(Cache, "pages"), CacheBytes);

    public Covers Covers { get; } = new(Store, Path.Combine(Cache, "thumbnails"));

    public BookDownloads Files => field ??= new(Store, Pages);

    public OpenBook Open(long book) => OpenBook.Find(Store, book);

    internal ShelfEntry Entry(long book) => Library.Find(book) ?? throw BookException.NoSuch(book);
}

/// <param name="Password">Null for none, which only loopback may do without.</param>
/// <param name="Hosts">The further names that it is reached by.</param>
public sealed record ServerSettings(IReadOnlyList<string> Urls, string? Password, IReadOnlyList<string> Hosts);
