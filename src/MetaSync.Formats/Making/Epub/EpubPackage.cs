using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making.Epub;

/// <summary>A file of an EPUB. Its name is its id in the manifest too.</summary>
internal sealed record EpubPart(string Name, string MediaType, byte[] Content)
{
    public const string Xhtml = "application/xhtml+xml";

    /// <summary>For a document that is listed in the contents.</summary>
    public string? Title { get; init; }
}

/// <summary>Writes an EPUB 3 a file at a time, and then its contents and its package.</summary>
internal sealed class EpubPackage : IDisposable
{
    public const string PackageName = "package.opf";
    public const string Contents = "nav.xhtml";

    private const string Folder = "book";

    private readonly ZipArchive _zip;
    private readonly Press _press;
    private readonly List<EpubPart> _listed = [];

    public EpubPackage(Stream target, Press press)
    {
        (_zip, _press) = (new(target, ZipArchiveMode.Create, leaveOpen: true), press);
        _zip.Store("mimetype", [.. "application/epub+zip"u8]);
        XNamespace names = "urn:oasis:names:tc:opendocument:xmlns:container";
        var package = new XElement(
            names + "rootfile",
            new XAttribute("full-path", $"{Folder}/{PackageName}"),
            new XAttribute("media-type", "application/oebps-package+xml")
        );
        Carry(
            "container.xml",
            new XElement(
                names + "container",
                new XAttribute("version", "1.0"),
                new XElement(names + "rootfiles", package)
            ).ToBytes()
        );
    }

    /// <summary>The documents in reading order.</summary>
    public List<string> Spine { get; } = [];

    public void Add(EpubPart part)
    {
        Action<string, byte[]> add = part.MediaType.StartsWith("image/", StringComparison.Ordinal)
            ? _zip.Store
            : _zip.Deflate;
        add($"{Folder}/{part.Name}", part.Content);
        _listed.Add(part with { Content = [] });
        Spine.AddRange(part is { MediaType: EpubPart.Xhtml, Name: not Contents } ? [part.Name] : []);
    }

    /// <summary>A file that is about the book, and no part of it.</summary>
    public void Carry(string name, byte[] content) => _zip.Deflate($"META-INF/{name}", content);

    /// <param name="identity">The same for each making of this book.</param>
    /// <param name="cover">The name of a picture that has been added.</param>
    public void Finish(BookMetadata metadata, string identity, string cover, bool isFixed, bool isRightToLeft)
    {
        var now = _press.Clock.GetUtcNow();
        var book = BookValues
            .Of(metadata)
            .With(
                ("identifier", $"urn:uuid:{new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(identity)).AsSpan(0, 16))}"),
                (
                    "contents",
                    _listed
                        .Where(part => part.Title is not null)
                        .Select(part => BookValues.Values(("file", part.Name), ("title", part.Title)))
                        .ToList()
                )
            );
        Add(Rendered(Contents, EpubPart.Xhtml));
        Add(Rendered("toc.ncx", "application/x-dtbncx+xml"));
        Add(Rendered("style.css", "text/css"));
        var manifest = _listed.ConvertAll(part =>
            BookValues.Values(
                ("file", part.Name),
                ("type", part.MediaType),
                (
                    "properties",
                    part.Name == cover ? "cover-image"
                    : part.Name is Contents ? "nav"
                    : null
                )
            )
        );
        var package = LenientXml.Load(
            _press.Templates.Render(
                PackageName,
                book.With(
                    ("cover", cover),
                    ("fixed", isFixed),
                    ("progression", isRightToLeft ? "rtl" : "ltr"),
                    ("modified", OpfWriter.Moment(now)),
                    ("manifest", manifest),
                    ("spine", Spine)
                )
            )
        );

        // The rest is written as `write` would, and what the template says stands.
        var tags = BookMetadata.Combine([
            Opf.Read(package).Without(Field.Title),
            metadata.With(Field.Genre, [.. metadata.List(Field.Genre).Union(metadata.List(Field.Tag))]),
        ]);
        new OpfWriter(package).Update(new(tags, tags, Enum.GetValues<Field>().ToHashSet()), now);
        _zip.Deflate($"{Folder}/{PackageName}", package.ToBytes());

        EpubPart Rendered(string name, string type) => new(name, type, _press.Templates.Render(name, book));
    }

    public void Dispose() => _zip.Dispose();
}
