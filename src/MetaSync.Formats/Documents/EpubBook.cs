using System.Xml.Linq;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Documents;

/// <summary>A zip that holds an EPUB package. An <c>.epub</c> without one is a comic archive.</summary>
internal sealed class EpubBook(Container zip, Entry packageEntry, XElement package)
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
            var address = new Uri(new Uri(new("epub://book/"), packageEntry.Name), item?.Attr("href"));
            return
                Find(zip, Uri.UnescapeDataString(address.AbsolutePath[1..])) is { } entry
                && PageNames.IsPage(entry.Name)
                ? entry
                : PageNames.InOrder(zip.Entries).FirstOrDefault();
        }
    }

    public static EpubBook? In(Container container)
    {
        if (Find(container, "META-INF/container.xml") is not { } index)
        {
            return null;
        }

        var path = Load(container, index).All("rootfiles/rootfile").FirstOrDefault()?.Attr("full-path") ?? "";
        var entry = Find(container, path)
            ?? Find(container, Uri.UnescapeDataString(path))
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
        return new(
            BookFormat.Epub,
            package.All("spine/itemref").Count(),
            Fingerprint.Of(content),
            [new(packageEntry.Name, Opf.Read(package))],
            null
        )
        {
            IsProse = IsProse(),
        };
    }

    /// <summary>A comic has a picture for each page of its spine, and hardly any text around it.</summary>
    private bool IsProse()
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

    private static Entry? Find(Container container, string name) =>
        container.Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
