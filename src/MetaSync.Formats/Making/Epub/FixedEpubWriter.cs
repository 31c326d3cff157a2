using System.IO.Hashing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making.Pages;

namespace MetaSync.Formats.Making.Epub;

/// <summary>A fixed-layout EPUB, with a picture to a page.</summary>
internal sealed class FixedEpubWriter(Stream target, Press press) : PageWriter
{
    private readonly EpubPackage _package = new(target, press);
    private readonly List<(string File, int Width, int Height)> _pictures = [];
    private readonly XxHash128 _identity = new();

    public override void Finish(Colophon colophon)
    {
        var book = BookValues.Of(colophon.Titled);
        foreach (var (index, (file, width, height)) in _pictures.Index())
        {
            var page = BookValues.Values(
                ("number", index + 1),
                ("picture", file),
                ("width", width),
                ("height", height)
            );
            _package.Add(
                new(
                    $"page-{index + 1:D4}.xhtml",
                    EpubPart.Xhtml,
                    press.Templates.Render("page.xhtml", book.With(("page", page)))
                )
                {
                    Title = index == 0 ? colophon.Titled.Text(Field.Title) : (index + 1).AsText(),
                }
            );
        }

        foreach (var (name, content) in colophon.TagFiles)
        {
            _package.Carry(name, content);
        }

        _package.Finish(
            colophon.Titled,
            Convert.ToHexString(_identity.GetCurrentHash()),
            _pictures[0].File,
            isFixed: true,
            colophon.IsRightToLeft
        );
    }

    public override void Dispose()
    {
        _package.Dispose();
        base.Dispose();
    }

    protected override void Write(string name, byte[] picture)
    {
        var page = PagePicture.Read(picture).ForEpub();
        _pictures.Add(($"picture-{Count:D4}{page.Kind.Extension}", page.Shown.Width, page.Shown.Height));
        _package.Add(new(_pictures[^1].File, page.Kind.MediaType, page.Bytes));
        _identity.Append(picture);
    }
}
