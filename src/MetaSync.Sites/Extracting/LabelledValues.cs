using AngleSharp.Dom;
using MetaSync.Core.Text;

namespace MetaSync.Sites.Extracting;

/// <summary>
/// Finds what follows a label: in a list's item, a table's row, a definition list, a pair of blocks or a line of text.
/// Case, accents and the colon do not count.
/// </summary>
internal static class LabelledValues
{
    private const int LongestLabel = 80;

    public static IEnumerable<IElement> In(IElement scope, IReadOnlyList<string> labels) =>
        from text in scope.Descendants<IText>()
        let parts = text.Data.Split([':', '：'], 2, StringSplitOptions.TrimEntries)
        where
            parts[0].Length <= LongestLabel
            && labels.Any(label => Folding.Words(label).SequenceEqual(Folding.Words(parts[0])))
        select ValueAfter(text, parts.ElementAtOrDefault(1) ?? "");

    /// <summary>A copy of all up to the end of the line, or the next label of the same make.</summary>
    private static IElement ValueAfter(IText text, string rest)
    {
        INode label = text;
        while (
            rest is ""
            && !After(label).Any(HasSubstance)
            && label.ParentElement is { LocalName: not ("li" or "tr" or "p" or "body") } parent
        )
        {
            label = parent;
        }

        var value = text.Owner!.CreateElement("div");
        value.TextContent = rest;
        var hasBegun = rest is not "";
        foreach (var node in After(label).TakeWhile(node => !hasBegun || !IsBoundary(node, label)))
        {
            value.AppendChild(
                !hasBegun && node is IText first
                    ? text.Owner.CreateTextNode(first.Data.TrimStart().TrimStart(':'))
                    : node.Clone()
            );
            hasBegun |= HasSubstance(node) && node is not IElement { LocalName: "br" };
        }

        return value;
    }

    private static IEnumerable<INode> After(INode node) =>
        node.Parent?.ChildNodes.SkipWhile(each => each != node).Skip(1) ?? [];

    private static bool HasSubstance(INode node) =>
        node is IElement || (node is IText && node.TextContent.Trim() is not ("" or ":"));

    private static bool IsBoundary(INode node, INode label) =>
        node is IElement element
        && (
            element.LocalName is "br"
            || (label is IElement like && (element.LocalName, element.ClassName) == (like.LocalName, like.ClassName))
        );
}
