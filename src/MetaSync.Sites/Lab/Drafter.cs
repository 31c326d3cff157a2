using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;
using Node = MetaSync.Sites.Extracting.Node;

namespace MetaSync.Sites.Lab;

/// <summary>
/// Guesses a definition from a page, and from the first chapter that it lists. It keeps only rules that find.
/// </summary>
internal sealed partial class Drafter(Func<Uri, Task<Page>> fetch)
{
    private const int ShortestStory = 300;

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>For each field, the ways in which sites usually give it, the surest first.</summary>
    private static readonly JsonObject Guesses = JsonNode.Parse(Assets.Read("guesses.json"))!.AsObject();

    public async Task<string> DraftAsync(Uri address, string id)
    {
        var page = await fetch(address);
        var (list, own) = (Chapters(page), Content(page));
        var isSeries = list is not null && !own.ContainsKey("images") && Prose(page)?.Length is not > ShortestStory * 5;
        var content = isSeries ? await ContentAsync(list!.Value.First) : own;
        var described = new JsonObject
        {
            ["fields"] = Fields(page),
            ["cover"] = Guess(page, Guesses["cover"]!, Use.Picture),
            ["issues"] = isSeries ? list!.Value.Selector : null,
        };
        var kind =
            content.ContainsKey("text") ? ContentKind.Story
            : content.ContainsKey("images") ? ContentKind.Comic
            : ContentKind.Metadata;
        var draft = new JsonObject
        {
            ["id"] = id,
            ["name"] = new Rule { Meta = "og:site_name" }
                .Values(Node.Of(page), Use.Text)
                .FirstOrDefault()
                ?? address.Host,
            ["kind"] = $"{kind}".ToLowerInvariant(),
            ["url"] = $"{Reach.OriginOf(page.Address)}/",
            ["language"] = Core.Values.Languages.Code(
                page.Document.DocumentElement.GetAttribute("lang")?.Split('-')[0]
            ),
            ["series"] = isSeries ? Pruned(described) : null,
            ["issue"] = isSeries
                ? content
                : Pruned(
                    new([
                        .. described
                            .Concat(content)
                            .Select(each => KeyValuePair.Create(each.Key, each.Value?.DeepClone())),
                    ])
                ),
            ["example"] = new JsonObject { ["url"] = address.AbsoluteUri },
        };
        return $"{Pruned(draft).ToJsonString(Readable)}\n";
    }

    private static JsonObject Pruned(JsonObject json)
    {
        json.Where(each => each.Value is null or JsonObject { Count: 0 })
            .ToList()
            .ForEach(each => json.Remove(each.Key));
        return json;
    }

    private static JsonObject Fields(Page page) =>
        Pruned(
            new([
                .. Guesses["fields"]!
                    .AsObject()
                    .Select(field =>
                        KeyValuePair.Create(
                            field.Key,
                            Guess(page, field.Value!, Use.Text, Core.Metadata.Fields.Find(field.Key))
                        )
                    ),
            ])
        );

    private static JsonNode? Guess(Page page, JsonNode ways, Use use, Field? field = null) =>
        ways.AsArray()
            .FirstOrDefault(way =>
                Entry.Parse("", JsonSerializer.SerializeToUtf8Bytes(way)).Rule().Values(Node.Of(page), use)
                    is [_, ..] values
                && (field is null || new MetadataBuilder().Add(field.Value, values).Build().Values.Count > 0)
            )
            ?.DeepClone();

    /// <summary>The largest group of links that lead to numbered pages of the same site.</summary>
    private static (string Selector, Uri First)? Chapters(Page page) =>
        (
            from link in page.Document.QuerySelectorAll("a[href]:not(nav a, header a, footer a, [rel])")
            let target = Reach.Address(link.GetAttribute("href"), page.Base)
            where
                target?.Authority == page.Address.Authority
                && new SiteLink("", link.TextContent.Trim()).Number is not null
            group target by SelectorOf(link) into alike
            where alike.Distinct().Count() > 1
            orderby alike.Count() descending
            select ((string, Uri)?)(alike.Key, alike.First())
        ).FirstOrDefault();

    /// <summary>The element with the most text in paragraphs of its own.</summary>
    private static (IElement Element, int Length)? Prose(Page page) =>
        page
            .Document.QuerySelectorAll("p")
            .GroupBy(
                paragraph => paragraph.ParentElement!,
                (parent, own) => ((IElement, int)?)(parent, own.Sum(paragraph => paragraph.TextContent.Length))
            )
            .MaxBy(each => each!.Value.Item2);

    private static JsonObject Content(Page page)
    {
        var pictures = page
            .Document.QuerySelectorAll("img:not(nav img, header img, footer img, a img)")
            .GroupBy(SelectorOf)
            .MaxBy(alike => (alike.Count() > 1 || Hint().IsMatch(alike.Key), alike.Count()));
        return Prose(page) is ({ } text, > ShortestStory) ? new() { ["text"] = SelectorOf(text) }
            : pictures is not null && (pictures.Count() > 1 || Hint().IsMatch(pictures.Key))
                ? new() { ["images"] = pictures.Key }
            : [];
    }

    /// <summary>By its own id or class; or else by those of the nearest element around it that has any.</summary>
    private static string SelectorOf(IElement element) =>
        Handle(element) is { } own && element.LocalName is not ("a" or "img") ? own
        : element.Ancestors<IElement>().Select(Handle).FirstOrDefault(handle => handle is not null) is { } around
            ? $"{around} {element.LocalName}"
        : element.LocalName;

    private static string? Handle(IElement element) =>
        Steady().IsMatch(element.Id ?? "") ? $"#{element.Id}"
        : element.ClassList.FirstOrDefault(Steady().IsMatch) is { } name ? $"{element.LocalName}.{name}"
        : null;

    private async Task<JsonObject> ContentAsync(Uri chapter)
    {
        try
        {
            return Content(await fetch(chapter));
        }
        catch (SourceException error) when (error.Trouble is SourceTrouble.Failed)
        {
            return [];
        }
    }

    /// <summary>A name with a digit is likely to be this page's alone.</summary>
    [GeneratedRegex("^[A-Za-z_][A-Za-z_-]*$")]
    private static partial Regex Steady();

    [GeneratedRegex("comic|strip|reader|page|post", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Hint();
}
