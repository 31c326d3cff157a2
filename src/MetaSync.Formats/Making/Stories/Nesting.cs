using System.Xml.Linq;
using AngleSharp.Dom;
using MetaSync.Core.Text;

namespace MetaSync.Formats.Making.Stories;

/// <summary>
/// What XHTML allows within what. Sites keep none of these rules, and readers of EPUB insist on them.
/// </summary>
internal static class Nesting
{
    private static readonly HashSet<string> Blocks =
    [
        .. "p div blockquote pre hr h2 h3 h4 h5 h6 ul ol li table caption tbody tr td th".Split(' '),
    ];

    public static bool IsBlock(XNode node) => node is XElement element && Blocks.Contains(element.Name.LocalName);

    /// <summary>Puts nodes in an inline element. Around blocks it is repeated within each.</summary>
    public static List<XNode> Within(XElement inline, List<XNode> nodes)
    {
        if (inline.Name == "a")
        {
            foreach (var inner in nodes.OfType<XElement>().DescendantsAndSelf("a"))
            {
                inner.Name = "span";
                inner.SetAttributeValue("href", null);
            }
        }

        if (!nodes.Exists(IsBlock))
        {
            return nodes.TrueForAll(IsSpace) ? nodes : [new XElement(inline.Name, inline.Attributes(), nodes)];
        }

        foreach (var block in nodes.Where(IsBlock).Cast<XElement>())
        {
            block.ReplaceNodes(Within(inline, [.. block.Nodes()]));
        }

        return [.. nodes.SelectMany(node => IsBlock(node) ? [node] : Within(inline, [node]))];
    }

    /// <summary>
    /// What stands for an element that is no emphasis. One that means nothing to a book gives its content.
    /// </summary>
    public static List<XNode> Block(IElement element, List<XNode> inside) =>
        element.LocalName switch
        {
            "p" => [new XElement(inside.Exists(IsBlock) ? "div" : "p", inside)],
            "h1" => [new XElement("h2", Flat(inside))],
            "h2" or "h3" or "h4" or "h5" or "h6" or "pre" => [new XElement(element.LocalName, Flat(inside))],
            "blockquote" => [new XElement("blockquote", inside)],
            "ul" or "ol" => [List(element, inside)],
            "li" when element.ParentElement?.LocalName is "ul" or "ol" => [new XElement("li", inside)],
            "table" => Table(inside),
            "tr" => [new XElement("tr", inside.Where(IsBlock))],
            "td" => [new XElement("td", Number(element, "colspan"), Number(element, "rowspan"), inside)],
            "th" => [new XElement("th", Number(element, "colspan"), Number(element, "rowspan"), Flat(inside))],
            "caption" => [Classed("caption", inside)],
            "ruby" => Ruby(inside),
            "rt" when element.ParentElement?.LocalName is "ruby" => [new XElement("rt", Flat(inside))],
            "figure" => [Classed("figure", inside)],
            "figcaption" => [Classed("caption", inside)],
            "dt" or "summary" => [Classed("term", inside)],
            "dd" => [Classed("definition", inside)],
            "aside" or "details" => [Classed("note", inside)],
            "div"
            or "center"
            or "section"
            or "article"
            or "main"
            or "header"
            or "footer"
            or "address"
            or "dl"
            or "li"
            or "nav"
            or "form" => [new XElement("div", inside)],
            _ => inside,
        };

    private static bool IsSpace(XNode node) => node is XText text && string.IsNullOrWhiteSpace(text.Value);

    private static XElement Classed(string name, List<XNode> inside) =>
        new("div", new XAttribute("class", name), inside);

    private static XAttribute? Number(IElement element, string name) =>
        element.GetAttribute(name).AsInteger() is > 0 and var number ? new(name, number) : null;

    /// <summary>For a place that allows no block: each becomes a line.</summary>
    private static List<XNode> Flat(List<XNode> nodes) =>
        [
            .. nodes.SelectMany(
                (node, index) =>
                    IsBlock(node)
                        ?
                        [
                            .. Flat([.. ((XElement)node).Nodes()]),
                            .. index + 1 < nodes.Count ? [new XElement("br")] : Array.Empty<XNode>(),
                        ]
                        : new[] { node }
            ),
        ];

    /// <summary>What lies between items belongs to the one before.</summary>
    private static XElement List(IElement element, List<XNode> inside)
    {
        var list = new XElement(element.LocalName, element.LocalName is "ol" ? Number(element, "start") : null);
        foreach (var node in inside.Where(node => !IsSpace(node)))
        {
            if (node is XElement { Name.LocalName: "li" })
            {
                list.Add(node);
            }
            else if (list.LastNode is XElement last)
            {
                last.Add(node);
            }
            else
            {
                list.Add(new XElement("li", node));
            }
        }

        return list;
    }

    private static List<XNode> Table(List<XNode> inside)
    {
        var rows = inside.OfType<XElement>().Where(row => row.Name == "tr").ToList();
        return
        [
            .. inside.Except(rows),
            .. rows is [] ? Array.Empty<XNode>() : [new XElement("table", new XElement("tbody", rows))],
        ];
    }

    /// <summary>Each reading follows the text that it is of, and gets an element of its own with that.</summary>
    private static List<XNode> Ruby(List<XNode> inside)
    {
        List<XNode> made = [];
        List<XNode> under = [];
        foreach (var node in Flat(inside))
        {
            if (node is XElement { Name.LocalName: "rt" } reading)
            {
                var isPlain =
                    under.Count > 0 && !under.Append(reading).OfType<XElement>().DescendantsAndSelf("ruby").Any();
                made.AddRange(isPlain ? [new XElement("ruby", under, reading)] : [.. under, .. reading.Nodes()]);
                under = [];
            }
            else
            {
                under.Add(node);
            }
        }

        return [.. made, .. under];
    }
}
