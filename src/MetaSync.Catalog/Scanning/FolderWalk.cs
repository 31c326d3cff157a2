using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Sites;
using Microsoft.Extensions.FileSystemGlobbing;

namespace MetaSync.Catalog.Scanning;

/// <summary>A file, or a folder of images, that may be a book.</summary>
/// <param name="Sidecars">Absolute paths, most trusted first.</param>
internal sealed record FoundFile(
    Root Root,
    string Path,
    long Size,
    long Modified,
    string[] Sidecars,
    string SidecarStamp
)
{
    public string Absolute => Root.Absolute(Path);
}

/// <summary>A place that could not be looked into. The books known there are unavailable, and not missing.</summary>
/// <param name="IsAlwaysNews">False where it only matters if books were known there.</param>
internal sealed record UnlistedPlace(long RootId, string Path, string Cause, bool IsAlwaysNews = true)
{
    public bool Covers(KnownFile file) =>
        file.RootId == RootId
        && file.Presence is not (Presence.Missing or Presence.Removed)
        && LibraryPaths.IsUnder(Path, file.Path);

    public bool IsNews(IEnumerable<KnownFile> known) => IsAlwaysNews || known.Any(Covers);
}

/// <summary>What lies under one folder of a root; or, among downloads, one file. No file is opened.</summary>
internal sealed class FolderWalk
{
    /// <summary>Listed side by side, which also hides much of a share's delay.</summary>
    private const int FoldersAtOnce = 64;

    private readonly Matcher _exclusions = new(StringComparison.OrdinalIgnoreCase);
    private readonly HashSet<string> _otherRoots;

    /// <summary>The real places of all that is walked, so that a link into any of them is not followed.</summary>
    private readonly List<string> _covered;
    private int _met;

    private FolderWalk(Root root, string folder, IReadOnlyList<Root> roots)
    {
        (Root, Folder) = (root, folder);
        _otherRoots = [.. roots.Where(other => other.Id != root.Id).Select(other => other.Path)];
        _covered = [.. roots.Select(each => LibraryPaths.Resolve(each.Path))];
        _exclusions.AddIncludePatterns(root.Exclusions.SelectMany(Globs));
    }

    public Root Root { get; }

    public string Folder { get; }

    public List<FoundFile> Found { get; } = [];

    public List<UnlistedPlace> Unlisted { get; } = [];

    /// <summary>That of the providers' sidecars; null where there are none.</summary>
    private string? FormatsStamp { get; init; }

    private Func<FoundFile, bool>? IsDoneWith { get; init; }

    /// <param name="isDoneWith">True for a file that need not be kept among those found.</param>
    public static FolderWalk Of(
        Root root,
        string folder,
        IReadOnlyList<Root> roots,
        CancellationToken token,
        ISidecarFormats? formats = null,
        Func<FoundFile, bool>? isDoneWith = null
    )
    {
        var walk = new FolderWalk(root, folder, roots) { FormatsStamp = formats?.Stamp, IsDoneWith = isDoneWith };
        if (root.HoldsOnlyDownloads && !Directory.Exists(root.Absolute(folder)))
        {
            if (new FileInfo(root.Absolute(folder)) is { Exists: true } file)
            {
                walk.Add(folder, file.Length, file.LastWriteTimeUtc.Ticks, []);
            }

            return walk;
        }

        var above = folder.Length == 0 ? [] : walk.List(folder[..Math.Max(0, folder.LastIndexOf('/'))]).SeriesSidecars;
        walk.Walk(folder, walk.List(folder), above, token);
        if (walk.Unlisted.Count == 0 && !LibraryPaths.IsAvailable(root.Path))
        {
            walk.Unlisted.Add(
                new(root.Id, "", "it is empty or gone, as when a drive is not mounted", IsAlwaysNews: false)
            );
        }

        return walk;
    }

    public bool Excludes(string path) => Root.Exclusions.Count > 0 && _exclusions.Match(path).HasMatches;

