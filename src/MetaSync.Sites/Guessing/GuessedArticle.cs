using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Shared;
using MetaSync.Sites.Cleaning;
using MetaSync.Sites.Fetching;
using SmartReader;

namespace MetaSync.Sites.Guessing;

/// <summary>The main text of a page, as SmartReader finds it.</summary>
/// <param name="Html">Null where there is none.</param>
/// <param name="Length">That of its words outside links.</param>
internal sealed partial record GuessedArticle(string? Title, string? Html, int Length)
{
    /// <summary>That of the story which it is a chapter of.</summary>
    public string? WorkTitle { get; init; }

    public IssueNumber? Number => new SiteLink("", Title ?? "") is { StatesNumber: true } link ? link.Number : null;

    public string? Author { get; init; }

    public string? Summary { get; init; }

    public string? Picture { get; init; }

    public static GuessedArticle In(Page page)
    {
        if (page.IsJson || page.Bytes.AsSpan().StartsWith("%PDF"u8) || page.Text.Contains('\0'))
        {
            throw Trouble.Failed($"{page.Address.Shown()} is no web page, and no provider reads it.");
        }

        var document = Prepared(page);
        var (parts, siteName) = (Divider().Split(document.Title ?? ""), Meta(document, "og:site_name"));
        var headings = document
            .QuerySelectorAll("h1, h2")
            .Select(each => TextLine.Spelt(each.TextContent))
            .Where(text => text is not "" && text != siteName)
            .ToList();
        var title = headings.Find(IsNumbered)
            ?? headings.Find(text => document.Title?.Contains(text) is true)
            ?? headings.FirstOrDefault()
            ?? parts[0];
        using var reader = new Reader(page.Base.AbsoluteUri, document.DocumentElement.OuterHtml)
        {
            CharThreshold = 100,
            KeepClasses = true,
        };
        var article = reader.GetArticle();
        var html = ChapterText.Tidy(article.Content ?? "", page.Base, null);
        var text = Page.Parse(html ?? "", page.Address.Shown()).Body!;
        return new(
            title is "" ? null : title,
            html,
            text.TextContent.Count(char.IsLetter)
                - text.QuerySelectorAll("a").Sum(link => link.TextContent.Count(char.IsLetter))
        )
        {
            WorkTitle = parts
                .Concat(headings)
                .FirstOrDefault(part =>
                    part is not "" && part != siteName && !title.Contains(part) && !IsNumbered(part)
                )
                ?? (IsNumbered(title) ? Divider().Split(title).FirstOrDefault(part => !IsNumbered(part)) : null),
            Author = Meta(document, "author") ?? By().Replace(article.Author ?? article.Byline ?? "", ""),
            Summary = Meta(document, "og:description") ?? Meta(document, "description"),
            Picture = Reach.Address(Meta(document, "og:image"), page.Base)?.AbsoluteUri,
        };
    }

    /// <summary>SmartReader drops styles and classes, so what they tell is acted on first, in a copy.</summary>
    private static IDocument Prepared(Page page)
    {
        var document = Page.Parse(page.Text, page.Address.Shown());
        PageStyles.Inline(document);
        Clutter.Remove(document.Body!, "nav, #comments, .comments");
        foreach (
            var note in document
                .QuerySelectorAll("aside, div, section")
                .Where(each => NoteName().IsMatch($"{each.ClassName} {each.GetAttribute("role")}"))
                .ToList()
        )
        {
            var quoted = document.CreateElement("blockquote");
            quoted.SetAttribute("id", note.Id);
            quoted.Append([.. note.ChildNodes]);
            note.Replace(quoted);
        }

        foreach (var element in document.QuerySelectorAll("p[style], p[align], span[style]"))
        {
            element.ClassName = $"{element.ClassName} {InlineStyles.Alignment(element)}";
            foreach (var emphasis in InlineStyles.Emphasis(element).Select(document.CreateElement))
            {
                emphasis.Append([.. element.ChildNodes]);
                element.Append(emphasis);
            }
        }

        document
            .QuerySelectorAll("img")
            .ToList()
            .ForEach(picture =>
                picture.SetAttribute("src", Extracting.Node.PictureIn(picture) ?? picture.GetAttribute("src"))
            );
        return document;
    }

    private static bool IsNumbered(string title) => new SiteLink("", title).StatesNumber;

    private static string? Meta(IDocument document, string name) =>
        document.QuerySelector($"meta[name='{name}'], meta[property='{name}']")?.GetAttribute("content");

    [GeneratedRegex(@"\s+[-–—|·»]\s+")]
    private static partial Regex Divider();

    [GeneratedRegex(@"(?:\b|_|foot|end)notes?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoteName();

    [GeneratedRegex(@"^\s*by\s+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex By();
}
