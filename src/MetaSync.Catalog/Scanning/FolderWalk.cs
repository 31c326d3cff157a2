using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Formats;
using MetaSync.Formats.Tags;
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

/// <summary>Lists what lies under one folder of a root, without opening a file.</summary>
internal sealed class FolderWalk
{
    /// <summary>Where file servers and readers keep deleted files, snapshots and thumbnails.</summary>
    private static readonly HashSet<string> NoLibrary = new(
        [
            "#recycle",
            "#snapshot",
            "@eaDir",
            "@recycle",
            "@Recently-Snapshot",
            "$RECYCLE.BIN",
            "__MACOSX",
            "lost+found",
            "System Volume Information",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] Artwork = ["cover", "folder", "poster", "banner", "fanart", "thumb", "logo"];
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly Root _root;
    private readonly Matcher? _exclusions;
    private readonly HashSet<string> _otherRoots;

    /// <summary>The real places of all that is walked, so that a link into any of them is not followed.</summary>
    private readonly List<string> _covered;

    public FolderWalk(Root root, string folder, IReadOnlyList<Root> roots, CancellationToken token)
    {
        (_root, Folder) = (root, folder);
        _otherRoots = [.. roots.Where(other => other.Id != root.Id).Select(other => other.Path)];
        _covered = [.. roots.Select(each => LibraryPaths.Resolve(each.Path))];
        if (root.Exclusions.Count > 0)
        {
            _exclusions = new(StringComparison.OrdinalIgnoreCase);
            _exclusions.AddIncludePatterns(root.Exclusions.SelectMany(Globs));
        }

        Walk(folder, [], token);
    }

    public Root Root => _root;

    public string Folder { get; }

    public List<FoundFile> Found { get; } = [];

    /// <summary>The folders that could not be listed, with the cause.</summary>
    public List<(string Folder, string Cause)> Unlisted { get; } = [];

    public bool Excludes(string path) => _exclusions?.Match(path).HasMatches is true;

    private static string[] Globs(string exclusion)
    {
        var pattern = exclusion.Replace('\\', '/').TrimEnd('/');
        var anywhere = pattern.Contains('/') ? pattern.TrimStart('/') : $"**/{pattern}";
        return [anywhere, $"{anywhere}/**"];
    }

    private void Walk(string folder, FileInfo[] sidecarsAbove, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var entries = List(folder);
        var files = entries.OfType<FileInfo>().Select(Followed).OfType<(string Name, FileInfo File)>().ToList();
        var books = files.FindAll(file => BookReader.HasBookExtension(file.Name));
        FileInfo[] sidecars =
        [
            .. files
                .Where(file =>
                    books.Count > 0
                    && Sidecars.DescribesBook(file.Name)
                    && books.DistinctBy(book => Path.GetFileNameWithoutExtension(book.Name)).Count() == 1
                )
                .Select(file => file.File),
            .. files.Where(file => Sidecars.DescribesSeries(file.Name)).Reverse().Select(file => file.File),
        ];
        foreach (var (name, file) in books)
        {
            Add(Join(folder, name), file.Length, file.LastWriteTimeUtc.Ticks, sidecars);
        }

        var before = Found.Count;
        foreach (var inner in entries.OfType<DirectoryInfo>().Where(inner => IsPartOfLibrary(folder, inner)))
        {
            Walk(Join(folder, inner.Name), sidecars, token);
        }

        if (books.Count == 0 && Found.Count == before && AsBook(files) is [_, ..] content)
        {
            var modified = content.Max(file => file.LastWriteTimeUtc.Ticks);
            Add(folder, content.Sum(file => file.Length), modified, sidecars.Length > 0 ? sidecars : sidecarsAbove);
        }
    }

    private List<FileSystemInfo> List(string folder)
    {
        try
        {
            return folder.Count(letter => letter == '/') >= Limits.Nesting
                ? throw new IOException($"it is nested past the limit of {Limits.Nesting} levels")
                :
                [
                    .. new DirectoryInfo(_root.Absolute(folder))
                        .EnumerateFileSystemInfos("*", Everything)
                        .Where(entry => !IsHidden(entry.Name))
                        .OrderBy(entry => entry.Name, NaturalOrder.Instance),
                ];
        }
        catch (DirectoryNotFoundException) when (!Path.Exists(_root.Absolute(folder)))
        {
            return [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Unlisted.Add((folder, error is IOException ? error.Message.TrimEnd('.') : "permission is denied"));
            return [];
        }
    }

    /// <summary>
    /// A title may begin with a dot (<c>.hack</c>), but then it has a space, as no program's own folder does.
    /// </summary>
    private static bool IsHidden(string name) =>
        name is ['.', '_', ..] || (name is ['.', ..] && !name.Contains(' ')) || NoLibrary.Contains(name);

    /// <summary>
    /// A link has the size and time of what it points to. A broken one has none, and fails when it is read.
    /// </summary>
    private static (string Name, FileInfo File)? Followed(FileInfo file)
    {
        try
        {
            var isLink = file.Attributes.HasFlag(FileAttributes.ReparsePoint);
            var target =
                isLink && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true } real
                    ? real
                    : file;
            return target.Exists ? (file.Name, target) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return file.Exists ? (file.Name, file) : null;
        }
    }

    private bool IsPartOfLibrary(string parent, DirectoryInfo folder)
    {
        if (_otherRoots.Contains(folder.FullName) || Excludes(Join(parent, folder.Name)))
        {
            return false;
        }

        if (folder.LinkTarget is null)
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

    /// <summary>A folder is a book if it has pages, and not merely the artwork of a series.</summary>
    private static List<FileInfo> AsBook(List<(string Name, FileInfo File)> files)
    {
        var pages = files.FindAll(file => PageNames.IsPage(file.Name));
        var tags = files.FindAll(file => ComicTags.IsTagFile(file.Name));
        var story = pages.Count(page =>
            !Artwork.Any(art => page.Name.StartsWith(art, StringComparison.OrdinalIgnoreCase))
        );
        return story >= (tags.Count > 0 ? 1 : 2) ? [.. pages.Concat(tags).Select(file => file.File)] : [];
    }

    private void Add(string path, long size, long modified, FileInfo[] sidecars)
    {
        if (!Excludes(path))
        {
            var stamp = string.Join(' ', sidecars.Select(file => $"{file.Length:x}-{file.LastWriteTimeUtc.Ticks:x}"));
            Found.Add(new(_root, path, size, modified, Array.ConvertAll(sidecars, file => file.FullName), stamp));
        }
    }

    private static string Join(string folder, string name) => folder.Length == 0 ? name : $"{folder}/{name}";
}
