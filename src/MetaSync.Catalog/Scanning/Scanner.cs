using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core;
using MetaSync.Formats;

namespace MetaSync.Catalog.Scanning;

public sealed record ScanReport
{
    public int Files { get; init; }

    public int Added { get; init; }

    public int Changed { get; init; }

    public int Moved { get; init; }

    public int Missing { get; init; }

    public int Unavailable { get; init; }

    /// <summary>Files, tags, sidecars and folders that could not be read.</summary>
    public int Failed { get; init; }

    /// <summary>Files that were still being written, and were left for the next scan.</summary>
    public int Growing { get; init; }
}

/// <summary>Brings the catalog in step with the folders. It asks no source and changes no file.</summary>
public sealed class Scanner(CatalogStore store, IJobObserver observer)
{
    /// <param name="folders">Each becomes a root unless it lies in one. With none, every root is scanned.</param>
    public Task<ScanReport> ScanAsync(IReadOnlyList<string> folders, CancellationToken token) =>
        ScanAsync(() => Scopes(folders), _ => true, token);

    /// <summary>Scans every root, if there is any, and does not speak of what it cannot read.</summary>
    public async Task<ScanReport> RescanAsync(CancellationToken token) =>
        QuickReads.Roots(store.Path) is not []
            ? await new Scanner(store, new FilteredObserver(observer, (_, _) => false)).ScanAsync([], token)
            : new();

    /// <summary>
    /// Takes in books that have just been saved. Outside the library, nothing around them is looked at.
    /// </summary>
    public Task<ScanReport> AdmitAsync(IReadOnlyList<string> files, CancellationToken token) =>
        new Scanner(store, new FilteredObserver(observer, (path, _) => files.Contains(path))).ScanAsync(
            () => store.Write(catalog => ScopesOfSaved(catalog, files)),
            _ => true,
            token
        );

    /// <summary>Reads only files whose size and time are the same before and after a pause.</summary>
    internal async Task<ScanReport> ScanSettledAsync(
        IReadOnlyList<string> folders,
        Func<Task> pause,
        CancellationToken token
    )
    {
        var (roots, scopes) = Scopes(folders);
        var before = scopes
            .SelectMany(scope => FolderWalk.Of(scope.Root, scope.Folder, roots, token).Found)
            .Select(Stamp)
            .ToHashSet();
        await pause();
        return await ScanAsync(() => Scopes(folders), found => before.Contains(Stamp(found)), token);

        static (string, long, long) Stamp(FoundFile found) => (found.Absolute, found.Size, found.Modified);
    }

    private async Task<ScanReport> ScanAsync(
        Func<(List<Root> Roots, List<(Root Root, string Folder)> Scopes)> findScopes,
        Func<FoundFile, bool> hasSettled,
        CancellationToken token
    )
    {
        using var turn = await store.TakeFilesTurnAsync(observer, token);
        var (roots, scopes) = findScopes();
        var formats = store.SidecarFormats();
        var baseline = Task.Run(() => new Baseline(store), token);
        var walks = scopes.ConvertAll(scope =>
            FolderWalk.Of(scope.Root, scope.Folder, roots, token, formats, IsUnchanged)
        );
        var plan = new ScanPlan(walks, await baseline, hasSettled);
        foreach (var (path, cause) in plan.Unlisted)
        {
            observer.Warn(path, $"unavailable, since {cause}");
        }

        var report = await new ScanRun(
            store,
            observer,
            plan,
            roots,
            new(formats is null ? null : new(formats, observer))
        ).RunAsync(token);
        return report with { Failed = report.Failed + plan.Unlisted.Count };

        // What is found before the catalog has been read is ticked off by the plan.
        bool IsUnchanged(FoundFile found) => baseline.IsCompletedSuccessfully && baseline.Result.TickOff(found);
    }

    /// <summary>Whole roots, as they stand, need no transaction.</summary>
    private (List<Root> Roots, List<(Root Root, string Folder)> Scopes) Scopes(IReadOnlyList<string> folders)
    {
        var roots = QuickReads.Roots(store.Path);
        var named = folders.Select(LibraryPaths.Normalize).ToList();
        var wanted = roots.FindAll(root =>
            named is [] || named.Exists(path => LibraryPaths.Within(path, root.Path) is not null)
        );
        return
            wanted is not []
            && !roots.Exists(root => root.HoldsOnlyDownloads)
            && named.TrueForAll(path => roots.Exists(root => root.Path == path))
            ? (roots, wanted.ConvertAll(root => (root, "")))
            : store.Write(catalog => Scopes(catalog, folders));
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

        List<(Root, string)> scopes = [.. folders.Count == 0 ? roots.SelectMany(root => WholeOf(catalog, root)) : []];
        foreach (var path in folders.Select(LibraryPaths.Normalize).OrderBy(path => path.Length))
        {
            RootList.Widen(catalog, path);
            if (
                RootList.Enclosing(roots, path) is not ({ HoldsOnlyDownloads: false } root, var relative)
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

    private static List<(Root, string)> WholeOf(CatalogContext catalog, Root root) =>
        root.HoldsOnlyDownloads
            ? catalog
                .Files.Where(file => file.RootId == root.Id)
                .Select(file => file.Path)
                .Distinct()
                .ToList()
                .ConvertAll(path => (root, path))
            : [(root, "")];

    private static (List<Root>, List<(Root, string)>) ScopesOfSaved(CatalogContext catalog, IReadOnlyList<string> files)
    {
        var (roots, scopes) = (catalog.Roots.ToList(), new List<(Root, string)>());
        foreach (var file in files.Where(BookReader.HasBookExtension).Select(LibraryPaths.Normalize))
        {
            if (RootList.Enclosing(roots, file) is not var (root, relative))
            {
                (root, relative) = (RootList.Create(catalog, Path.GetDirectoryName(file)!), Path.GetFileName(file));
                root.HoldsOnlyDownloads = true;
                roots.Add(root);
            }

            scopes.Add((root, root.HoldsOnlyDownloads ? relative : relative[..Math.Max(0, relative.LastIndexOf('/'))]));
        }

        return (roots, [.. scopes.Distinct()]);
    }
}
