using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace MetaSync.Sites.Extracting;

/// <summary>What a page tells to programs.</summary>
internal static class EmbeddedData
{
    private static readonly string[] MetaKeys = ["property", "name", "itemprop"];

    public static IEnumerable<IElement> Meta(IElement scope, string name) =>
        scope
            .QuerySelectorAll("meta[content]")
            .Where(meta =>
                MetaKeys.Any(key => name.Equals(meta.GetAttribute(key), StringComparison.OrdinalIgnoreCase))
            );

    /// <summary>JSON-LD's things of one type, or with <c>*</c> of any.</summary>
    public static IEnumerable<JsonNode?> Linked(IElement scope, string type) =>
        scope
            .QuerySelectorAll("script[type='application/ld+json']")
            .SelectMany(script => Each(Node.ParseJson(script.TextContent.ReplaceLineEndings(" "))))
            .OfType<JsonObject>()
            .SelectMany(thing => Each(thing["@graph"] ?? thing))
            .OfType<JsonObject>()
            .Where(thing => type is "*" || Each(thing["@type"]).Any(name => $"{name}" == type));

    /// <summary>The JSON after <c>name =</c> or <c>name:</c> in any script.</summary>
    public static IEnumerable<JsonNode?> Assigned(IElement scope, string name) =>
        from script in scope.QuerySelectorAll("script").Select(element => element.TextContent)
        from found in Regex.Matches(script, $$"""(?<![\w$]){{Regex.Escape(name)}}["']?\s*[=:]\s*(?=[\[{"])""")
        select FirstValue(script[(found.Index + found.Length)..]) into json
        where json is not null
        select json;

    private static IEnumerable<JsonNode?> Each(JsonNode? node) => node as JsonArray ?? (IEnumerable<JsonNode?>)[node];

    private static JsonNode? FirstValue(string script)
    {
        var reader = new Utf8JsonReader(
            Encoding.UTF8.GetBytes(script),
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            return Node.ParseJson(JsonElement.ParseValue(ref reader).GetRawText());
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
