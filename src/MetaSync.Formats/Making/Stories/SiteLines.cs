using MetaSync.Shared;

namespace MetaSync.Formats.Making.Stories;

/// <summary>The lines that a site puts in every chapter, which are no part of the story.</summary>
public static class Repeats
{
    private const int FewestChapters = 3;
    private const int FewestLetters = 20;

    /// <summary>More than this are a refrain, or a form that the chapters share.</summary>
    private const int MostLines = 3;

    /// <summary>Those that four chapters in five have, unless they are most of the text.</summary>
    public static IReadOnlyList<string> Among(IReadOnlyList<Chapter> chapters)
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
            repeated.Count <= MostLines
            && all.Where(repeated.Contains).Sum(line => (long)line.Length) * 2 < all.Sum(line => (long)line.Length)
            ? repeated
            : [];
    }

    /// <summary>The chapter without those lines, and without its own title at its top.</summary>
    public static Chapter Strip(Chapter chapter, IReadOnlyList<string> repeated) =>
        chapter with
        {
            Html = () =>
            {
                var body = Xhtml.Parse(chapter.Html());
                var title = TextLine.Spelt(chapter.Title);
                TextLine
                    .In(body)
                    .Where(
                        (line, index) =>
                            repeated.Contains(line.Text)
                            || (index < 2 && line.Text.Equals(title, StringComparison.OrdinalIgnoreCase))
                    )
                    .ToList()
                    .ForEach(line => line.Remove());
                return body.InnerHtml;
            },
        };
}
