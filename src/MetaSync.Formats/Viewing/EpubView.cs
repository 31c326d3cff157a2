using MetaSync.Core.Reading;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Converting;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Making.Stories;
using MetaSync.Formats.Tags;
using MetaSync.Shared;

namespace MetaSync.Formats.Viewing;

/// <summary>
/// An EPUB of text, a document of its spine at a time. Nothing of its own styles or scripts comes along.
/// </summary>
public static class EpubView
{
    /// <param name="number">From 1.</param>
    /// <param name="addressOf">Gives that of a picture, by its number.</param>
    /// <returns>Sanitised HTML. A link to another document is <c>#page-N</c>, or <c>#page-N/ID</c>.</returns>
    public static string ReadPage(string path, int number, Func<int, string> addressOf) => Open(path, (zip, epub) =>
        {
            var spine = epub.Spine.ToList();
            var part = spine.ElementAtOrDefault(number - 1)
                ?? throw new BadFileException($"it has no page {number} any more");
            var text = new Xhtml(
                link =>
                    zip.Follow(part.Name, link) is { } picture && PageNames.IsPage(picture.Name)
                        ? addressOf(picture.Index)
                        : null,
                link => spine.IndexOf(zip.Follow(part.Name, link)!) is >= 0 and var place ? $"#page-{place + 1}" : null
            )
            {
                KeepsEveryPlace = true,
            };
            return text.Markup(
                PageNames.IsPage(part.Name)
                    ? $"<img src=\"{Uri.EscapeDataString(Path.GetFileName(part.Name))}\">"
                    : Body(zip, epub, part)
            );
        });

    /// <summary>Null where no picture has that number.</summary>
    public static byte[]? ReadPicture(string path, int number) =>
        Open(path, (zip, _) =>
            zip.Entries.ElementAtOrDefault(number) is { } entry && PageNames.IsPage(entry.Name)
                ? zip.Read(entry, EntryLimit.Image)
                : null
        );

    internal static BookLayout LayoutOf(Container zip, EpubBook epub) =>
        epub.HasDrm
            ? throw Locked()
            : new(!HasAPictureAPage(zip, epub), epub.IsRightToLeft, [.. Contents(zip, epub)], BookFrames.None);

    private static BadFileException Locked() => new("it is locked by DRM");

    private static T Open<T>(string path, Func<Container, EpubBook, T> read)
    {
        return BookReader.Open(
            path,
            _ => throw NoEpub(),
            zip => (EpubBook.In(zip) ?? throw NoEpub()) is { HasDrm: false } epub ? read(zip, epub) : throw Locked()
        );

        static BadFileException NoEpub() => new("it is no EPUB");
    }

    private static bool HasAPictureAPage(Container zip, EpubBook epub)
    {
        try
        {
            var losesText = false;
            return !epub.IsProse()
                && new EpubPages(zip, epub, _ => losesText = true).Count == epub.Spine.Count()
                && !losesText;
        }
        catch (BadFileException)
        {
            return false;
        }
    }

    /// <summary>A cover is often a picture within a drawing, and a note's link often names its own file.</summary>
    private static string Body(Container zip, EpubBook epub, Entry part)
    {
        var document = epub.Parse(part);
        foreach (var image in document.QuerySelectorAll("svg image").ToList())
        {
            var picture = document.CreateElement("img");
            picture.SetAttribute("src", image.Attributes.FirstOrDefault(each => each.LocalName is "href")?.Value);
            image.Closest("svg")!.Before(picture);
        }

        foreach (var link in document.QuerySelectorAll("a[href*='#']"))
        {
            if (
                link.GetAttribute("href")!.Split('#', 2) is [var file, var place]
                && zip.Follow(part.Name, file) == part
            )
            {
                link.SetAttribute("href", $"#{place}");
            }
        }

        return document.Body?.InnerHtml ?? "";
    }

    private static IEnumerable<ContentsEntry> Contents(Container zip, EpubBook epub)
    {
        var (items, spine) = (epub.Package.All("manifest/item").ToList(), epub.Spine.ToList());
        var item = items.Find(each => each.Attr("properties")?.Split(' ').Contains("nav") is true)
            ?? items.Find(each => each.Attr("media-type") is "application/x-dtbncx+xml");
        if (epub.EntryOf(item) is not { } list)
        {
            return [];
        }

        var document = epub.Parse(list);
        var links = document.QuerySelector("nav") is { } nav
            ? nav.QuerySelectorAll("a[href]").Select(link => (Title: link.TextContent, Link: link.GetAttribute("href")))
            : document
                .QuerySelectorAll("navPoint")
                .Select(point =>
                    (
                        Title: point.QuerySelector("text")?.TextContent ?? "",
                        Link: point.QuerySelector("content")?.GetAttribute("src")
                    )
                );
        return links
            .Select(each => new ContentsEntry(
                TextLine.Spelt(each.Title),
                spine.IndexOf(zip.Follow(list.Name, each.Link)!) + 1
            ))
            .Where(entry => entry is { Page: > 0, Title: not "" })
            .DistinctBy(entry => entry.Page);
    }
}
