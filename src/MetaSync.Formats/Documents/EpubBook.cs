using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using MetaSync.Core.Text;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Documents;

/// <summary>A zip that holds an EPUB package. An <c>.epub</c> without one is a comic archive.</summary>
internal sealed partial class EpubBook(Container zip, Entry packageEntry, XElement package)
{
    private const int MarkupAroundAPicture = 4096;

    public Entry PackageEntry => packageEntry;

    public XElement Package => package;

    public Entry? Cover
    {
        get
        {
            var id = package.All("metadata/meta").FirstOrDefault(meta => meta.Attr("name") is "cover")?.Attr("content");
            var item = package
                .All("manifest/item")
                .FirstOrDefault(item =>
                    item.Attr("properties")?.Split(' ').Contains("cover-image") is true
                    || (id is not null && item.Attr("id") == id)
                );
            return EntryOf(item) is { } entry && PageNames.IsPage(entry.Name)
                ? entry
                : PageNames.InOrder(zip.Entries).FirstOrDefault();
        }
    }

    /// <summary>The tag files of the comic that it was made from.</summary>
    public IReadOnlyList<Entry> TagFiles =>
        [
            .. zip.Entries.Where(entry =>
                entry.Name.StartsWith("META-INF/", StringComparison.Ordinal) && ComicTags.IsTagFile(entry.Name)
            ),
        ];

    /// <summary>
    /// Fonts are often scrambled, by one of two known ways. Anything else that is encrypted needs a key.
    /// </summary>
    public bool HasDrm =>
        zip.Find("META-INF/encryption.xml") is { } list
        && Load(zip, list)
            .All("EncryptedData/EncryptionMethod")
            .Any(method =>
                method.Attr("Algorithm")
                    is not ("http://www.idpf.org/2008/embedding" or "http://ns.adobe.com/pdf/enc#RC")
            );

    public bool? IsRightToLeft =>
        package.All("spine").FirstOrDefault()?.Attr("page-progression-direction") switch
        {
            "rtl" => true,
            "ltr" => false,
            _ => null,
        };

    /// <summary>The documents in reading order.</summary>
    public IEnumerable<Entry> Spine
    {
        get
        {
            var items = package.All("manifest/item").ToLookup(item => item.Attr("id"));
            return package
                .All("spine/itemref")
                .Select(link => link.Attr("idref"))
                .Select(id =>
                    EntryOf(items[id].FirstOrDefault())
                    ?? throw new BadFileException($"it is a damaged EPUB (its part {id} is missing)")
                );
        }
    }

    /// <summary>
    /// Books' XHTML is often not well-formed, and a parser of HTML takes <c>&lt;a/&gt;</c> to be left open.
    /// </summary>
    public IDocument Parse(Entry part) =>
        Html.Parse(
            EmptyElement()
                .Replace(
                    TextDecoder.Decode(zip.Read(part, new EntryLimit("a chapter", Core.Limits.ResponseBytes))),
                    "<$1$2></$1>"
                )
        );

    public Entry? EntryOf(XElement? item) => zip.Follow(packageEntry.Name, item?.Attr("href"));

    public static EpubBook? In(Container container)
    {
        if (container.Find("META-INF/container.xml") is not { } index)
        {
            return null;
        }

        var path = Load(container, index).All("rootfiles/rootfile").FirstOrDefault()?.Attr("full-path") ?? "";
        var entry = container.Find(path)
            ?? container.Find(Uri.UnescapeDataString(path))
            ?? throw new BadFileException("it is a damaged EPUB (its package document is missing)");
        return new(container, entry, Load(container, entry));
    }

    public BookContents Read()
    {
        // Programs that retag a book rewrite the package and the NCX, and readers add files under META-INF.
        var content = zip
            .Entries.Where(entry =>
                entry != packageEntry
                && !entry.Name.EndsWith(".ncx", StringComparison.OrdinalIgnoreCase)
                && !entry.Name.StartsWith("META-INF/", StringComparison.Ordinal)
                && entry.Size > 0
            )
            .OrderBy(entry => entry.Name, StringComparer.Ordinal);
        var tags = new TagCollector();
        tags.AddTagFiles(zip, TagFiles);
        tags.Documents.Add(new(packageEntry.Name, Opf.Read(package)));
        return new(
            BookFormat.Epub,
            package.All("spine/itemref").Count(),
            Fingerprint.Of(content),
            tags.Documents,
            tags.Problem
        )
        {
            IsProse = IsProse(),
        };
    }

    /// <summary>A comic has a picture for each page of its spine, and hardly any text around it.</summary>
    public bool IsProse()
    {
        var pictures = zip.Entries.Count(entry => PageNames.IsPage(entry.Name));
        var text = zip
            .Entries.Where(entry =>
                entry.Name.Contains("htm", StringComparison.OrdinalIgnoreCase) && !PageNames.IsPage(entry.Name)
            )
            .Sum(entry => entry.Size);
        return pictures < 2
            || pictures * 5 < package.All("spine/itemref").Count() * 4
            || text > pictures * (long)MarkupAroundAPicture;
    }

    private static XElement Load(Container container, Entry entry)
    {
        try
        {
            return LenientXml.Load(container.Read(entry, EntryLimit.Tags));
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"it is a damaged EPUB ({entry.Name}: {error.Message})", error);
        }
    }

    [GeneratedRegex(@"<(title|script|style|a|span|div|p|i|b|iframe|textarea)(\s[^<>]*)?/>")]
    private static partial Regex EmptyElement();
}
