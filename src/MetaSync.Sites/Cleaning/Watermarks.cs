using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using MetaSync.Shared;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Cleaning;

/// <summary>Takes out of a story's text what its provider names, and the rows of links to other chapters.</summary>
internal static partial class Watermarks
{
    /// <param name="own">A provider's patterns. What they match goes, and the rest of its line stays.</param>
    public static void Remove(IElement body, IReadOnlyList<Regex> own)
    {
        foreach (var line in TextLine.In(body).ToList())
        {
            var rest = Without(own, line.Text);
            if (IsRowOfLinks(line) || (rest != line.Text && !rest.Any(char.IsLetterOrDigit)))
            {
                line.Remove();
                continue;
            }

            foreach (
                var text in line
                    .Nodes.SelectMany(node => node.DescendantsAndSelf<IText>())
                    .Where(_ => rest != line.Text)
            )
            {
                text.Data = Without(own, text.Data);
            }
        }
    }

    private static string Without(IReadOnlyList<Regex> patterns, string text) =>
        patterns.Aggregate(text, (rest, pattern) => Patterns.InTime(() => pattern.Replace(rest, "")));

    private static bool IsRowOfLinks(TextLine line) =>
        Signposts().IsMatch(line.Text) && line.Nodes.Any(node => node.DescendantsAndSelf<IHtmlAnchorElement>().Any());

    [GeneratedRegex(
        """
            ^\W*(?:
              (?:prev(?:ious)?|next|index|toc|contents|table\ of\ contents) (?:\ (?:chapter|page|part|post))? \W*
            ){1,4}$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Signposts();
}
