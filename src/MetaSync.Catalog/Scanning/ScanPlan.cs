using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Scanning;

/// <summary>The difference between the folders and the catalog, by paths, sizes and times alone.</summary>
internal sealed class ScanPlan
{
    public ScanPlan(IReadOnlyList<FolderWalk> walks, IReadOnlyList<KnownFile> known)
    {
        var byPath = known
            .OrderBy(file => file.Presence is Presence.Missing)
            .DistinctBy(file => (file.RootId, file.Path))
            .ToDictionary(file => (file.RootId, file.Path));
        var seen = new HashSet<long>();
        foreach (var found in walks.SelectMany(walk => walk.Found).DistinctBy(found => (found.Root.Id, found.Path)))
        {
            Files++;
            if (!byPath.TryGetValue((found.Root.Id, found.Path), out var file))
            {
                New.Add(found);
                continue;
            }

            // What made a file unreadable, such as its permissions, can be mended without changing its time.
            seen.Add(file.BookId);
            if (!file.IsUnchanged(found) || file.IsUnreadable)
            {
                Changed.Add((file, found));
            }
            else if (file.Presence is not Presence.Present)
            {
                Marks.Add((file.BookId, Presence.Present));
            }
        }

        foreach (var file in known.Where(file => !seen.Contains(file.BookId)))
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

    public List<FoundFile> New { get; } = [];

    public List<(KnownFile Known, FoundFile Found)> Changed { get; } = [];

    /// <summary>The books whose presence has changed.</summary>
    public List<(long BookId, Presence Presence)> Marks { get; } = [];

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
            Marks.Add((file.BookId, presence));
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
