using MetaSync.Testing.Books;

namespace MetaSync.Testing.Serving;

/// <summary>Builds books whose pages have a size and a text worth looking at.</summary>
public static class ReadableBooks
{
    /// <param name="shapes">A letter a page: <c>p</c> for 200 by 300 pixels, <c>w</c> wide, <c>t</c> tall.</param>
    public static string Comic(string path, string shapes, string comicInfo = "") =>
        Comics.Zip(
            path,
            shapes
                .Select(
                    (shape, index) =>
                        (
                            $"{index + 1:000}.png",
                            Pictures.Of(
                                $"{Path.GetFileName(path)} {index}",
                                ".png",
                                shape is 'w' ? 400 : 200,
                                shape is 't' ? 1200 : 300
                            )
                        )
                )
                .Append(Comics.Text("ComicInfo.xml", $"<ComicInfo>{comicInfo}</ComicInfo>"))
        );

    /// <summary>Each chapter is a heading, the markup given, and several screens of text.</summary>
    public static string Novel(string path, string title, params string[] chapters)
    {
        var numbers = Enumerable.Range(1, chapters.Length).ToList();
        var filler = string.Concat(
            Enumerable.Repeat("<p>The tide went out, and the boats of the harbor lay down in the mud to wait.</p>", 60)
        );
        var items = Each(number => $"<item id='c{number}' href='{number}.xhtml' media-type='application/xhtml+xml'/>");
        var links = Each(number => $"<li><a href='{number}.xhtml'>Chapter {number}</a></li>");
        return Comics.Zip(
            path,
            [
                Comics.Text("mimetype", "application/epub+zip"),
                Comics.Text(
                    "META-INF/container.xml",
                    "<container><rootfiles><rootfile full-path='book.opf'/></rootfiles></container>"
                ),
                Comics.Text(
                    "book.opf",
                    $"""
                    <package xmlns="http://www.idpf.org/2007/opf" version="3.0">
                      <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
                        <dc:title>{title}</dc:title><dc:language>en</dc:language>
                      </metadata>
                      <manifest>
                        <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>{items}
                      </manifest>
                      <spine>{Each(number => $"<itemref idref='c{number}'/>")}</spine>
                    </package>
                    """
                ),
                Document("nav", $"<nav><ol>{links}</ol></nav>"),
                .. numbers.Select(number =>
                    Document($"{number}", $"<h1>Chapter {number}</h1>{chapters[number - 1]}{filler}")
                ),
            ]
        );

        string Each(Func<int, string> markup) => string.Concat(numbers.Select(markup));
    }

    private static (string Name, byte[] Content) Document(string name, string body) =>
        Comics.Text($"{name}.xhtml", $"<html xmlns='http://www.w3.org/1999/xhtml'><body>{body}</body></html>");
}
