using System.IO.Compression;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Images;
using MetaSync.Formats.Writing;
using static System.Buffers.Binary.BinaryPrimitives;
using static System.FormattableString;

namespace MetaSync.Formats.Making.Pages;

/// <summary>An XPS package with a picture to a page, at 96 pixels an inch.</summary>
internal sealed class XpsWriter(Stream target) : PageWriter
{
    private const string Schema = "http://schemas.microsoft.com/xps/2005/06";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string XpsType = "application/vnd.ms-package.xps-";
    private const string PackageType = "application/vnd.openxmlformats-package.";
    private const double UnitsAnInch = 96;

    private static readonly XNamespace Xps = Schema;
    private static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";

    private readonly ZipArchive _zip = new(target, ZipArchiveMode.Create, leaveOpen: true);
    private readonly XElement _document = new(Xps + "FixedDocument");

    public override void Finish(Colophon colophon)
    {
        var (document, sequence, properties) = ("/Documents/1/Document.fdoc", "/Sequence.fdseq", "/docProps/core.xml");
        Add(document, _document);
        Add(sequence, new(Xps + "FixedDocumentSequence", Element(Xps + "DocumentReference", ("Source", document))));
        Add(properties, Properties(colophon.Titled));
        Add(
            "/_rels/.rels",
            Relationships(
                ($"{Schema}/fixedrepresentation", sequence),
                ($"{Package}/relationships/metadata/core-properties", properties)
            )
        );
        Add("/[Content_Types].xml", ContentTypes(properties));
        foreach (var (name, content) in colophon.TagFiles)
        {
            _zip.Deflate(name, content);
        }
    }

    public override void Dispose()
    {
        _zip.Dispose();
        base.Dispose();
    }

    protected override void Write(string name, byte[] picture)
    {
        var page = PagePicture.Read(picture).As(".jpg", ".png");
        page = page is { Turn: 0 } and not { Bands: 4, Kind.Extension: ".jpg" } ? page : page.Plain();
        var (image, part) = ($"/Resources/{Count:D5}{page.Kind.Extension}", $"/Documents/1/Pages/{Count}.fpage");
        var (across, down) = Resolution(page.Bytes) is { Across: > 0, Down: > 0 } stated
            ? stated
            : (UnitsAnInch, UnitsAnInch);
        var (width, height) = (page.Width, page.Height);
        var brush = Element(
            Xps + "ImageBrush",
            ("ImageSource", image),
            ("Viewbox", Invariant($"0,0,{width * UnitsAnInch / across:0.####},{height * UnitsAnInch / down:0.####}")),
            ("ViewboxUnits", "Absolute"),
            ("Viewport", $"0,0,{width},{height}"),
            ("ViewportUnits", "Absolute")
        );
        var path = Element(Xps + "Path", ("Data", $"M 0,0 L {width},0 {width},{height} 0,{height} Z"));
        path.Add(new XElement(Xps + "Path.Fill", brush));
        var sheet = Element(Xps + "FixedPage", ("Width", width), ("Height", height), (XNamespace.Xml + "lang", "und"));
        sheet.Add(path);
        _zip.Store(image[1..], page.Bytes);
        Add(part, sheet);
        Add($"/Documents/1/Pages/_rels/{Count}.fpage.rels", Relationships(($"{Schema}/required-resource", image)));
        _document.Add(Element(Xps + "PageContent", ("Source", part)));
    }

    /// <summary>A brush measures its picture by the dots an inch that this states. Zero where it states none.</summary>
    private static (double Across, double Down) Resolution(byte[] picture)
    {
        if (picture is [0xFF, 0xD8, 0xFF, 0xE0, _, _, _, _, _, _, _, _, _, var unit and (1 or 2), _, _, _, _, ..])
        {
            var factor = unit is 1 ? 1 : 2.54;
            return (ReadUInt16BigEndian(picture.AsSpan(14)) * factor, ReadUInt16BigEndian(picture.AsSpan(16)) * factor);
        }

        var dots = picture[0] is 0x89 ? PngChunks.Of(picture).FirstOrDefault(chunk => chunk.Type is "pHYs").Data : null;
        return dots.Span is [_, _, _, _, _, _, _, _, 1] aMetre
            ? (ReadUInt32BigEndian(aMetre) * 0.0254, ReadUInt32BigEndian(aMetre[4..]) * 0.0254)
            : (0, 0);
    }

    private static XElement Properties(BookMetadata metadata) =>
        new(
            XName.Get("coreProperties", $"{Package}/metadata/core-properties"),
            new XAttribute(XNamespace.Xmlns + "dc", Dc),
            XpsBook
                .Properties.Where(each => metadata.List(each.Field) is not [])
                .Select(each => new XElement(
                    Dc + each.Name,
                    XmlEditing.Legal(string.Join(", ", metadata.List(each.Field)))
                ))
        );

    private static XElement ContentTypes(string properties)
    {
        XNamespace types = $"{Package}/content-types";
        (string Extension, string Type)[] defaults =
        [
            ("rels", $"{PackageType}relationships+xml"),
            ("fdseq", $"{XpsType}fixeddocumentsequence+xml"),
            ("fdoc", $"{XpsType}fixeddocument+xml"),
            ("fpage", $"{XpsType}fixedpage+xml"),
            ("jpg", "image/jpeg"),
            ("png", "image/png"),
            ("xml", "application/xml"),
        ];
        return new(
            types + "Types",
            defaults.Select(each =>
                Element(types + "Default", ("Extension", each.Extension), ("ContentType", each.Type))
            ),
            Element(types + "Override", ("PartName", properties), ("ContentType", $"{PackageType}core-properties+xml"))
        );
    }

    private static XElement Relationships(params (string Type, string Target)[] links)
    {
        XNamespace names = $"{Package}/relationships";
        return new(
            names + "Relationships",
            links.Select(
                (link, index) =>
                    Element(names + "Relationship", ("Id", $"R{index}"), ("Type", link.Type), ("Target", link.Target))
            )
        );
    }

    private static XElement Element(XName name, params (XName Name, object Value)[] attributes) =>
        new(name, attributes.Select(each => new XAttribute(each.Name, each.Value)));

    private void Add(string part, XElement content) => _zip.Deflate(part[1..], content.ToBytes());
}
