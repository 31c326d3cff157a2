using MetaSync.Catalog.Storage;
using MetaSync.Core.Reading;

namespace MetaSync.Catalog.Tracking;

/// <param name="Path">Relative to its root: the present one, or the earlier one that it was found by.</param>
internal sealed record KeptFile(long Id, long BookId, string Path, SizedPath Whole, bool IsPresent);

/// <summary>Finds the catalog's files by the paths that another program has for them.</summary>
internal sealed class FileFinder
{
    private readonly PathMap _chosen;
    private readonly PathMap _map;
    private readonly Dictionary<long, KeptFile> _byId;
    private readonly ILookup<string, KeptFile> _byPath;
    private readonly ILookup<string, KeptFile> _byFormerPath;
    private readonly ILookup<(string, long), KeptFile> _byNameAndSize;
    private readonly Dictionary<PathRule, int> _uses = [];

    /// <param name="chosen">The user's rules. More are proposed for what they do not cover.</param>
    /// <param name="folders">The other program's library folders, if it tells them.</param>
    public FileFinder(
        CatalogContext catalog,
        PathMap chosen,
        IEnumerable<SizedPath> theirs,
        IEnumerable<string> folders
    )
    {
        var roots = catalog.Roots.ToDictionary(root => root.Id);
        var files = catalog
            .Files.OrderBy(file => file.Presence != Presence.Present)
            .Select(file => new
            {
                file.Id,
                file.BookId,
                file.RootId,
                file.Path,
                file.Size,
                file.Presence,
            })
            .AsEnumerable()
            .Select(file => new KeptFile(
                file.Id,
                file.BookId,
                file.Path,
                new(roots[file.RootId].Absolute(file.Path), file.Size),
                file.Presence is Presence.Present or Presence.Unavailable
            ))
            .ToList();
        _byId = files.ToDictionary(file => file.Id);
        var former = catalog
            .Changes.Where(change =>
                change.Kind == ChangeKind.Move && change.State == ChangeState.Done && change.FileId != null
            )
            .OrderByDescending(change => change.Id)
            .Select(change => new { FileId = change.FileId!.Value, change.Path })
            .AsEnumerable()
            .Where(move => _byId.ContainsKey(move.FileId))
            .Select(move =>
                _byId[move.FileId] with
                {
                    Path = move.Path,
                    Whole = new(move.Path, _byId[move.FileId].Whole.Size),
                }
            )
            .ToList();
        _byPath = files.ToLookup(file => file.Whole.Path);
        _byFormerPath = former.ToLookup(file => file.Whole.Path);
        _byNameAndSize = files.Concat(former).ToLookup(file => (file.Whole.Name, file.Whole.Size));

        // A file that we have renamed may still have its old name there.
        var all = theirs.ToList();
        _chosen = chosen;
        _map = chosen
            .Extended(all, [.. files.Where(file => file.IsPresent).Select(file => file.Whole)], folders)
            .Extended(all, [.. former.Select(file => file.Whole)], folders);
    }

    /// <summary>The user's rules, and those of the proposed ones that have found a file so far.</summary>
    public IReadOnlyList<FolderMatch> Folders =>
        [
            .. _map
                .Rules.Select(rule => new FolderMatch(
                    rule,
                    _uses.GetValueOrDefault(rule),
                    !_chosen.Rules.Contains(rule)
                ))
                .Where(folder => folder.Files > 0 || !folder.IsProposed),
        ];

    public long? BookOf(long? file) => _byId.GetValueOrDefault(file ?? 0)?.BookId;

    /// <summary>
    /// A path with the right size is sure. Then comes the file that it was the last time, since either side may have
    /// changed meanwhile; then the path alone; and last a name and size that no other file has.
    /// </summary>
    public KeptFile? Find(SizedPath theirs, long? lastTime = null)
    {
        var rule = _map.RuleFor(theirs.Path);
        var path = _map.Map(theirs.Path) ?? theirs.Path;
        var there = _byPath[path].Concat(_byFormerPath[path]).ToList();
        if (rule is not null && there.Count > 0)
        {
            _uses[rule] = _uses.GetValueOrDefault(rule) + 1;
        }

        var alike = _byNameAndSize[(theirs.Name, theirs.Size)].DistinctBy(file => file.Id).ToList();
        return there.Find(file => file.Whole.Size == theirs.Size)
            ?? _byId.GetValueOrDefault(lastTime ?? 0)
            ?? there.FirstOrDefault()
            ?? (
                alike is [var only] ? only
                : alike.FindAll(file => file.IsPresent) is [var present] ? present
                : null
            );
    }
}
