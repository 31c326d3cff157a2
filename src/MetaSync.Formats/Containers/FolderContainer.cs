using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Containers;

/// <summary>A folder of images, which is read as the archive that it would make.</summary>
internal sealed class FolderContainer : Container
{
    private readonly string _path;

    public FolderContainer(string path)
    {
        _path = path;
        var files = new DirectoryInfo(path)
            .EnumerateFiles()
            .Where(file => file.Length > 0 && (PageNames.IsPage(file.Name) || ComicTags.IsTagFile(file.Name)))
            .OrderBy(file => file.Name, StringComparer.Ordinal);
        foreach (var (index, file) in files.Index())
        {
            Add(index, file.Name, Target(file).Length, () =>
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
