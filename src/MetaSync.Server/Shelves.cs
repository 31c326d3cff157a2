using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;

namespace MetaSync.Server;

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
