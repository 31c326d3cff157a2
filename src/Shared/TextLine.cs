using AngleSharp.Dom;

namespace MetaSync.Shared;

/// <summary>What a reader sees as one paragraph of HTML: the nodes between two blocks or line breaks.</summary>
internal sealed record TextLine(IReadOnlyList<INode> Nodes)
{
    private const string Breaks =
        "br, hr, p, div, section, article, blockquote, center, aside, ul, ol, li, h1, h2, h3, h4, h5, h6, "
        + "table, pre, figure";

    /// <summary>With single spaces.</summary>
    public string Text { get; } =
        Spelt(string.Concat(Nodes.Where(node => node is not IComment).Select(node => node.TextContent)));

    public static string Spelt(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Those with any text, in order. Tables and code have none, since their rows may well repeat.</summary>
    public static IEnumerable<TextLine> In(IElement parent)
    {
        List<INode> run = [];
        foreach (var node in parent.ChildNodes.Append(null).ToList())
        {
            if (
                node is not null
                && (
                    node is not IElement element
                    || !(element.Matches(Breaks) || element.QuerySelector(Breaks) is not null)
                )
            )
            {
                run.Add(node);
                continue;
            }

            var inner = node is IElement { LocalName: not ("table" or "pre") } block ? In(block) : [];
            foreach (var line in inner.Prepend(new(run)).Where(line => line.Text is not ""))
            {
                yield return line;
            }

            run = [];
        }
    }

    /// <summary>Its pictures stay. A paragraph that is left empty goes too.</summary>
    public void Remove()
    {
        var parent = Nodes[0].ParentElement;
        (Nodes[^1].NextSibling as IElement is { LocalName: "br" } lineBreak ? lineBreak : null)?.Remove();
        foreach (
            var node in Nodes.Where(node =>
                node is not IElement element || (element.LocalName is not "img" && element.QuerySelector("img") is null)
            )
        )
        {
            node.RemoveFromParent();
        }

        while (
            parent is { LocalName: not "body", ChildElementCount: 0 } && string.IsNullOrWhiteSpace(parent.TextContent)
        )
        {
            (var empty, parent) = (parent, parent.ParentElement);
            empty.Remove();
        }
    }
}
