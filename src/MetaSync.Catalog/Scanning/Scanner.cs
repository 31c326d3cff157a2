using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core;

namespace MetaSync.Catalog.Scanning;

/// <param name="Failed">
/// Files and sidecars that could not be read, wholly or in their tags, and folders that could not be listed.
/// </param>
public sealed record ScanReport(int Files, int Added, int Changed, int Moved, int Missing, int Unavailable, int Failed);

/// <summary>Brings the catalog in step with the folders. It asks no source and changes no file.</summary>
public sealed class Scanner(CatalogStore store, IJobObserver observer)
{
    /// <param name="folders">Each becomes a root unless it lies in one. With none, every root is scanned.</param>
    public async Task<ScanReport> ScanAsync(IReadOnlyList<string> folders, CancellationToken token)
    {
        using var turn = await store.TakeTurnAsync("scan", token, () =>
            observer.Wait("Another scan is running.", null)
        );
        var (roots, scopes) = store.Write(catalog => Scopes(catalog, folders));
        var known = store.Read(catalog =>
            catalog
                .Files.Select(file => new KnownFile(
                    file.BookId,
                    file.RootId,
                    file.Path,
                    file.Size,
                    file.Modified,
                    file.SidecarStamp,
                    file.Presence,
                    file.Fingerprint,
                    file.Problem != null
                ))
                .ToList()
        );

        var walks = scopes.ConvertAll(scope => FolderWalk.Of(scope.Root, scope.Folder, roots, token));
        var unlisted = walks
            .SelectMany(
                walk => walk.Unlisted.Where(each => each.IsNews(known)),
                (walk, each) => (Path: walk.Root.Absolute(each.Path), each.Cause)
            )
            .ToList();
        foreach (var (path, cause) in unlisted)
        {
            observer.Warn(path, $"unavailable, since {cause}");
        }

        var report = await new ScanRun(store, observer, new(walks, known), roots).RunAsync(token);
        return report with { Failed = report.Failed + unlisted.Count };
    }

    private static (List<Root> Roots, List<(Root Root, string Folder)> Scopes) Scopes(
        CatalogContext catalog,
        IReadOnlyList<string> folders
    )
    {
        var roots = catalog.Roots.ToList();
        if (folders.Count == 0 && roots.Count == 0)
        {
            throw new UsageException("The library has no folder yet. Give one, as in `metasync sync ~/Comics`.");
        }

        var scopes = folders.Count == 0 ? roots.ConvertAll(root => (root, "")) : [];
        foreach (var path in folders.Select(LibraryPaths.Normalize).OrderBy(path => path.Length))
        {
            if (
                RootList.Enclosing(roots, path) is not var (root, relative)
                || (relative != "" && !Directory.Exists(path))
            )
            {
                (root, relative) = (RootList.Create(catalog, path), "");
                roots.Add(root);
            }

            scopes.Add((root, relative));
            scopes.AddRange(
                roots.Where(inner => LibraryPaths.Within(path, inner.Path) is [_, ..]).Select(inner => (inner, ""))
            );
        }

        return (roots, [.. scopes.Distinct()]);
    }
}
