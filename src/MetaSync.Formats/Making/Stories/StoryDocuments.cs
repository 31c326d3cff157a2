using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Making.Epub;

namespace MetaSync.Formats.Making.Stories;

/// <summary>A story as one file of HTML, JSON or plain text, written a chapter at a time.</summary>
internal static partial class StoryDocuments
{
    /// <summary>It holds its pictures, and so needs nothing else.</summary>
    public static void WriteHtml(Story story, Stream target, Press press)
    {
        var places = story.Chapters.Index().ToLookup(each => each.Item.Address, each => $"#chapter-{each.Index + 1}");
        var chapters = story.Chapters.Select(
            (chapter, index) =>
                BookValues.Values(
                    ("title", chapter.Title),
                    ("byline", chapter.Byline),
                    (
                        "content",
                        new Xhtml(Inline, address => places[address].FirstOrDefault(), $"n{index + 1}-").Markup(
                            chapter.Html()
                        )
                    )
                )
        );
        target.Write(
            press.Templates.Render("story.html", BookValues.Of(story.Metadata).With(("chapters", chapters.ToList())))
        );

        string? Inline(string address) =>
            story.Usable(address) is { } picture
                ? $"data:{picture.Kind.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}"
                : null;
    }

    public static void WriteJson(Story story, Stream target)
    {
        var text = new Xhtml(WebLinks.Strict, _ => null);
        var chapters = story.Chapters.Select(chapter => new
        {
            chapter.Title,
            Url = WebLinks.Strict(chapter.Address),
            Html = text.Markup(chapter.Html()),
            Text = Plain(chapter),
        });
        WorkJson.Write(target, story.Metadata, chapters);
    }

    public static void WriteText(Story story, Stream target)
    {
        using var text = new StreamWriter(target, leaveOpen: true) { NewLine = "\n" };
        string?[] head =
        [
            story.Metadata.Text(Field.Title),
            string.Join(", ", story.Metadata.List(Field.Writer)),
            story.Metadata.Text(Field.Web),
        ];
        text.WriteLine(string.Join('\n', head.Where(line => !string.IsNullOrEmpty(line)).Select(Printable.Of)));
        foreach (var chapter in story.Chapters)
        {
            text.WriteLine($"\n\n{Printable.Of(chapter.Title)}\n\n{Plain(chapter)}");
        }
    }

    private static string Plain(Chapter chapter) =>
        BlankLines()
            .Replace(
                LineEdges().Replace(Plain(new Xhtml(address => address, _ => null).Tree(chapter.Html())), "\n"),
                "\n\n"
            )
            .Trim();

    private static string Plain(XNode node) =>
        node switch
        {
            XText text => text.Ancestors("pre").Any() ? text.Value : Spaces().Replace(text.Value, " "),
            XElement element when string.Concat(element.Nodes().Select(Plain)) is var inside => element
                .Name
                .LocalName switch
            {
                "br" => "\n",
                "hr" => "\n\n* * *\n\n",
                "img" => element.Attribute("alt")?.Value is [_, ..] words ? $"[{words}]" : "",
                "em" or "i" => $"_{inside}_",
                "strong" or "b" => $"*{inside}*",
                "sup" or "rt" => $"({inside})",
                "li" => $"\n- {inside.Trim()}\n",
                "td" or "th" => $"{inside.Trim()}\t",
                _ => Nesting.IsBlock(element) ? $"\n\n{inside}\n\n" : inside,
            },
            _ => "",
        };

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[ \t]*\n ?")]
    private static partial Regex LineEdges();

    [GeneratedRegex(@"\n{3,}")]
    private static partial Regex BlankLines();
}
