using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Containers;

/// <summary>A folder of images, which is read as the archive that it would make.</summary>
internal sealed class FolderContainer : Container
{
    private readonly string _path;

    public FolderContainer(string path, bool withSubfolders)
    {
        _path = path;
        var files = new DirectoryInfo(path)
            .EnumerateFiles(
                "*",
                new EnumerationOptions
                {
                    RecurseSubdirectories = withSubfolders,
                    MaxRecursionDepth = Core.Limits.Nesting,
                    IgnoreInaccessible = false,
                }
            )
            .Select(file => (File: file, Name: Path.GetRelativePath(path, file.FullName)))
            .Where(each => each.File.Length > 0 && (PageNames.IsPage(each.Name) || ComicTags.IsTagFile(each.File.Name)))
            .OrderBy(each => each.Name, StringComparer.Ordinal);
        foreach (var (index, (file, name)) in files.Index())
        {
            Add(index, name, Target(file).Length, () =>
            {
                using var content = file.OpenRead();
                return CrcOf(content);
            });
        }
    }

    public override BookFormat Format => BookFormat.Folder;

    protected override void Open(Entry entry, Action<Stream> read)
    {
        using var content = File.OpenRead(Path.Combine(_path, entry.Name));
        read(content);
    }

    private static FileInfo Target(FileInfo file) =>
        file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
}
