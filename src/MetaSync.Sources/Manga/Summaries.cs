using System.Net;
using System.Text.RegularExpressions;
using MetaSync.Shared;

namespace MetaSync.Sources.Manga;

/// <summary>The manga databases' summaries mix HTML, entities, Markdown and BBCode.</summary>
internal static partial class Summaries
{
    public static string? PlainText(string? summary)
    {
        if (summary is null)
        {
            return null;
        }

        var unparsed = BreakAndNewLine().Replace(summary.ReplaceLineEndings("\n"), "<br>");
        var parsed = Markup.PlainText(unparsed) ?? "";
        var text = parsed == unparsed ? WebUtility.HtmlDecode(parsed) : parsed;
        return BlankLines().Replace(Decoration().Replace(Link().Replace(text, "${text}"), ""), "\n\n").Trim();
    }

    /// <summary>AniList follows each <c>&lt;br&gt;</c> with a new line, and means one break.</summary>
    [GeneratedRegex(@"<br ?/?>\n", RegexOptions.IgnoreCase)]
    private static partial Regex BreakAndNewLine();

    [GeneratedRegex(@"\[(?<text>[^\[\]\n]*)\]\(https?://[^\s()]*\)")]
    private static partial Regex Link();

    /// <summary>Emphasis, rules across the page, and BBCode's tags.</summary>
    [GeneratedRegex(
        @"\*\*|^[-_]{3,} *$|\[/?(?:b|i|u|hr|spoiler|url(?:=[^\[\]\s]*)?)\]",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex Decoration();

    [GeneratedRegex(@"\n(?: *\n){2,}")]
    private static partial Regex BlankLines();
}
