using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Scanning;

/// <summary>The difference between the folders and the catalog, by paths, sizes and times alone.</summary>
internal sealed class ScanPlan
{
    /// <param name="hasSettled">False for a file that is still being written, which is left for a later scan.</param>
    public ScanPlan(IReadOnlyList<FolderWalk> walks, Baseline baseline, Func<FoundFile, bool> hasSettled)
    {
        var news = walks
            .SelectMany(walk => walk.Found)
            .Where(found => !baseline.TickOff(found))
            .DistinctBy(found => (found.Root.Id, found.Path))
            .ToList();
        var known = baseline.Rest();
        Files = baseline.Unchanged + news.Count;
        Unlisted =
        [
            .. walks.SelectMany(
                walk => walk.Unlisted.Where(each => each.IsNews(known)),
                (walk, each) => (walk.Root.Absolute(each.Path), each.Cause)
            ),
        ];
        var byPath = known
            .OrderBy(file => file.Presence is Presence.Missing or Presence.Removed)
            .DistinctBy(file => (file.RootId, file.Path))
            .ToDictionary(file => (file.RootId, file.Path));
        var seen = new HashSet<long>();
        foreach (var found in news)
        {
            var file = byPath.GetValueOrDefault((found.Root.Id, found.Path));
            if (file?.IsUnchanged(found) is not true && !hasSettled(found))
            {
                Growing++;
                seen.Add(file?.Id ?? 0);
                continue;
            }

            if (file is null || (file.Presence is Presence.Removed && !file.IsUnchanged(found)))
            {
                New.Add(found);
                continue;
            }

            // What made a file unreadable, such as its permissions, can be mended without changing its time.
            seen.Add(file.Id);
            if (!file.IsUnchanged(found) || file.IsUnreadable)
            {
                Changed.Add((file, found));
            }
            else if (file.Presence is not Presence.Present)
            {
                Marks.Add((file.Id, Presence.Present));
            }
        }

        foreach (var file in known.Where(file => !seen.Contains(file.Id) && file.Presence is not Presence.Removed))
        {
            PlaceUnseen(
                file,
                walks.FirstOrDefault(walk =>
                    walk.Root.Id == file.RootId && LibraryPaths.IsUnder(walk.Folder, file.Path)
                )
            );
        }
    }

    public int Files { get; }

    public int Growing { get; }

    /// <summary>The places that could not be looked into, as far as that is worth telling.</summary>
    public List<(string Path, string Cause)> Unlisted { get; }

    public List<FoundFile> New { get; } = [];

    public List<(KnownFile Known, FoundFile Found)> Changed { get; } = [];

    /// <summary>The books whose presence has changed.</summary>
    public List<(long Id, Presence Presence)> Marks { get; } = [];

    /// <summary>Missing, since now or before.</summary>
    public List<KnownFile> Gone { get; } = [];

    /// <summary>Outside the folders that could be scanned.</summary>
    public List<KnownFile> Unscanned { get; } = [];

    private void PlaceUnseen(KnownFile file, FolderWalk? walk)
    {
        var presence = walk switch
        {
            null => file.Presence,
            _ when file.Presence is Presence.Missing => Presence.Missing,
            _ when walk.Unlisted.Exists(unlisted => unlisted.Covers(file)) => Presence.Unavailable,
            _ when walk.Excludes(file.Path) => Presence.Excluded,
            _ => Presence.Missing,
        };
        if (presence != file.Presence)
        {
            Marks.Add((file.Id, presence));
        }

        if (presence is Presence.Missing)
        {
            Gone.Add(file);
        }
        else if (walk is null || presence is Presence.Unavailable)
        {
            Unscanned.Add(file);
        }
    }
}
