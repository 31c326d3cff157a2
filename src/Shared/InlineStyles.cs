using AngleSharp.Dom;
using MetaSync.Core.Text;

namespace MetaSync.Shared;

/// <summary>The emphasis and alignment that editors write as styles.</summary>
internal static class InlineStyles
{
    public static string? Of(IElement element, string property) =>
        element
            .GetAttribute("style")
            ?.ToLowerInvariant()
            .Split(';')
            .Select(rule => rule.Split([':', '!'], StringSplitOptions.TrimEntries))
            .LastOrDefault(rule => rule is [var name, _, ..] && name == property)
            ?[1];

    /// <summary>The names of the elements that say the same.</summary>
    public static IEnumerable<string> Emphasis(IElement element)
    {
        var weight = Of(element, "font-weight");
        string?[] names =
        [
            Of(element, "font-style") is "italic" or "oblique" ? "em" : null,
            weight is "bold" or "bolder" || weight.AsInteger() >= 600 ? "strong" : null,
            Of(element, "text-decoration") switch
            {
                "underline" => "u",
                "line-through" => "s",
                _ => null,
            },
        ];
        return names.OfType<string>();
    }

    /// <summary>The name of a class of the book's style sheet; or null.</summary>
    public static string? Alignment(IElement element) =>
        (
            Of(element, "text-align")
            ?? element.GetAttribute("align")?.ToLowerInvariant()
            ?? element
                .ClassList.Select(name => name.Split("align")[^1].Replace("text-", "").TrimStart('-'))
                .FirstOrDefault(name => name is "center" or "right")
            ?? element.LocalName
        )
            is var side
                and ("center" or "right")
            ? side
            : null;
}
