using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Documents;

/// <summary>A zip that holds an XPS or OpenXPS document.</summary>
internal sealed class XpsBook(Container zip, XElement relationships, Entry sequence)
{
    /// <summary>Those of the package's core properties that say something of a book.</summary>
    public static IReadOnlyList<(Field Field, string Name)> Properties { get; } =
    [(Field.Title, "title"), (Field.Writer, "creator"), (Field.Summary, "description"), (Field.Language, "language")];

    public IReadOnlyList<Entry> Pages =>
        field ??= [.. Parts(sequence, "DocumentReference").SelectMany(document => Parts(document, "PageContent"))];

    public static XpsBook? In(Container container)
    {
        if (container is not ZipContainer || container.Find("_rels/.rels") is not { } index)
        {
            return null;
        }

        var relationships = Load(container, index);
        return Related(container, relationships, "/fixedrepresentation") is { } sequence
            ? new(container, relationships, sequence)
            : null;
    }

    public BookContents Read()
    {
        var tags = new TagCollector();
        tags.AddTagFiles(zip, zip.Entries);
        tags.Add("its properties", ReadProperties);
        return new(
            BookFormat.Xps,
            Pages.Count,
            Fingerprint.Of([.. Pages, .. PageNames.InOrder(zip.Entries)]),
            tags.Documents,
            tags.Problem
        );
    }

    public XElement Load(Entry part) => Load(zip, part);

    public Entry? PictureOn(int page) =>
        Pages.ElementAtOrDefault(page - 1) is { } part
            ? Brushes(Load(part)).Select(brush => PictureOf(part, brush)).FirstOrDefault()
            : null;

    public static IEnumerable<XElement> Brushes(XElement page) =>
        page.Descendants().Where(element => element.Is("ImageBrush"));

    /// <summary>A picture with a colour profile is named as <c>{ColorConvertedBitmap picture profile}</c>.</summary>
    public Entry PictureOf(Entry page, XElement brush) =>
        Part(
            page,
            brush.Attr("ImageSource")?.Split(' ') is [['{', ..], var first, ..] ? first : brush.Attr("ImageSource")
        );

    private static Entry? Related(Container container, XElement relationships, string type) =>
        container.Follow(
            "",
            relationships
                .All("Relationship")
                .FirstOrDefault(link => link.Attr("Type")?.EndsWith(type, StringComparison.Ordinal) is true)
                ?.Attr("Target")
        );

    private static XElement Load(Container container, Entry part)
    {
        try
        {
            return LenientXml.Load(container.Read(part, EntryLimit.Tags));
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"it is a damaged XPS document ({part.Name}: {error.Message})", error);
        }
    }

    private BookMetadata ReadProperties() =>
        Related(zip, relationships, "/core-properties") is { } part && Load(part) is var core
            ? Properties
                .Aggregate(new MetadataBuilder(), (tags, each) =>
                    tags.Add(
                        each.Field,
                        each.Field.IsList() ? CommaList.Split(core.Text(each.Name)) : core.Texts(each.Name)
                    )
                )
                .Build()
            : BookMetadata.Empty;

    private IEnumerable<Entry> Parts(Entry list, string element) =>
        Load(list).All(element).Select(link => Part(list, link.Attr("Source")));

    private Entry Part(Entry from, string? link) =>
        zip.Follow(from.Name, link) ?? throw new BadFileException($"it is a damaged XPS document ({link} is missing)");
}
