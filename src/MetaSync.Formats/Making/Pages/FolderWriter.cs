namespace MetaSync.Formats.Making.Pages;

internal sealed class FolderWriter(string folder) : PageWriter
{
    public override void Finish(Colophon colophon)
    {
        foreach (var (name, content) in colophon.TagFiles)
        {
            Write(name, content);
        }
    }

    protected override void Write(string name, byte[] picture)
    {
        using var file = new FileStream(Path.Combine(folder, name), FileMode.CreateNew, FileAccess.Write);
        file.Write(picture);
        file.Flush(flushToDisk: true);
    }
}
