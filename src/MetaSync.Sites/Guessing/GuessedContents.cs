using MetaSync.Core.Sites;

namespace MetaSync.Sites.Guessing;

/// <summary>Tells a story's chapters among the lists of links on its front page.</summary>
internal static class GuessedContents
{
    private const int FewestNumbered = 2;
    private const int FewestNamed = 3;

    /// <summary>From the first on; none where no list looks like contents.</summary>
    public static List<SiteLink> Among(List<List<SiteLink>> lists, Uri page)
    {
        var sure = lists.FindAll(list => list.Count >= FewestNumbered && list.Count(IsNumbered) * 2 > list.Count);
        sure = sure is []
            ? lists.FindAll(list => list.Count >= FewestNamed && list.TrueForAll(link => IsIn(FolderOf(page), link)))
            : sure;
        if (sure is [])
        {
            return [];
        }

        // A prologue or a new volume may be a list of its own, which lies where the others do.
        var folders = sure.SelectMany(list => list, (_, link) => FolderOf(new(link.Address), isPage: true))
            .Distinct()
            .ToList();
        var all = lists.FindAll(list =>
            sure.Contains(list)
            || list.TrueForAll(link => link.StatesNumber || folders.Exists(folder => IsIn(folder, link)))
        );

        // A box of the latest chapters only repeats some.
        foreach (var list in all.OrderBy(list => list.Count).ThenBy(list => !Falls(list)).ToList())
        {
            if (
                !list.Select(link => link.Address)
                    .Except(all.Where(other => other != list).SelectMany(other => other, (_, link) => link.Address))
                    .Any()
            )
            {
                all.Remove(list);
            }
        }

        List<SiteLink> links = [.. all.SelectMany(list => list).DistinctBy(link => link.Address)];
        return Falls(links) && all.TrueForAll(list => list.Count < 2 || Falls(list))
            ? [.. links.AsEnumerable().Reverse()]
            : links;
    }

    private static bool IsNumbered(SiteLink link) => link.StatesNumber || link.Title is [>= '0' and <= '9', ..];

    private static bool Falls(List<SiteLink> links) =>
        links.Select(link => link.Number?.Position).OfType<double>().ToList() is [var top, .., var bottom]
        && top > bottom;

    /// <summary>All of a site lies in its root, so that tells nothing.</summary>
    private static bool IsIn(string folder, SiteLink link) =>
        folder is not "/"
        && new Uri(link.Address).AbsolutePath is var path
        && path.Length > folder.Length
        && path.StartsWith(folder, StringComparison.Ordinal);

    /// <param name="isPage">False where an address with no extension may itself be the folder.</param>
    private static string FolderOf(Uri address, bool isPage = false) =>
        address.AbsolutePath.TrimEnd('/') is var path && (isPage || Path.HasExtension(path))
            ? path[..(path.LastIndexOf('/') + 1)]
            : $"{path}/";
}
