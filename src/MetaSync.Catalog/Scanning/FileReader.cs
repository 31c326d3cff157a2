using System.Collections.Concurrent;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Catalog.Scanning;

/// <summary>A file as it was just read, before it is known which book it is.</summary>
internal sealed record Arrival(Root Root, BookFile File)
{
    public string Absolute => Root.Absolute(File.Path);
}

/// <summary>
/// Reads files in parallel. A file that cannot be read is an arrival with a problem, and stops nothing.
/// </summary>
/// <param name="described">Null where no provider describes a sidecar.</param>
internal sealed class FileReader(DescribedSidecars? described = null)
{
    /// <summary>More than the processors, since a network share mostly makes readers wait.</summary>
    private static readonly int Readers = Math.Clamp(Environment.ProcessorCount, 4, 16);

    private readonly ConcurrentDictionary<string, BookMetadata> _sidecars = [];

    /// <summary>The sidecars that could not be read, with the cause.</summary>
    public ConcurrentDictionary<string, string> BadSidecars { get; } = [];

    public async Task<Arrival[]> ReadAsync(FoundFile[] files, CancellationToken token)
    {
        var arrivals = new Arrival[files.Length];
        await Parallel.ForAsync(
            0,
            files.Length,
            new ParallelOptions { MaxDegreeOfParallelism = Readers, CancellationToken = token },
            (index, _) =>
            {
                arrivals[index] = new(files[index].Root, Read(files[index]));
                return ValueTask.CompletedTask;
            }
        );
        return arrivals;
    }

    /// <summary>One file or folder of images, without its sidecars, which the next scan adds.</summary>
    public static BookFile ReadAlone(Root root, string path)
    {
        var absolute = LibraryPaths.Resolve(root.Absolute(path));
        List<FileInfo> content = Directory.Exists(absolute)
            ? FolderListing
                .Read(absolute)
                .AsBook("", holdsBooks: false)
                .ConvertAll(file => new FileInfo(LibraryPaths.Resolve(file.Path)))
            : [new(absolute)];
        content.RemoveAll(file => !file.Exists);
        var modified = content.Max(file => (long?)file.LastWriteTimeUtc.Ticks) ?? 0;
        return new FileReader().Read(new(root, path, content.Sum(file => file.Length), modified, [], ""));
    }

    /// <summary>A file that is not in the catalog, as a book of its own.</summary>
    public static BookFacts ReadOutside(string path)
    {
        var folder = new Root { Path = Path.GetDirectoryName(path) ?? path };
        return new(new(), ReadAlone(folder, Path.GetFileName(path)), folder);
    }

    private BookFile Read(FoundFile found)
    {
        var file = new BookFile
        {
            RootId = found.Root.Id,
            Path = found.Path,
            Size = found.Size,
            Modified = found.Modified,
            SidecarStamp = found.SidecarStamp,
            Sidecar = NullIfEmpty(
                BookMetadata.Combine(found.Sidecars.Select(path => _sidecars.GetOrAdd(path, ReadSidecar)))
            ),
        };
        // A sidecar that could not be read is tried again at the next scan.
        file.SidecarStamp = found.Sidecars.Any(BadSidecars.ContainsKey) ? "unread" : file.SidecarStamp;
        try
        {
            var contents = BookReader.Read(found.Absolute);
            (file.Format, file.Pages, file.TagProblem) = (contents.Format, contents.Pages, contents.TagProblem);
            (file.Tags, file.Documents) = (NullIfEmpty(contents.Tags), contents.Documents);
            file.Sidecar = NullIfEmpty(
                BookMetadata.Combine([file.Sidecar ?? BookMetadata.Empty, .. described?.Inside(found.Absolute) ?? []])
            );
            file.IsProse = contents.IsProse;
            file.Fingerprint = contents.Pages > 0 ? contents.Fingerprint : null;
            file.Problem =
                contents.Pages > 0 ? null
                : contents.Format is BookFormat.Pdf or BookFormat.Epub or BookFormat.Xps ? "it has no pages"
                : "not a comic archive (it holds no images)";
        }
        catch (BadFileException error)
        {
            file.Problem = error.Message;
        }

        return file;
    }

    private BookMetadata ReadSidecar(string path)
    {
        try
        {
            return described is null || !DescribedSidecars.IsOne(path) ? Sidecars.Read(path) : described.Beside(path);
        }
        catch (BadFileException error)
        {
            BadSidecars[path] = error.Message;
            return BookMetadata.Empty;
        }
    }

    private static BookMetadata? NullIfEmpty(BookMetadata metadata) =>
        metadata is { Values.Count: 0, Ids.Count: 0 } ? null : metadata;
}
