using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Querying;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Downloading;

/// <summary>The works that have been saved from sites, or begun. Nothing here asks a site or touches a book.</summary>
public sealed class DownloadList(CatalogStore store)
{
    /// <summary>The latest first.</summary>
    public IReadOnlyList<Download> All() =>
        store.Read(catalog => catalog.Downloads.OrderByDescending(each => each.Id).ToList());

    public IReadOnlyList<Download> Followed() => [.. All().Where(each => each.IsFollowed)];

    /// <exception cref="UsageException">There is none of that id.</exception>
    public Download Find(long id) =>
        store.Read(catalog => catalog.Downloads.Find(id))
        ?? throw new UsageException($"There is no download {id}. `metasync downloads` shows them.");

    public IReadOnlyList<Download> From(string address) =>
        [.. All().Where(each => each.Options.Address.TrimEnd('/') == address.TrimEnd('/'))];

    /// <summary>Those that saved any of a query's books.</summary>
    public IReadOnlyList<Download> Of(Query query)
    {
        var books = store.Read(catalog => catalog.Where(query).Select(row => (long?)row.Id).ToHashSet());
        return [.. All().Where(each => each.Memory.Files.Any(file => books.Contains(file.BookId)))];
    }

    public void Follow(long id, bool isFollowed) =>
        store.Write(catalog =>
            catalog
                .Downloads.Where(each => each.Id == id)
                .ExecuteUpdate(row => row.SetProperty(each => each.IsFollowed, isFollowed))
        );

    /// <summary>Its books stay.</summary>
    public void Forget(long id) =>
        store.Write(catalog => catalog.Downloads.Where(each => each.Id == id).ExecuteDelete());

    internal Download? Like(DownloadOptions options) => All().FirstOrDefault(each => each.Options.IsLike(options));

    /// <summary>Whether it is followed may have changed while it ran, and stays as that left it.</summary>
    internal void Keep(Download download) =>
        store.Write(catalog =>
        {
            if (download.Id == 0)
            {
                catalog.Downloads.Add(download);
            }
            else if (catalog.Downloads.Any(each => each.Id == download.Id))
            {
                catalog.Downloads.Update(download).Property(each => each.IsFollowed).IsModified = false;
            }
        });
}
