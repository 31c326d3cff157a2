using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace MetaSync.Sites.Cleaning;

/// <summary>
/// Writes the rules of a page's own style sheets onto its elements, so that a piece cut from the page still shows what
/// was hidden or emphasised. A later rule wins, however specific the earlier.
/// </summary>
internal static partial class PageStyles
{
    private const int MostRules = 300;

    public static void Inline(IDocument page)
    {
        var sheets = page.QuerySelectorAll("style:not([media]), style[media=all], style[media=screen]")
            .Where(sheet => sheet.Closest("noscript") is null)
            .ToList();
        var rules = Rule()
            .Matches(Comment().Replace(string.Concat(sheets.Select(sheet => sheet.TextContent)), ""))
            .Where(rule => !rule.Groups["selector"].Value.Contains('@') && Telling().IsMatch(rule.Groups["body"].Value))
            .TakeLast(MostRules);
        foreach (var rule in rules.Reverse())
        {
            foreach (var element in Matching(page, rule.Groups["selector"].Value))
            {
                element.SetAttribute("style", $"{rule.Groups["body"].Value};{element.GetAttribute("style")}");
            }
        }

        sheets.ForEach(sheet => sheet.Remove());
    }

    /// <summary>
    /// A rule for <c>::before</c> is not about the element, and one for a mere tag is the site's look.
    /// </summary>
    private static IEnumerable<IElement> Matching(IDocument page, string selectors)
    {
        try
        {
            return
            [
                .. selectors
                    .Split(',')
                    .Where(each => OfAClass().IsMatch(each))
                    .SelectMany(each => page.QuerySelectorAll(each.Trim())),
            ];
        }
        catch (DomException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"/\*.*?\*/|@(?:import|charset)[^;]*;", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Comment();

    /// <summary>It takes in the rules within an at-rule, such as those for print.</summary>
    [GeneratedRegex(@"(?<selector>[^{}]+)\{(?<body>(?:[^{}]|\{[^{}]*\})*)\}", RegexOptions.NonBacktracking)]
    private static partial Regex Rule();

    [GeneratedRegex(
        "display|visibility|opacity|font-|text-|left|overflow|transparent",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Telling();

    [GeneratedRegex(@"^[^:]*[.#][\w-]+\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex OfAClass();
}
