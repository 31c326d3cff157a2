using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making;

/// <summary>
/// Makes XHTML of a site's HTML by building a new tree, into which only text and a few elements are copied. No script,
/// style or other attribute can therefore come along.
/// </summary>
public static class StoryText
{
    internal static readonly XNamespace Xhtml = "http://www.w3.org/1999/xhtml";

    private const string Dropped =
        "script, style, noscript, template, iframe, object, svg, math, form, button, select, textarea, [hidden]";

    private static readonly HashSet<string> Blocks =
    [
        .. "p div blockquote pre hr h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table thead tbody tfoot tr td th caption".Split(
            ' '
        ),
    ];
    private static readonly HashSet<string> Inlines =
    [
        .. "br em i strong b u s sub sup small code cite q ruby rt rp".Split(' '),
    ];

    public static IReadOnlyList<string> PicturesIn(string html) =>
        [.. Parse(html).QuerySelectorAll("img[src]").Select(picture => picture.GetAttribute("src")!).Distinct()];

    /// <param name="pictureFile">Gives a picture's name in the book, or null for one that it lacks.</param>
    internal static IEnumerable<XNode> ToXhtml(string html, Func<string, string?> pictureFile) =>
        Parse(html).ChildNodes.SelectMany(node => Copy(node, pictureFile));

    private static IElement Parse(string html)
    {
        var body = new HtmlParser().ParseDocument($"<body>{html}").Body!;
        body.QuerySelectorAll(Dropped).ToList().ForEach(element => element.Remove());
        return body;
    }

    private static IEnumerable<XNode> Copy(INode node, Func<string, string?> pictureFile)
    {
        var inside = node.ChildNodes.SelectMany(child => Copy(child, pictureFile));
        return node switch
        {
            IText text => [new XText(XmlEditing.Legal(text.Data))],
            IElement { LocalName: "img" } picture => pictureFile(picture.GetAttribute("src") ?? "") is { } file
                ?
                [
                    new XElement(
                        Xhtml + "img",
                        new XAttribute("src", file),
                        new XAttribute("alt", XmlEditing.Legal(picture.GetAttribute("alt") ?? ""))
                    ),
                ]
                : [],
            IElement { LocalName: "center" or "section" or "article" or "figure" or "figcaption" or "aside" } =>
            [
                new XElement(Xhtml + "div", inside),
            ],
            IElement element when Blocks.Contains(element.LocalName) =>
            [
                new XElement(Xhtml + element.LocalName, inside),
            ],

            // XHTML allows no block in an inline element.
            IElement element when element.Descendants<IElement>().Any(each => Blocks.Contains(each.LocalName)) =>
                inside,
            IElement element when Inlines.Contains(element.LocalName) =>
            [
                new XElement(Xhtml + element.LocalName, inside),
            ],
            IElement { LocalName: "a" } link
                when Uri.TryCreate(link.GetAttribute("href"), UriKind.Absolute, out var target)
                    && target.Scheme is "http" or "https" =>
            [
                new XElement(Xhtml + "a", new XAttribute("href", target.AbsoluteUri), inside),
            ],
            _ => inside,
        };
    }
}
