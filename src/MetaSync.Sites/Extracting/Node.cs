using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Shared;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

/// <summary>What a value is wanted for, which says where in an element it is.</summary>
internal enum Use
{
    Text,

    /// <summary>Text that keeps its paragraphs.</summary>
    Prose,
    Link,
    Picture,
    Html,
}

/// <summary>A piece of a page: an element, a piece of JSON, or just text.</summary>
internal sealed partial record Node(Page Page, IElement? Element = null, JsonNode? Json = null, string? Text = null)
{
    /// <summary>Where lazy pictures keep their addresses. Their <c>src</c> is then a placeholder.</summary>
    private static readonly string[] PictureAttributes =
    [
        "data-src",
        "data-lazy-src",
        "data-original",
        "data-url",
        "data-cfsrc",
        "data-srcset",
        "src",
        "srcset",
        "content",
        "href",
    ];

    public static JsonDocumentOptions Lenient { get; } =
        new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = Limits.Nesting,
        };

    public static Node Of(Page page) =>
        page.IsJson && ParseJson(page.Text) is { } json
            ? new(page, Json: json)
            : new(page, page.Document.DocumentElement);

    /// <summary>Null for what is no JSON.</summary>
    public static JsonNode? ParseJson(string? text)
    {
        try
        {
            return text is null
                ? null
                : JsonNode.Parse(
                    JsonText.ToUtf8(text),
                    documentOptions: Lenient with
                    {
                        AllowDuplicateProperties = false,
                    }
                );
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static string? PictureIn(IElement element) =>
        PictureAttributes
            .Select(name => Attribute(element, name))
            .FirstOrDefault(address =>
                !string.IsNullOrWhiteSpace(address) && !address.StartsWith("data:", StringComparison.Ordinal)
            );

    /// <summary>Text is parsed, for HTML that comes inside JSON.</summary>
    public IElement AsElement() => Element ?? Page.Parse(Plain ?? "", Page.Address.Shown()).Body!;

    /// <summary>An element's text is parsed, for JSON that comes inside a script.</summary>
    public JsonNode? AsJson() => Json is JsonObject or JsonArray ? Json : ParseJson(Element?.TextContent ?? Plain);

    public IEnumerable<Node> Flattened() =>
        Json is JsonArray items ? items.Select(item => this with { Json = item }) : [this];

    public string? Value(Use use, string? attribute) =>
        Element is null ? (use is Use.Prose ? Markup.PlainText(Plain) : Plain)
        : attribute is not null ? Attribute(Element, attribute)
        : use switch
        {
            Use.Link => (Element.Closest("[href]") ?? Element.QuerySelector("a[href]"))?.GetAttribute("href")
                ?? Element.GetAttribute("content")
                ?? (Element.LocalName is "option" ? Element.GetAttribute("value") ?? Element.TextContent : null),
            Use.Picture => PictureIn(Element.QuerySelector("img") ?? Element),
            Use.Html => Element.InnerHtml,
            Use.Prose => Element.GetAttribute("content")
                ?? string.Join(
                    '\n',
                    Markup
                        .PlainText($"<div>{Spaces().Replace(Element.InnerHtml, " ")}</div>")!
                        .Split('\n')
                        .Select(line => line.Trim())
                ),
            _ => Spaces()
                .Replace(Element.GetAttribute("content") ?? Element.GetAttribute("value") ?? Element.TextContent, " "),
        };

    /// <summary>JSON-LD gives a person or a picture as an object as often as as text.</summary>
    private string? Plain =>
        Text ?? (Json is JsonObject thing ? thing["name"] ?? thing["url"] : Json as JsonValue)?.ToString();

    /// <summary>Of a set of sizes, the largest.</summary>
    private static string? Attribute(IElement element, string name) =>
        name.EndsWith("srcset", StringComparison.Ordinal) && element.GetAttribute(name) is { } sizes
            ? Size()
                .Matches(sizes)
                .MaxBy(size => size.Groups["size"].Value.PadLeft(6, '0'), StringComparer.Ordinal)
                ?.Groups["address"]
                .Value
            : element.GetAttribute(name);

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<address>[^\s,]\S*[^\s,])(?:\s+(?<size>[0-9]+)[0-9.]*[wx])?")]
    private static partial Regex Size();
}
