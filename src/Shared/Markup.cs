using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;

namespace MetaSync.Shared;

/// <summary>Descriptions come as plain text or as HTML, and nothing says which.</summary>
internal static partial class Markup
{
    /// <summary>Text with no tag of HTML's is left as it is, so that a <c>&lt;</c> in prose survives.</summary>
    public static string? PlainText(string? description)
    {
        if (description is null || !Tag().IsMatch(description))
        {
            return description;
        }

        using var html = new HtmlParser().ParseDocument(description);
        foreach (var block in html.QuerySelectorAll("p, div, li, br"))
        {
            block.After(html.CreateTextNode(block.LocalName is "p" ? "\n\n" : "\n"));
        }

        return html.Body?.TextContent;
    }

    [GeneratedRegex(@"</[a-zA-Z][a-zA-Z0-9]*>|<(?:p|P|br|BR|hr|li|img)\b[^<>]*>")]
    private static partial Regex Tag();
}