    private static string[] Globs(string exclusion)
    {
        var pattern = exclusion.Replace('\\', '/').TrimEnd('/');
        var anywhere = pattern.Contains('/') ? pattern.TrimStart('/') : $"**/{pattern}";
        return [anywhere, $"{anywhere}/**"];
    }

    /// <param name="above">The sidecars of the folder above, which serve where this one has none.</param>
    private void Walk(string folder, FolderListing listing, ListedFile[] above, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (listing.Trouble is { } cause)
        {
            Unlisted.Add(new(Root.Id, folder, cause));
        }

        var (ofSeries, before) = (listing.SeriesSidecars, _met);
        ListedFile[] sidecars = [.. listing.BookSidecars, .. ofSeries.Length > 0 ? ofSeries : above];
        foreach (var book in listing.Books)
        {
            var own = FormatsStamp is null ? sidecars : [.. listing.JsonBeside(book), .. sidecars];
            Add(Join(folder, book.Name), book.Size, book.Modified, own);
        }

        var inner = listing
            .Folders.Where(each => IsPartOfLibrary(folder, each))
            .Select(each => Join(folder, each.Name));
        foreach (var (path, itsListing) in inner.Chunk(FoldersAtOnce).SelectMany(ListTogether))
        {
            Walk(path, itsListing, ofSeries, token);
        }

        if (listing.AsBook(Path.GetFileName(folder), holdsBooks: _met > before) is [_, ..] content)
        {
            Add(folder, content.Sum(file => file.Size), content.Max(file => file.Modified), sidecars);
        }

        Unlisted.AddRange(
            listing.Misnamed.Select(name => new UnlistedPlace(
                Root.Id,
                Join(folder, name),
                "its name is not valid Unicode. Rename it"
            ))
        );
        Unlisted.AddRange(
            listing.BrokenLinks.Select(name => new UnlistedPlace(
                Root.Id,
                Join(folder, name),
                "it is a link to nothing",
                IsAlwaysNews: false
            ))
        );
    }

    private IEnumerable<(string Path, FolderListing Listing)> ListTogether(string[] folders)
    {
        var listings = new FolderListing[folders.Length];
        Parallel.For(0, folders.Length, index => listings[index] = List(folders[index]));
        return folders.Zip(listings);
    }

    private FolderListing List(string folder)
    {
        var cause = $"it is nested past the limit of {Limits.Nesting} levels";
        try
        {
            if (folder.Count(letter => letter == '/') < Limits.Nesting)
            {
                return FolderListing.Read(Root.Absolute(folder));
            }
        }
        catch (DirectoryNotFoundException) when (!Path.Exists(Root.Absolute(folder)))
        {
            return new();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            cause = error is IOException ? error.Message.TrimEnd('.') : "permission is denied";
        }

        return new() { Trouble = cause };
    }

    private bool IsPartOfLibrary(string parent, DirectoryInfo folder)
    {
        if (_otherRoots.Contains(folder.FullName) || Excludes(Join(parent, folder.Name)))
        {
            return false;
        }

        if (!folder.Attributes.HasFlag(FileAttributes.ReparsePoint))
        {
            return true;
        }

        var target = LibraryPaths.Resolve(folder.FullName);
        if (
            _covered.Exists(place =>
                (LibraryPaths.Within(place, target) ?? LibraryPaths.Within(target, place)) is not null
            )
        )
        {
            return false;
        }

        _covered.Add(target);
        return true;
    }

    private void Add(string path, long size, long modified, ListedFile[] sidecars)
    {
        if (!Excludes(path))
        {
            var stamps = sidecars.Select(file => $"{file.Size:x}-{file.Modified:x}");
            string[] names = [.. sidecars.Select(file => file.Path)];
            var found = new FoundFile(Root, path, size, modified, names, string.Join(' ', stamps) + FormatsStamp);
            _met++;
            if (IsDoneWith?.Invoke(found) is not true)
            {
                Found.Add(found);
            }
        }
    }

    private static string Join(string folder, string name) => folder.Length == 0 ? name : $"{folder}/{name}";
}
