using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Containers;

namespace MetaSync.Formats.Making.Articles;

/// <summary>A file of Markdown or HTML, as a chapter.</summary>
/// <param name="Html">Its links to files are addresses that begin with <c>file:</c>.</param>
internal sealed partial record Article(string Path, FrontMatter Matter, string Title, string Html)
{
    private static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseFootnotes()
        .UseEmphasisExtras()
        .UseDefinitionLists()
        .UseAutoLinks()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    public string? Language { get; init; }

    public bool IsDraft => Matter.Switch("draft") is true || Matter.Switch("published") is false;

    public bool HasText => !string.IsNullOrWhiteSpace(Html);

    public double Place =>
        double.TryParse(
            Matter.Text("order", "weight", "chapter", "nav_order")?.Replace(',', '.'),
            CultureInfo.InvariantCulture,
            out var place
        )
            ? place
            : double.MaxValue;

    /// <summary>Its own, or that which a blog's file begins with.</summary>
    public PartialDate? Date =>
        PartialDate.From(Matter.Text("date") ?? DatedName().Match(System.IO.Path.GetFileName(Path)).Value);

    public static bool IsOne(string path) =>
        System.IO.Path.GetExtension(path).ToLowerInvariant() is ".md" or ".markdown" or ".html" or ".htm" or ".xhtml";

    /// <param name="folder">What a link that begins with a slash is relative to.</param>
    public static Article Read(string path, string folder) =>
        BadFileException.Guard(() =>
        {
            new EntryLimit("an article", Limits.ResponseBytes).Check(new FileInfo(path).Length);
            var (matter, text) = FrontMatter.Split(
                TextDecoder.Decode(File.ReadAllBytes(path)).ReplaceLineEndings("\n")
            );
            var isHtml = System.IO.Path.GetExtension(path).Contains("htm", StringComparison.OrdinalIgnoreCase);
            var page = Documents.Html.Parse(isHtml ? text : $"<body>{FromMarkdown(text)}");
            var body =
                isHtml && page.QuerySelectorAll("article") is [var only]
                    ? only
                    : page.QuerySelector("main") ?? page.Body!;
            var heading =
                body.QuerySelector("h1") is { } first
                && body.TextContent.TrimStart().StartsWith(first.TextContent.Trim(), StringComparison.Ordinal)
                    ? first
                    : null;
            string?[] titles = [matter.Text("title"), heading?.TextContent.Trim(), page.Title, Named(path)];
            var title = titles.First(each => !string.IsNullOrWhiteSpace(each))!;
            (heading?.TextContent.Trim() == title ? heading : null)?.Remove();
            foreach (var link in body.QuerySelectorAll("img[src], a[href]:not([href^='#'])"))
            {
                var name = link.LocalName is "img" ? "src" : "href";
                link.SetAttribute(name, Locate(link.GetAttribute(name)!, path, folder));
            }

            return new Article(path, matter, title, body.InnerHtml)
            {
                Language = matter.Text("lang", "language") ?? page.DocumentElement.GetAttribute("lang"),
            };
        });

    public static string AddressOf(string path) => $"file:{Uri.EscapeDataString(path)}";

    public static string? PathAt(string address) =>
        address.StartsWith("file:", StringComparison.Ordinal) ? Uri.UnescapeDataString(address[5..]) : null;

    public static string Locate(string link, string from, string folder) =>
        Scheme().IsMatch(link)
            ? link
            : AddressOf(
                System.IO.Path.GetFullPath(
                    System.IO.Path.Join(
                        link.StartsWith('/') ? folder : System.IO.Path.GetDirectoryName(from),
                        Uri.UnescapeDataString(link.Split('#', '?')[0]).Replace("\0", "").Replace('\\', '/')
                    )
                )
            );

    private static string FromMarkdown(string text)
    {
        try
        {
            return Markdown.ToHtml(text, Dialect);
        }
        catch (ArgumentException error) when (error.Message.Contains("deeply nested", StringComparison.Ordinal))
        {
            throw BadFileException.TooDeep();
        }
    }

    private static string Named(string path) =>
        System.IO.Path.GetFileNameWithoutExtension(path) is var name
        && DatedName().Replace(name, "").Replace('-', ' ').Replace('_', ' ').Trim() is [_, ..] words
            ? words
            : System.IO.Path.GetFileName(path);

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex DatedName();

    [GeneratedRegex("^(?:[a-zA-Z][a-zA-Z0-9+.-]+:|//)")]
    private static partial Regex Scheme();
}
