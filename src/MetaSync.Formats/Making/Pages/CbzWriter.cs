using System.IO.Compression;

namespace MetaSync.Formats.Making.Pages;

internal sealed class CbzWriter(Stream target) : PageWriter
{
    private readonly ZipArchive _zip = new(target, ZipArchiveMode.Create, leaveOpen: true);

    public override void Keep(string name, byte[] content) => _zip.Store(name, content);

    public override void Finish(Colophon colophon)
    {
        _zip.Comment = colophon.Comment;
        foreach (var (name, content) in colophon.TagFiles)
        {
            Keep(name, content);
        }
    }

    public override void Dispose()
    {
        _zip.Dispose();
        base.Dispose();
    }

    protected override void Write(string name, byte[] picture) => Keep(name, picture);
}
