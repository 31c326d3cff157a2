using System.IO.Hashing;
using System.Text;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MetaSync.Formats.Writing;
using MetaSync.Shared;

namespace MetaSync.Formats.Making.Stories;

/// <summary>
/// Sanitises HTML by building a new tree, into which only text and a few elements are copied. No script, style or
/// other attribute can therefore come along, and what comes out is valid however the original was nested.
/// </summary>
/// <param name="pictureAt">Gives a picture's new address, or null for one that the book lacks.</param>
/// <param name="chapterAt">Gives the new address of a page that is a chapter of the book; otherwise null.</param>
/// <param name="idPrefix">Keeps the ids of chapters apart that share a document.</param>
internal sealed class Xhtml(Func<string, string?> pictureAt, Func<string, string?> chapterAt, string idPrefix = "n")
{
    private const string Dropped =
        "script, style, noscript, template, iframe, object, svg, button, select, textarea, rp, title, [hidden]";

    /// <summary>The places that links within the chapter lead to, such as its notes, by their old ids.</summary>
    private Dictionary<string, string> _targets = [];

    /// <summary>Whether links from other chapters are to find their places in it, and its own theirs.</summary>
    public bool KeepsEveryPlace { get; init; }

    public static IElement Parse(string html)
    {
        var body = new HtmlParser().ParseDocument($"<body>{html}").Body!;
        body.QuerySelectorAll(Dropped).ToList().ForEach(element => element.Remove());
        return body;
    }

    /// <summary>It means the same to a parser of HTML as to one of XML.</summary>
    public string Markup(string html)
    {
        var root = Tree(html);
        root.DescendantsAndSelf()
            .Where(each => each.IsEmpty && each.Name.LocalName is not ("br" or "hr" or "img"))
            .ToList()
            .ForEach(each => each.Value = "");

        // Indenting would put spaces into the text.
        return root.ToString(SaveOptions.DisableFormatting);
    }

    public XElement Tree(string html)
    {
        var body = Parse(html);
        _targets = body.QuerySelectorAll("a[href^='#']")
            .Select(TargetOf)
            .Concat(
                KeepsEveryPlace
                    ? body.QuerySelectorAll("[id], a[name]").Select(place => place.Id ?? place.GetAttribute("name")!)
                    : []
            )
            .Distinct()
            .Index()
            .ToDictionary(
                each => each.Item,
                each => KeepsEveryPlace ? LastingId(each.Item) : $"{idPrefix}{each.Index + 1}"
            );
        var root = new XElement("div", Inside(body));
        var reached = new HashSet<string>();
        root.Descendants().Attributes("id").Where(id => !reached.Add($"#{id.Value}")).Remove();
        root.Descendants()
            .Attributes("href")
            .Where(link =>
                link.Value.StartsWith($"#{idPrefix}", StringComparison.Ordinal) && !reached.Contains(link.Value)
            )
            .Remove();
        return root;
    }

    private static string TargetOf(IElement link) => Uri.UnescapeDataString(link.GetAttribute("href")![1..]);

    private string LastingId(string old) => $"{idPrefix}{Crc32.HashToUInt32(Encoding.UTF8.GetBytes(old))}";

    private List<XNode> Inside(INode node) => [.. node.ChildNodes.SelectMany(Copy)];

    private List<XNode> Copy(INode node) =>
        node switch
        {
            IText text => [new XText(XmlEditing.Legal(text.Data))],
            IElement element => Marked(
                element,
                Shape(
                    element,
                    InlineStyles
                        .Emphasis(element)
                        .Aggregate(Inside(element), (all, name) => Nesting.Within(new(name), all))
                )
            ),
            _ => [],
        };

    private List<XNode> Shape(IElement element, List<XNode> inside) =>
        element.LocalName switch
        {
            "img" => pictureAt(element.GetAttribute("src") ?? "") is { } address
                ?
                [
                    new XElement(
                        "img",
                        new XAttribute("src", address),
                        new XAttribute("alt", XmlEditing.Legal(element.GetAttribute("alt") ?? ""))
                    ),
                ]
                : [],
            "br" or "hr" => [new XElement(element.LocalName)],
            "a" when LinkOf(element) is { } link => Nesting.Within(new("a", new XAttribute("href", link)), inside),
            "b" when InlineStyles.Of(element, "font-weight") is "normal" or "400" => inside,
            "em"
            or "i"
            or "strong"
            or "b"
            or "u"
            or "s"
            or "sub"
            or "sup"
            or "small"
            or "code"
            or "cite"
            or "q"
            or "mark" => Nesting.Within(new(element.LocalName), inside),
            "del" or "strike" => Nesting.Within(new("s"), inside),
            "tt" or "kbd" or "samp" => Nesting.Within(new("code"), inside),
            _ => Nesting.Block(element, inside),
        };

    private string? LinkOf(IElement link) =>
        link.GetAttribute("href") switch
        {
            null => null,
            ['#', ..] => $"#{_targets[TargetOf(link)]}",
            var address when address.Split('#', 2) is var parts && chapterAt(parts[0]) is { } chapter => KeepsEveryPlace
            && parts is [_, var place]
                ? $"{chapter}/{LastingId(Uri.UnescapeDataString(place))}"
                : chapter,
            var address => WebLinks.Strict(address),
        };

    /// <summary>
    /// Gives what was made of an element its alignment and direction, and an id if a link leads to it.
    /// </summary>
    private List<XNode> Marked(IElement element, List<XNode> made)
    {
        if (made is [XElement block] && Nesting.IsBlock(block))
        {
            block.SetAttributeValue("class", (string?)block.Attribute("class") ?? InlineStyles.Alignment(element));
            block.SetAttributeValue(
                "dir",
                (string?)block.Attribute("dir")
                    ?? (element.GetAttribute("dir") is "rtl" or "ltr" ? element.GetAttribute("dir") : null)
            );
        }

        if (
            (
                _targets.GetValueOrDefault(element.Id ?? "\0")
                ?? _targets.GetValueOrDefault(element.GetAttribute("name") ?? "\0")
            )
            is not { } id
        )
        {
            return made;
        }

        if (made is not [XElement only] || only.Attribute("id") is not null)
        {
            return [new XElement("span", new XAttribute("id", id)), .. made];
        }

        only.SetAttributeValue("id", id);
        return made;
    }
}
