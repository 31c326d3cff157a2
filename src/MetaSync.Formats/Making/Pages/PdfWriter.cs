using System.Globalization;
using System.Text;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Images;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making.Pages;

/// <summary>A picture to a page. A JPEG's bytes, and most PNGs' compressed pixels, go in as they are.</summary>
internal sealed class PdfWriter : PageWriter
{
    private const double PointsAPixel = 0.75;

    /// <summary>Viewers show no page that is larger or smaller than these, in points.</summary>
    private const double LongestSide = 14_400;
    private const double ShortestSide = 3;

    private readonly PdfObjects _pdf;
    private readonly int _tree;
    private readonly List<string> _pages = [];

    public PdfWriter(Stream target)
    {
        _pdf = new(target);
        _tree = _pdf.Reserve();
    }

    public override void Finish(Colophon colophon)
    {
        var metadata = colophon.Titled;
        var tree = _pdf.Add($"/Type /Pages /Count {Count} /Kids [{string.Join('\n', _pages)}]", reserved: _tree);
        var xmp = _pdf.Add(
            "/Type /Metadata /Subtype /XML",
            [PdfTagWriter.Xmp(null, metadata, Enum.GetValues<Field>())]
        );
        var attached = colophon.TagFiles.OrderBy(file => file.Key, StringComparer.Ordinal).Select(Attach).ToList();
        var root = _pdf.Add(
            $"/Type /Catalog /Pages {tree} /Metadata {xmp} {Entry("Lang", metadata.List(Field.Language))}"
                + $"/ViewerPreferences << /Direction /{(colophon.IsRightToLeft ? "R2L" : "L2R")} >>"
                + (attached is [] ? "" : $" /Names << /EmbeddedFiles << /Names [{string.Join(' ', attached)}] >> >>")
        );
        var information = _pdf.Add(
            Entry("Title", metadata.List(Field.Title))
                + Entry("Author", metadata.List(Field.Writer))
                + Entry("Subject", metadata.List(Field.Summary))
                + "/Producer (MetaSync)"
        );
        _pdf.Finish(root, information);
    }

    protected override void Write(string name, byte[] picture)
    {
        var page = PagePicture.Read(picture).As(".jpg", ".png");
        page = page.Kind.Extension is ".png" && !IsPlainPng(page.Bytes) ? page.Plain() : page;
        var common = $"/Type /XObject /Subtype /Image /Width {page.Width} /Height {page.Height} ";
        var image = page.Kind.Extension is ".jpg" ? AddJpeg(common, page) : AddPng(common, page);
        var scale = Math.Min(
            Math.Max(PointsAPixel, ShortestSide / Math.Min(page.Width, page.Height)),
            LongestSide / Math.Max(page.Width, page.Height)
        );
        var (width, height) = (Number(page.Width * scale), Number(page.Height * scale));
        var content = _pdf.Add("", [Encoding.ASCII.GetBytes($"q {width} 0 0 {height} 0 0 cm /Page Do Q")]);
        _pages.Add(
            _pdf.Add(
                $"/Type /Page /Parent {_tree} 0 R /MediaBox [0 0 {width} {height}] /Rotate {page.Turn} "
                    + $"/Resources << /XObject << /Page {image} >> >> /Contents {content}"
            )
        );
    }

    private static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    private static string Entry(string key, IReadOnlyList<string> values) =>
        values is [] ? "" : $"/{key} {PdfObjects.Text(string.Join(", ", values))} ";

    /// <summary>PDF knows PNG's compression, but not its interlacing or its kinds of transparency.</summary>
    private static bool IsPlainPng(byte[] png) =>
        PngChunks.Of(png).ToList() is [("IHDR", var header), .., ("IEND", _)] chunks
        && header.Span is [.., <= 8, 0 or 2 or 3, _, _, 0]
        && !chunks.Exists(chunk => chunk.Type is "tRNS");

    private string Attach(KeyValuePair<string, byte[]> file)
    {
        var content = _pdf.Add("/Type /EmbeddedFile /Subtype /text#2Fxml", [file.Value]);
        return $"({file.Key}) {_pdf.Add($"/Type /Filespec /F ({file.Key}) /UF ({file.Key}) /EF << /F {content} >>")}";
    }

    /// <summary>Programs that write CMYK, and mark it as Adobe's, store it inverted.</summary>
    private string AddJpeg(string common, PagePicture page) =>
        _pdf.Add(
            $"{common}/Filter /DCTDecode /BitsPerComponent 8 /ColorSpace "
                + page.Bands switch
                {
                    1 => "/DeviceGray",
                    4 when page.Bytes.AsSpan().IndexOf("Adobe\0"u8) >= 0 => "/DeviceCMYK /Decode [1 0 1 0 1 0 1 0]",
                    4 => "/DeviceCMYK",
                    _ => "/DeviceRGB",
                },
            [page.Bytes]
        );

    private string AddPng(string common, PagePicture page)
    {
        var chunks = PngChunks.Of(page.Bytes).ToLookup(chunk => chunk.Type, chunk => chunk.Data);
        var (header, palette) = (chunks["IHDR"].First().ToArray(), chunks["PLTE"].FirstOrDefault().ToArray());
        var (space, colours) = header[9] switch
        {
            0 => ("/DeviceGray", 1),
            2 => ("/DeviceRGB", 3),
            _ => ($"[/Indexed /DeviceRGB {(palette.Length / 3) - 1} <{Convert.ToHexString(palette)}>]", 1),
        };
        var bits = $"/BitsPerComponent {header[8]}";
        return _pdf.Add(
            $"{common}/Filter /FlateDecode {bits} /ColorSpace {space} "
                + $"/DecodeParms << /Predictor 15 /Colors {colours} {bits} /Columns {page.Width} >>",
            [.. chunks["IDAT"]]
        );
    }
}
