using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Text;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Roots;

/// <summary>What to change of a root. Whatever is null stays as it is.</summary>
public sealed record RootSettings(
    LibraryKind? Kind,
    string? Language,
    bool? IsReadOnly,
    IReadOnlyList<string>? Exclusions
);

public sealed record RootState(Root Root, int Books, bool IsAvailable);

/// <summary>The library's folders. Nothing here touches a user's file.</summary>
public sealed class RootList(CatalogStore store)
{
    /// <summary>Whether a removal is only counted, and not kept.</summary>
    public bool IsTrial { get; init; }

    public bool IsEmpty => store.Read(catalog => !catalog.Roots.Any());

    /// <summary>Unlike <see cref="List"/>, these two look at no disk.</summary>
    public IReadOnlyList<LibraryKind> Kinds() =>
        store.Read(catalog => catalog.Roots.Select(root => root.Kind).Distinct().ToList());

    public IReadOnlyList<string> Writable() =>
        store.Read(catalog =>
            catalog.Roots.Where(root => !root.IsReadOnly && !root.HoldsOnlyDownloads).Select(root => root.Path).ToList()
        );

    /// <summary>Whether a scan would look at a path.</summary>
    public bool Holds(string path) =>
        store.Read(catalog => Enclosing([.. catalog.Roots.Where(root => !root.HoldsOnlyDownloads)], path) is not null);

    public IReadOnlyList<RootState> List() =>
        store
            .Read(catalog =>
                catalog
                    .Roots.OrderBy(root => root.Path)
                    .Select(root => new
                    {
                        Root = root,
                        Books = catalog.Files.Count(file =>
                            file.RootId == root.Id && file.Presence != Presence.Removed
                        ),
                    })
                    .ToList()
            )
            .ConvertAll(each => new RootState(
                each.Root,
                each.Books,
                each.Books == 0 ? Directory.Exists(each.Root.Path) : LibraryPaths.IsAvailable(each.Root.Path)
            ));

    /// <summary>
    /// Adds a root, or changes the settings of one. A root may lie within another, with settings of its own.
    /// </summary>
    public async Task<Root> AddAsync(string folder, RootSettings settings, CancellationToken token)
    {
        var path = LibraryPaths.Normalize(folder);
        if (settings.Exclusions?.FirstOrDefault(pattern => pattern.Split('/', '\\').Contains("..")) is { } outward)
        {
            throw new UsageException($"The exclusion {outward} leads out of its folder. Leave out the \"..\".");
        }

        using var turn = await store.TakeTurnAsync("scan", token);
        return store.Write(catalog =>
        {
            var root = Find(catalog, path) ?? Create(catalog, path);
            Widen(catalog, path);
            var changesKind = (settings.Kind ?? root.Kind) != root.Kind;
            root.Kind = settings.Kind ?? root.Kind;
            root.Language = settings.Language ?? root.Language;
            root.IsReadOnly = settings.IsReadOnly ?? root.IsReadOnly;
            root.Exclusions = settings.Exclusions ?? root.Exclusions;
            Projection.Rebuild(
                catalog,
                catalog.Files.Where(file => changesKind && file.RootId == root.Id).Select(file => file.BookId)
            );
            return root;
        });
    }

    /// <summary>Points a root at the place that its files have been moved to.</summary>
    public async Task<Root> MoveAsync(string from, string to, CancellationToken token)
    {
        var path = Existing(LibraryPaths.Normalize(to));
        using var turn = await store.TakeTurnAsync("scan", token);
        return store.Write(catalog =>
        {
            var root = Require(catalog, from);
            var old = root.Path;
            foreach (var moved in catalog.Roots.ToList())
            {
                if (LibraryPaths.Within(old, moved.Path) is not { } relative)
                {
                    continue;
                }

                var target = LibraryPaths.Normalize(Path.Join(path, relative));
                moved.Path =
                    Find(catalog, target) is not { } other || other == moved
                        ? target
                        : throw new UsageException(
                            $"{target} is a root already. If a scan has found the books there, only the old root is "
                                + $"left to go: `metasync roots remove \"{old}\"`."
                        );
                Projection.Rebuild(catalog, BooksOf(catalog, moved));
            }

            Changes.Ledger.Relocate(catalog, old, path);
            return root;
        });
    }

