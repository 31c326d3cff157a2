using System.Text;
using System.Text.RegularExpressions;
using MetaSync.Shared;

namespace MetaSync.Formats.Making.Stories;

/// <summary>The lines in a story's chapters that are the site's. In doubt, a line is the story's.</summary>
public static partial class SiteLines
{
    private const int FewestChapters = 3;
    private const int FewestLetters = 20;
    private const int LongestNotice = 240;

    /// <summary>A shorter paragraph may well be said twice.</summary>
    private const int ShortestDouble = 30;

    /// <summary>More than this are a refrain, or a form that the chapters share.</summary>
    private const int MostRepeats = 3;

    /// <summary>Those that four chapters in five have, unless they are most of the text.</summary>
    public static IReadOnlyList<string> RepeatedIn(IReadOnlyList<Chapter> chapters)
    {
        // Of a long story, the first and the last chapters show as much as all would.
        var lines = chapters
            .Take(20)
            .Union(chapters.TakeLast(20))
            .Select(chapter => TextLine.In(Xhtml.Parse(chapter.Html())).Select(line => line.Text).ToList())
            .ToList();
        var repeated = lines
            .SelectMany(own => own.Distinct())
            .Where(line => line.Count(char.IsLetter) >= FewestLetters)
            .CountBy(line => line)
            .Where(line => line.Value >= FewestChapters && line.Value * 5 >= lines.Count * 4)
            .Select(line => line.Key)
            .ToList();
        var all = lines.SelectMany(own => own).ToList();
        return
            repeated.Count <= MostRepeats
            && all.Where(repeated.Contains).Sum(line => (long)line.Length) * 2 < all.Sum(line => (long)line.Length)
            ? repeated
            : [];
    }

    /// <summary>The chapter without its own title at its top, and without those lines, notices and doubles.</summary>
    /// <param name="dropped">Hears of each line but the title.</param>
    public static Chapter Strip(Chapter chapter, IReadOnlyList<string> repeated, Action<string> dropped) =>
        chapter with
        {
            Html = () =>
            {
                var body = Xhtml.Parse(chapter.Html());
                var lines = TextLine.In(body).ToList();
                var titles = lines
                    .Take(2)
                    .Where(line => line.Text.Equals(TextLine.Spelt(chapter.Title), StringComparison.OrdinalIgnoreCase))
                    .ToList();
                var others = lines
                    .Where(
                        (line, index) =>
                            repeated.Contains(line.Text)
                            || IsNotice(line.Text)
                            || IsDouble(line, lines.ElementAtOrDefault(index - 1))
                    )
                    .Except(titles)
                    .ToList();
                others.ForEach(line => dropped(line.Text));
                titles.Concat(others).ToList().ForEach(line => line.Remove());
                return body.InnerHtml;
            },
        };

    /// <summary>Verse repeats its lines within one paragraph.</summary>
    private static bool IsDouble(TextLine line, TextLine? before) =>
        line.Text == before?.Text
        && line.Nodes[0].Parent != before.Nodes[0].Parent
        && line.Text.Count(char.IsLetter) >= ShortestDouble;

    /// <summary>Sites spell theirs in odd alphabets, so that no filter finds them.</summary>
    private static bool IsNotice(string line) =>
        line.Length <= LongestNotice
        && Notice().IsMatch(string.Concat(line.EnumerateRunes()).Normalize(NormalizationForm.FormKC));

    [GeneratedRegex(
        """
            ^[\[(*\s-]*(?:please\ )?(?:
              (?:advertisements?|sponsored(?:\ content)?|(?:story|article)\ continues\ below)\W*$
              | (?:
                  (?:read|find|get|follow)\ (?:\w+\ ){0,4}
                (?:chapters?|novels?|stor(?:y|ies)|updates?|more|free|it|first)\b.*
                  | you(?:\ a|.)re\ reading\b.*
                  | (?:this|the\ source\ of\ this|the\ latest|new(?:\ novel)?)
                    \ (?:chapters?|novels?|story|content|translation)\ (?:is|are|was|has\ been)\b.*
                  | visit(?=.*\b(?:chapters?|novels?|stories|updates?|read(?:ing)?)\b)\ .*
                ) (?<![@\w.-])[\w.-]+\.(?:com|net|org|io|co|me|cc|xyz|info|site|club|top|example|test)\b
              | this\ (?:chapter|story|tale|novel|content|narrative)\ (?:is|was|has\ been)
                \ (?:\w+ly\ )?(?:stolen|taken|lifted|copied|pirated)\b
                .*\b(?:report\ (?:it|this|any|the\ violation)|amazon|without\ .*(?:permission|consent))\b
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Notice();
}
