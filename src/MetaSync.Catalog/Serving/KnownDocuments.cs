using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Formats;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Serving;

/// <summary>
/// Which book a device means. Taking a file's keys costs a dozen seeks, so a scan does not: they are taken before we
/// change, send or serve it, and for the rest once a device asks.
/// </summary>
internal static class KnownDocuments
{
    private const int FilesAtOnce = 200;

    /// <summary>A file is going to a device under some name.</summary>
    public static void Learn(CatalogStore store, OpenBook file, string name) =>
        Keep(
            store,
            [.. DocumentKeys.OfFile(file.Path).Append(DocumentKeys.OfText(name)).Select(key => (key, file.Book))]
        );

    internal static void Learn(CatalogStore store, IEnumerable<(long? Book, string Path)> files) =>
        Keep(
            store,
            [
                .. files
                    .Where(file => file.Book > 0)
                    .SelectMany(file => DocumentKeys.OfFile(file.Path), (file, key) => (key, file.Book!.Value)),
            ]
        );

    internal static void LearnTheRest(CatalogStore store, CancellationToken token)
    {
        var roots = store.Read(catalog => catalog.Roots.ToDictionary(root => root.Id));
        var files = store.Read(catalog =>
            catalog
                .Files.Where(file => file.Presence == Presence.Present && file.KeyedAt != file.Modified)
                .Select(file => new
                {
                    file.Id,
                    file.BookId,
                    file.RootId,
                    file.Path,
                })
                .ToList()
        );
        foreach (var some in files.Where(file => roots.ContainsKey(file.RootId)).Chunk(FilesAtOnce))
        {
            token.ThrowIfCancellationRequested();
            Learn(store, some.Select(file => ((long?)file.BookId, roots[file.RootId].Absolute(file.Path))));
            var ids = some.Select(file => file.Id).ToList();
            store.Write(catalog =>
                catalog
                    .Files.Where(file => ids.Contains(file.Id))
                    .ExecuteUpdate(set => set.SetProperty(file => file.KeyedAt, file => file.Modified))
            );
        }
    }

    /// <summary>Null too where books with other pages share the key, as they may a name.</summary>
    internal static long? BookOf(CatalogContext catalog, string key)
    {
        var books = catalog.DocumentKeys.Where(known => known.Key == key).Select(known => known.BookId);
        var files = catalog
            .Files.Where(file => books.Contains(file.BookId) && file.Presence != Presence.Removed)
            .Select(file => new { file.BookId, file.Fingerprint })
            .ToList();
        return
            files.DistinctBy(file => file.BookId).Count() == 1
            || files.DistinctBy(file => file.Fingerprint).Count() == 1
            ? files.Min(file => file.BookId)
            : null;
    }

    private static void Keep(CatalogStore store, List<(string Key, long Book)> keys)
    {
        var texts = keys.ConvertAll(each => each.Key);
        if (keys is not [] && store.Read(News) is not [])
        {
            store.Write(catalog => catalog.InsertAll(News(catalog)));
        }

        List<DocumentKey> News(CatalogContext catalog) =>
            [
                .. keys.Except(
                        catalog
                            .DocumentKeys.Where(known => texts.Contains(known.Key))
                            .AsEnumerable()
                            .Select(known => (known.Key, known.BookId))
                    )
                    .Select(each => new DocumentKey { Key = each.Item1, BookId = each.Item2 }),
            ];
    }
}
