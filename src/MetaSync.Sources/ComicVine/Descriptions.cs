using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace MetaSync.Sources.ComicVine;

/// <summary>Reads the HTML that Comic Vine's users write.</summary>
internal static partial class Descriptions
{
    /// <summary>No summary is this long, and the time to parse a text grows faster than its depth.</summary>
    private const int Longest = 20_000;
    private const int LongestOpening = 1000;

    /// <summary>The prose alone, without pictures and without the table of covers that many issues end on.</summary>
    public static string? PlainText(string? description)
    {
        if (string.IsNullOrWhiteSpace(description))
        {
            return null;
        }

        using var html = new HtmlParser().ParseDocument(description[..Math.Min(description.Length, Longest)]);
        foreach (var part in html.QuerySelectorAll("table, figure, script, style, noscript, h2, h3, h4"))
        {
            if (part.LocalName[0] != 'h' || IsHeadOfTable(part))
            {
                part.Remove();
            }
        }

        foreach (var block in html.QuerySelectorAll("p, h2, h3, h4, ul, ol, blockquote, div, li, br"))
        {
            block.After(html.CreateTextNode(block.LocalName is "p" or "ul" or "ol" ? "\n\n" : "\n"));
        }

        var lines = (html.Body?.TextContent ?? "").Split('\n', StringSplitOptions.TrimEntries);
        return BlankLines().Replace(string.Join('\n', lines), "\n\n").Trim() is { Length: > 0 } text ? text : null;
    }

    /// <summary>The first sentence, which says what kind of volume it is. Later ones speak of other volumes.</summary>
    public static string Opening(string? description) =>
        description is null || Heading().IsMatch(description)
            ? ""
            : SentenceEnd().Split(PlainText(description[..Math.Min(description.Length, LongestOpening)]) ?? "", 2)[0];

    private static bool IsHeadOfTable(IElement heading) =>
        heading.NextElementSibling?.LocalName is "table"
        || heading.TextContent.TrimStart().StartsWith("List of covers", StringComparison.OrdinalIgnoreCase);

    /// <summary>A text that begins with the heading <c>Collected Editions</c> is that of the original.</summary>
    [GeneratedRegex(
        @"^\s*(?:<[^>]*>\s*)*(?:Collected|Non-U\.?S\.?) Editions\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Heading();

    [GeneratedRegex(@"\n{3,}")]
    private static partial Regex BlankLines();

    [GeneratedRegex(@"\n|(?<!\b[Vv]ol)[.!?]\s")]
    private static partial Regex SentenceEnd();
}
