using System.Globalization;
using System.Xml.Linq;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Making;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Converting;

/// <summary>The pictures of an XPS document whose pages hold nothing else.</summary>
internal sealed class XpsPages(Container zip, XpsBook xps) : PageSource
{
    public override int Count => xps.Pages.Count;

    public override void Read(Action<byte[]> page, Action<string, byte[]> other)
    {
        TakeTagFiles(zip, zip.Entries);
        foreach (var (index, part) in xps.Pages.Index())
        {
            var sheet = xps.Load(part);
            page(
                (
                    sheet.Descendants().Any(IsDrawing)
                        ? null
                        : Strip.Join([.. XpsBook.Brushes(sheet).Select(brush => StripOf(part, brush))])
                )
                    ?? throw new BadFileException(
                        $"its page {index + 1} is not just a picture, and MetaSync cannot render XPS"
                    )
            );
        }
    }

    /// <summary>A white ground is none.</summary>
    private static bool IsDrawing(XElement element) =>
        element.Is("Glyphs")
        || element.Attr("Stroke") is not null
        || (element.Attr("Fill") is ['#', .. var colour] && !colour.All(digit => digit is 'f' or 'F'));

    private Strip StripOf(Entry part, XElement brush)
    {
        var box = (brush.Attr("Viewport") ?? "")
            .Split(',')
            .Select(number => double.TryParse(number, CultureInfo.InvariantCulture, out var value) ? value : 0)
            .Concat([0, 0, 0])
            .ToList();
        return new(box[0], box[1], box[2], box[3], () => Picture(xps.PictureOf(part, brush)));
    }

    private byte[] Picture(Entry entry) =>
        Content(zip, entry) is var bytes && FileKind.Of(bytes) is { IsPicture: true }
            ? bytes
            : throw new BadFileException(
                $"its picture {entry.Name} is damaged, or is JPEG XR, which MetaSync cannot decode"
            );
}
