using System.Text;
using System.Xml.Linq;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Making.Stories;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making.Epub;

public static class StoryEpub
{
    /// <summary>It has a line for each chapter, by which a later run knows what the book holds.</summary>
    private const string ChapterList = "metasync-chapters.txt";

    /// <summary>The <see cref="Chapter.KeyOf"/> each chapter in a book of ours; null for any other book.</summary>
    public static IReadOnlySet<string>? ChaptersIn(string path) =>
        BookReader.Open(
            path,
            _ => null,
            zip =>
                zip.Find($"META-INF/{ChapterList}") is { } list
                    ? Encoding.ASCII.GetString(zip.Read(list, EntryLimit.Tags)).Split('\n').ToHashSet()
                    : null
        );

    internal static void Write(Story story, Stream target, Press press)
    {
        using var package = new EpubPackage(target, press);
        var picture = (story.Cover is null ? null : story.Usable(story.Cover)) ?? PlainCover.For(story.Metadata);
        var cover = $"cover{picture.Kind.Extension}";
        var book = BookValues.Of(story.Metadata).With(("cover", cover));
        package.Add(new(cover, picture.Kind.MediaType, picture.Bytes));
        package.Add(new("cover.xhtml", EpubPart.Xhtml, press.Templates.Render("cover.xhtml", book)));
        package.Add(new("title.xhtml", EpubPart.Xhtml, press.Templates.Render("title.xhtml", book)));
        package.Spine.Add(EpubPackage.Contents);
        foreach (var part in new ChapterParts(story, press.Templates, _ => false).All())
        {
            package.Add(part);
        }

        package.Carry(ChapterList, Listed(story));
        package.Finish(story.Metadata, story.Identity, cover, isFixed: false, book["direction"] is "rtl");
    }

    /// <summary>
    /// Adds chapters at the end of a book. Its other files keep their bytes, so a reader's place and marks hold.
    /// </summary>
    /// <exception cref="BadFileException">It is no EPUB, or is damaged.</exception>
    public static Splice Append(string path, Story more, Press press) =>
        BookReader.Open(
            path,
            _ => throw NoEpub(),
            container =>
                container is ZipContainer zip && EpubBook.In(zip) is { } epub
                    ? Append(zip, epub, more, press)
                    : throw NoEpub()
        );

    private static BadFileException NoEpub() => new("it is no longer the EPUB that was saved");

    private static byte[] Listed(Story story) =>
        Encoding.ASCII.GetBytes(string.Concat(story.Chapters.Select(chapter => $"{Chapter.KeyOf(chapter.Address)}\n")));

    private static Splice Append(ZipContainer zip, EpubBook epub, Story more, Press press)
    {
        var (package, folder) = (epub.Package, epub.PackageEntry.Name[..(epub.PackageEntry.Name.LastIndexOf('/') + 1)]);
        var items = package.All("manifest/item").ToList();
        var ids = items.Select(item => item.Attr("id")).ToHashSet();
        var parts = new ChapterParts(more, press.Templates, name =>
            ids.Contains(name) || zip.Find(folder + name) is not null
        )
            .All()
            .ToList();
        var chapters = parts.FindAll(part => part.Title is not null);
        var names = package.Name.Namespace;
        package
            .Child("manifest")
            .Add(
                parts.Select(part => new XElement(
                    names + "item",
                    new XAttribute("id", part.Name),
                    new XAttribute("href", part.Name),
                    new XAttribute("media-type", part.MediaType)
                ))
            );
        package
            .Child("spine")
            .Add(chapters.Select(part => new XElement(names + "itemref", new XAttribute("idref", part.Name))));
        new OpfWriter(package).Touch(press.Clock.GetUtcNow());
        var list = zip.Find($"META-INF/{ChapterList}") ?? throw NoEpub();
        List<(Entry Old, byte[] Content)> changed =
        [
            (list, [.. zip.Read(list, EntryLimit.Tags), .. Listed(more)]),
            (epub.PackageEntry, package.ToBytes()),
            .. items
                .Where(item =>
                    item.Attr("properties")?.Split(' ').Contains("nav") is true
                    || item.Attr("media-type") is "application/x-dtbncx+xml"
                )
                .Select(epub.EntryOf)
                .OfType<Entry>()
                .Select(entry => (entry, Listing(zip.Read(entry, EntryLimit.Tags), chapters, entry.Name, folder))),
        ];
        return ZipRewriter.Rewrite(
            zip.File,
            changed.Select(each => each.Old.Index).ToHashSet(),
            [
                .. parts.Select(part => (folder + part.Name, part.Content)),
                .. changed.Select(each => (each.Old.Name, each.Content)),
            ],
            press.Clock.GetLocalNow().DateTime
        );
    }

    /// <summary>A table of contents of either kind, with some more chapters.</summary>
    private static byte[] Listing(byte[] old, List<EpubPart> chapters, string name, string folder)
    {
        var root = LenientXml.Load(old);
        var (names, list) = (
            root.Name.Namespace,
            root.Descendants().FirstOrDefault(each => each.Is("navMap") || each.Is("ol"))
        );
        foreach (var chapter in chapters)
        {
            var link = Path.GetRelativePath(Path.GetDirectoryName($"/{name}")!, $"/{folder}{chapter.Name}")
                .Replace('\\', '/');
            var title = XmlEditing.Legal(chapter.Title!);
            list?.Add(
                list.Is("ol")
                    ? new XElement(names + "li", new XElement(names + "a", new XAttribute("href", link), title))
                    : new XElement(
                        names + "navPoint",
                        new XAttribute("id", $"to-{chapter.Name}"),
                        new XElement(names + "navLabel", new XElement(names + "text", title)),
                        new XElement(names + "content", new XAttribute("src", link))
                    )
            );
        }

        return root.ToBytes();
    }
}
