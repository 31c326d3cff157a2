using System.IO.Compression;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making;

/// <summary>Writes an EPUB 3, a chapter at a time.</summary>
public sealed class EpubMaker : IDisposable
{
    internal const string PackageName = "package.opf";

    internal static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";

    private static readonly XNamespace Opf = "http://www.idpf.org/2007/opf";
    private static readonly XNamespace Ops = "http://www.idpf.org/2007/ops";
    private static readonly XNamespace Ocf = "urn:oasis:names:tc:opendocument:xmlns:container";
    private static readonly XNamespace Xhtml = StoryText.Xhtml;

    private readonly ZipArchive _zip;
    private readonly BookMetadata _metadata;
    private readonly XElement _manifest = new(Opf + "manifest");
    private readonly XElement _spine = new(Opf + "spine");
    private readonly XElement _contents = new(Xhtml + "ol");
    private readonly Dictionary<string, string> _pictures = [];

    /// <param name="metadata">It must have a title.</param>
    public EpubMaker(Stream target, BookMetadata metadata)
    {
        (_zip, _metadata) = (new(target, ZipArchiveMode.Create, leaveOpen: true), metadata);
        _zip.Add("mimetype", [.. "application/epub+zip"u8]);
        var package = new XElement(
            Ocf + "rootfile",
            new XAttribute("full-path", $"book/{PackageName}"),
            new XAttribute("media-type", "application/oebps-package+xml")
        );
        _zip.Add(
            "META-INF/container.xml",
            new XElement(
                Ocf + "container",
                new XAttribute("version", "1.0"),
                new XElement(Ocf + "rootfiles", package)
            ).ToBytes()
        );
    }

    private string Language => _metadata.Text(Field.Language) ?? "und";

    /// <summary>It must come before the chapters that show it.</summary>
    public void AddPicture(string address, byte[] picture, bool isCover)
    {
        var kind = FileKind.Of(picture)!;
        _pictures[address] = $"picture-{_pictures.Count + 1}{kind.Extension}";
        Add(_pictures[address], picture, kind.MediaType, isCover ? "cover-image" : null);
    }

    public void AddChapter(string title, string html)
    {
        var name = $"chapter-{_spine.Elements().Count() + 1:0000}.xhtml";
        var heading = XmlEditing.Legal(title);
        _spine.Add(new XElement(Opf + "itemref", new XAttribute("idref", name)));
        _contents.Add(new XElement(Xhtml + "li", new XElement(Xhtml + "a", new XAttribute("href", name), heading)));
        AddPage(
            name,
            heading,
            [new XElement(Xhtml + "h1", heading), .. StoryText.ToXhtml(html, _pictures.GetValueOrDefault)],
            null
        );
    }

    /// <param name="identifier">The same for each making of this book, such as its address.</param>
    public void Finish(string identifier, DateTimeOffset now)
    {
        AddPage(
            "nav.xhtml",
            XmlEditing.Legal(_metadata.Text(Field.Title)!),
            [new XElement(Xhtml + "nav", new XAttribute(Ops + "type", "toc"), _contents)],
            "nav"
        );
        var package = new XElement(
            Opf + "package",
            new XAttribute("version", "3.0"),
            new XAttribute("unique-identifier", "id"),
            new XElement(
                Opf + "metadata",
                new XAttribute(XNamespace.Xmlns + "dc", Dc),
                new XElement(Dc + "identifier", new XAttribute("id", "id"), XmlEditing.Legal(identifier)),
                new XElement(Dc + "language", Language),
                new XElement(Opf + "meta", new XAttribute("property", "dcterms:modified"))
            ),
            _manifest,
            _spine
        );
        new OpfWriter(package).Update(new(_metadata, _metadata, new HashSet<Field>()), now);
        _zip.Add($"book/{PackageName}", package.ToBytes(), CompressionLevel.Optimal);
    }

    public void Dispose() => _zip.Dispose();

    /// <summary>It is not indented, since that would put spaces into the text.</summary>
    private void AddPage(string name, string title, List<XNode> body, string? properties)
    {
        var page = new XElement(
            Xhtml + "html",
            new XAttribute(XNamespace.Xmlns + "epub", Ops),
            new XAttribute("lang", Language),
            new XElement(Xhtml + "head", new XElement(Xhtml + "title", title)),
            new XElement(Xhtml + "body", new XAttribute("dir", "auto"), body)
        );
        Add(
            name,
            System.Text.Encoding.UTF8.GetBytes(page.ToString(SaveOptions.DisableFormatting)),
            "application/xhtml+xml",
            properties
        );
    }

    private void Add(string name, byte[] content, string mediaType, string? properties)
    {
        _zip.Add(
            $"book/{name}",
            content,
            name.EndsWith(".xhtml", StringComparison.Ordinal)
                ? CompressionLevel.Optimal
                : CompressionLevel.NoCompression
        );
        var item = new XElement(
            Opf + "item",
            new XAttribute("id", name),
            new XAttribute("href", name),
            new XAttribute("media-type", mediaType)
        );
        item.SetAttributeValue("properties", properties);
        _manifest.Add(item);
    }
}
