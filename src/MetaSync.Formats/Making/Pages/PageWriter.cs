using MetaSync.Formats.Images;
using MetaSync.Formats.Making.Epub;

namespace MetaSync.Formats.Making.Pages;

/// <summary>Writes a book of pictures in one pass, and holds no page longer than it takes to write it.</summary>
internal abstract class PageWriter : IDisposable
{
    public int Count { get; private set; }

    public static PageWriter For(MadeFormat format, Stream target, Press press) =>
        format switch
        {
            MadeFormat.Cbz => new CbzWriter(target),
            MadeFormat.Pdf => new PdfWriter(target),
            MadeFormat.Epub => new FixedEpubWriter(target, press),
            MadeFormat.Xps => new XpsWriter(target),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    /// <param name="name">For a format whose pages have names that people see.</param>
    /// <param name="fit">Null to leave it at its size.</param>
    public void Add(string name, byte[] picture, PageFit? fit = null)
    {
        Count++;
        try
        {
            var fitted = fit is null ? null : PagePicture.Read(picture).Within(fit);
            Write(fitted is null ? name : Path.ChangeExtension(name, fitted.Kind.Extension), fitted?.Bytes ?? picture);
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"its page {Count} {error.Message}", error);
        }
    }

    /// <summary>A file that is neither page nor tags. Only an archive has a place for it.</summary>
    public virtual void Keep(string name, byte[] content) { }

    public abstract void Finish(Colophon colophon);

    public virtual void Dispose() { }

    protected abstract void Write(string name, byte[] picture);
}
