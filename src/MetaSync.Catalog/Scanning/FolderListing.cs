using System.IO.Enumeration;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Catalog.Scanning;

/// <summary>A file under the name that it has in its folder. For a link, the size and time are its target's.</summary>
/// <param name="Modified">In UTC ticks.</param>
internal sealed record ListedFile(string Folder, string Name, long Size, long Modified)
{
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Name);

    public string Path => System.IO.Path.Join(Folder, Name);
}

/// <summary>The entries of one folder, sorted into what they are to a library.</summary>
internal sealed partial class FolderListing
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

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly List<ListedFile> _files = [];

    public static bool IsPassedOver(string folderName) => NoLibrary.Contains(folderName);

    /// <summary>Why the folder could not be listed.</summary>
    public string? Trouble { get; init; }

    public List<DirectoryInfo> Folders { get; } = [];

    /// <summary>Entries that .NET cannot open, since their names are in some old code page.</summary>
    public List<string> Misnamed { get; } = [];

    public List<string> BrokenLinks { get; } = [];

    public List<ListedFile> Books => field ??= _files.FindAll(file => BookReader.HasBookExtension(file.Name));

    private ILookup<string, ListedFile> Json =>
        field ??= _files
            .Where(file =>
                file.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && !Sidecars.DescribesSeries(file.Name)
            )
            .ToLookup(file => file.Stem);

    /// <summary><c>series.json</c> comes before <c>cvinfo</c>.</summary>
    public ListedFile[] SeriesSidecars => [.. _files.Where(file => Sidecars.DescribesSeries(file.Name)).Reverse()];

    /// <summary>calibre keeps each book in a folder of its own, in any number of formats.</summary>
    public ListedFile[] BookSidecars =>
        Books is [var first, ..] && Books.TrueForAll(book => book.Stem == first.Stem)
            ? [.. _files.Where(file => Sidecars.DescribesBook(file.Name))]
            : [];

    /// <summary>The JSON files that are named for a book, with its extension or without.</summary>
    public IEnumerable<ListedFile> JsonBeside(ListedFile book) => Json[book.Name].Concat(Json[book.Stem]);

    public static FolderListing Read(string path)
    {
        var listing = new FolderListing();
        var entries = new FileSystemEnumerable<Entry>(path, (ref entry) => Describe(ref entry, path), Everything);
        foreach (
            var entry in entries.Where(each => !IsHidden(each.Name)).OrderBy(each => each.Name, NaturalOrder.Instance)
        )
        {
            if (entry.Plain is { } file)
            {
                listing._files.Add(file);
            }
            else
            {
                listing.Add(entry.Other!);
            }
        }

        return listing;
    }

    /// <summary>The folder's pages and tags, if it is a book and does not merely hold artwork; else nothing.</summary>
    /// <param name="holdsBooks">Whether books lie in or under it, beside which a few pictures are no book.</param>
    public List<ListedFile> AsBook(string name, bool holdsBooks)
    {
        var pages = _files.FindAll(file => PageNames.IsPage(file.Name));
        if (pages is [])
        {
            return [];
        }

        var tags = _files.FindAll(file => ComicTags.IsTagFile(file.Name));
        var covers = Books.Select(book => book.Stem).ToHashSet();
        var story = pages.Count(page => !Artwork().IsMatch(page.Stem) && !covers.Contains(page.Stem));
        var enough =
            holdsBooks ? 3
            : tags.Count > 0 ? 1
            : 2;
        return story >= enough && story > Books.Count && !Artwork().IsMatch(name) ? [.. pages.Concat(tags)] : [];
    }

    /// <summary>
    /// A title may begin with a dot (<c>.hack v01</c>), but a program's own folder has no digit or bracket.
    /// </summary>
    private static bool IsHidden(string name) =>
        name is ['.', '_', ..] || NoLibrary.Contains(name) || (name is ['.', ..] && !DottedTitle().IsMatch(name));

    /// <summary>Most entries are plain files, and a <see cref="FileInfo"/> for each would slow a rescan.</summary>
    private static Entry Describe(ref FileSystemEntry entry, string folder)
    {
        var name = entry.FileName.ToString();
        return entry is { IsDirectory: false, Length: > 0 } && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint)
            ? new(name, new(folder, name, entry.Length, entry.LastWriteTimeUtc.UtcTicks), null)
            : new(name, null, entry.ToFileSystemInfo());
    }

    private void Add(FileSystemInfo entry)
    {
        if (entry.Name.Contains('\uFFFD') && !Path.Exists(entry.FullName))
        {
            if (entry is DirectoryInfo || BookReader.HasBookExtension(entry.Name))
            {
                Misnamed.Add(entry.Name);
            }
        }
        else if (entry is DirectoryInfo folder)
        {
            Folders.Add(folder);
        }
        else if (Target((FileInfo)entry) is { Exists: true } content)
        {
            _files.Add(
                new(Path.GetDirectoryName(entry.FullName)!, entry.Name, content.Length, content.LastWriteTimeUtc.Ticks)
            );
        }
        else
        {
            BrokenLinks.Add(entry.Name);
        }
    }

    private static FileInfo? Target(FileInfo file)
    {
        try
        {
            return file.Attributes.HasFlag(FileAttributes.ReparsePoint)
                ? file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file
                : file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [GeneratedRegex(
        @"^(?:cover|folder|poster|banner|fanart|thumb(?:nail)?|logo|artwork|extra)s?[-_ ]?[0-9]{0,2}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Artwork();

    [GeneratedRegex(@"^\.hack| .*[0-9(]")]
    private static partial Regex DottedTitle();

    private sealed record Entry(string Name, ListedFile? Plain, FileSystemInfo? Other);
}
