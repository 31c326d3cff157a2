using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;

namespace MetaSync.Catalog.Scanning;

/// <summary>The little of a stored file that a scan compares.</summary>
internal sealed record KnownFile(
    long Id,
    long BookId,
    long RootId,
    string Path,
    long Size,
    long Modified,
    string SidecarStamp,
    Presence Presence,
    string? Fingerprint,
    bool IsUnreadable
)
{
    public bool IsUnchanged(FoundFile found) =>
        (Size, Modified, SidecarStamp) == (found.Size, found.Modified, found.SidecarStamp);
}

/// <summary>
/// Books whose files have left their places. A file that arrives with the same pages is the same book.
/// </summary>
internal sealed class Departures
{
    private readonly Dictionary<string, List<KnownFile>> _gone;
    private readonly HashSet<long> _claimed = [];
    private readonly ILookup<string, KnownFile> _unscanned;
    private readonly Dictionary<long, Root> _roots;

    /// <param name="unscanned">Files outside this scan, which may have left without its noticing.</param>
    public Departures(IEnumerable<KnownFile> gone, IEnumerable<KnownFile> unscanned, IEnumerable<Root> roots)
    {
        _gone = gone.GroupBy(Key).ToDictionary(alike => alike.Key, alike => alike.ToList());
        _unscanned = unscanned.ToLookup(Key);
        _roots = roots.ToDictionary(root => root.Id);
    }

    /// <summary>
    /// The book that a file was before it moved, or null. Among copies, that of the same name or time.
    /// </summary>
    public KnownFile? Claim(BookFile arrived)
    {
        var key = Key(arrived.Fingerprint, arrived.Size, arrived.Modified);
        var former = _gone
            .GetValueOrDefault(key, [])
            .Concat(_unscanned[key].Where(known => HasLeft(known, arrived)))
            .Where(known => !_claimed.Contains(known.Id))
            .MaxBy(known =>
                (
                    Path.GetFileNameWithoutExtension(known.Path) == Path.GetFileNameWithoutExtension(arrived.Path),
                    known.Modified == arrived.Modified
                )
            );
        return former is not null && TryClaim(former) ? former : null;
    }

    public bool TryClaim(KnownFile known) => _claimed.Add(known.Id);

    /// <summary>
    /// An empty root is not mounted, and keeps its books. One that is gone altogether may have been renamed, if the
    /// same file turns up elsewhere. So may a file that a link had led to.
    /// </summary>
    private bool HasLeft(KnownFile known, BookFile arrived)
    {
        var (root, path) = (_roots[known.RootId].Path, _roots[known.RootId].Absolute(known.Path));
        return Path.Exists(path)
                ? LibraryPaths.Resolve(path) == LibraryPaths.Resolve(_roots[arrived.RootId].Absolute(arrived.Path))
            : Directory.Exists(root) ? LibraryPaths.IsAvailable(root)
            : (Path.GetFileName(known.Path), known.Modified) == (Path.GetFileName(arrived.Path), arrived.Modified);
    }

    private static string Key(KnownFile file) => Key(file.Fingerprint, file.Size, file.Modified);

    /// <summary>A file that cannot be read is known by its size and time.</summary>
    private static string Key(string? fingerprint, long size, long modified) => fingerprint ?? $"{size}/{modified}";
}