    /// <summary>Forgets a root and its books.</summary>
    /// <param name="evenWithDecisions">Whether decisions that the user made for those books may be lost.</param>
    /// <returns>The number of books forgotten.</returns>
    public async Task<int> RemoveAsync(string folder, bool evenWithDecisions, CancellationToken token)
    {
        using var turn = await store.TakeTurnAsync("scan", token);
        return store.Write(
            catalog =>
            {
                var root = Require(catalog, folder);
                var books = BooksOf(catalog, root);
                if (
                    !evenWithDecisions
                    && catalog.Decisions.Count(decision => books.Contains(decision.BookId))
                        + catalog.Books.Count(book => book.Edits != null && books.Contains(book.Id))
                        + catalog.Reads.Count(read =>
                            read.Standing != ReadStanding.Withdrawn && books.Contains(read.BookId ?? 0)
                        )
                        + catalog.PageMarks.Count(mark => books.Contains(mark.BookId))
                        is > 0
                            and var count
                )
                {
                    throw new UsageException(
                        $"Removing {root.Path} would forget {count.Of("decision or read", "decisions and reads")} of "
                            + "yours. Pass --yes to do so, "
                            + "or use `metasync roots move` if the folder has moved."
                    );
                }

                catalog.Roots.Remove(root);
                catalog
                    .Books.Where(part => catalog.Files.Any(file => file.Id == part.PartOf && file.RootId == root.Id))
                    .ExecuteDelete();
                return catalog.Books.Where(book => books.Contains(book.Id)).ExecuteDelete();
            },
            keeps: !IsTrial
        );
    }

    /// <summary>Books already known under the folder pass to the new root, and keep their ids.</summary>
    internal static Root Create(CatalogContext catalog, string path)
    {
        var outer = Enclosing(catalog.Roots.ToList(), path);
        var root = catalog.Roots.Add(new() { Path = Existing(path), Kind = KindByName(path) }).Entity;
        catalog.SaveChanges();
        if (outer is var (parent, relative))
        {
            var prefix = relative + "/";
            catalog
                .Files.Where(file =>
                    file.RootId == parent.Id && (file.Path + "/").Substring(0, prefix.Length) == prefix
                )
                .ExecuteUpdate(file =>
                    file.SetProperty(each => each.RootId, root.Id)
                        .SetProperty(each => each.Path, each => each.Path.Substring(prefix.Length))
                );
            catalog
                .RememberedSeries.Where(kept =>
                    kept.RootId == parent.Id && (kept.Folder + "/").Substring(0, prefix.Length) == prefix
                )
                .ExecuteUpdate(kept =>
                    kept.SetProperty(each => each.RootId, root.Id)
                        .SetProperty(each => each.Folder, each => each.Folder.Substring(prefix.Length))
                );
        }

        return root;
    }

    /// <summary>Folders of downloads that lie in one which the user names become parts of the library.</summary>
    internal static void Widen(CatalogContext catalog, string path) =>
        catalog
            .Roots.Where(root => root.HoldsOnlyDownloads)
            .ToList()
            .ForEach(root =>
                root.HoldsOnlyDownloads =
                    LibraryPaths.Within(LibraryPaths.Resolve(path), LibraryPaths.Resolve(root.Path)) is null
            );

    /// <summary>
    /// The innermost root that holds a path, by whatever links it is reached, and the way from there.
    /// </summary>
    internal static (Root Root, string Relative)? Enclosing(List<Root> roots, string path)
    {
        return By(same => same) ?? By(LibraryPaths.Resolve);

        (Root, string)? By(Func<string, string> spell) =>
            roots
                .Select(root => (root, Relative: LibraryPaths.Within(spell(root.Path), spell(path))))
                .Where(found => found.Relative is not null)
                .OrderBy(found => found.Relative!.Length)
                .Select(found => ((Root, string)?)(found.root, found.Relative!))
                .FirstOrDefault();
    }

    private static IQueryable<long> BooksOf(CatalogContext catalog, Root root) =>
        catalog.Files.Where(file => file.RootId == root.Id).Select(file => file.BookId);

    private static Root? Find(CatalogContext catalog, string path) =>
        Enclosing([.. catalog.Roots], path) is (var root, "") ? root : null;

    private static Root Require(CatalogContext catalog, string folder) =>
        Find(catalog, LibraryPaths.Normalize(folder))
        ?? throw new UsageException($"{folder} is not a root. `metasync roots list` shows them.");

    private static string Existing(string path) =>
        Directory.Exists(path)
            ? path
            : throw new UsageException(
                File.Exists(path) ? $"{path} is a file. Give its folder." : $"{path}: no such folder."
            );

    /// <summary>
    /// Why nothing may be changed under a root, or null. An empty folder where books should be is a mount point.
    /// </summary>
    internal static string? WhyClosed(CatalogContext catalog, Root root) =>
        root.IsReadOnly ? "read-only"
        : !Directory.Exists(root.Path)
        || (
            !LibraryPaths.IsAvailable(root.Path)
            && catalog.Files.Any(file => file.RootId == root.Id && file.Presence != Presence.Removed)
        )
            ? "empty or gone, as when a drive is not mounted"
        : null;

    /// <summary>A new root is what its name says, until the user says otherwise.</summary>
    private static LibraryKind KindByName(string path) =>
        Folding.Words(Path.GetFileName(path)) switch
        {
            var words when words.Contains("comics") || words.Contains("comic") || words.Contains("graphic") =>
                LibraryKind.Comics,
            [.., "manga" or "mangas" or "manhwa" or "manhua"] or ["manga", ..] => LibraryKind.Manga,
            [.., "books" or "ebooks" or "novels"] => LibraryKind.Books,
            _ => LibraryKind.Comics,
        };
}
