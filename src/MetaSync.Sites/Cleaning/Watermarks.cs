using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using MetaSync.Shared;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Cleaning;

/// <summary>The lines among a story's text that are the site's. In doubt, a line is the story's.</summary>
internal static partial class Watermarks
{
    private const int LongestNotice = 240;

    /// <summary>A shorter line may well be said twice.</summary>
    private const int ShortestDouble = 30;

    private const RegexOptions Words =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <param name="own">A provider's patterns. What they match goes, and the rest of its line stays.</param>
    public static void Remove(IElement body, IReadOnlyList<Regex> own)
    {
        string? before = null;
        foreach (var line in TextLine.In(body).ToList())
        {
            var rest = Without(own, line.Text);
            if (
                IsNotice(line)
                || (line.Text == before && line.Text.Count(char.IsLetter) >= ShortestDouble)
                || (rest != line.Text && !rest.Any(char.IsLetterOrDigit))
            )
            {
                line.Remove();
                continue;
            }

            before = line.Text;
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

    /// <summary>Sites spell theirs in odd alphabets, so that no filter finds them.</summary>
    private static bool IsNotice(TextLine line) =>
        line.Text.Length <= LongestNotice
        && string.Concat(line.Text.EnumerateRunes()).Normalize(NormalizationForm.FormKC) is var text
        && (
            Notice().IsMatch(text)
            || (
                Signposts().IsMatch(text) && line.Nodes.Any(node => node.DescendantsAndSelf<IHtmlAnchorElement>().Any())
            )
        );

    [GeneratedRegex(
        """
            ^[\[(*\s-]*(?:
              (?:advertisements?|sponsored(?:\ content)?|(?:story|article)\ continues\ below)\W*$
              | (?:please\ )?
                (?=.*\b(?:chapters?|novels?|story|stories|content|updates?|read|reading|translat\w+|free)\b)
                (?:read|find|visit|follow|get|this|the\ (?:source|latest)|you(?:\ a|.)re\ reading|new|stolen|updated)\b
                .*\b[\w-]+\.(?:com|net|org|io|co|me|cc|xyz|info|site|club|top|example)\b
              | (?:this|the)\ (?:chapter|story|tale|novel|content|narrative)\ (?:is|was|has\ been)
                \ (?:\w+ly\ )?(?:stolen|taken|lifted|copied|pirated)\b
                .*\b(?:report|permission|consent|site|website|amazon)\b
            )
            """,
        Words
    )]
    private static partial Regex Notice();

    [GeneratedRegex(
        @"^\W*(?:(?:prev(?:ious)?|next|index|toc|contents|table\ of\ contents)(?:\ (?:chapter|page|part))?\W*){1,4}$",
        Words
    )]
    private static partial Regex Signposts();
}
