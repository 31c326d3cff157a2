using System.Text.Json;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Formats.Tags;

/// <summary>JSON as people edit it: with comments, trailing commas, keys in any case and numbers as text.</summary>
internal static class LenientJson
{
    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting,
    };

    public static JsonElement Load(string text)
    {
        try
        {
            return JsonElement.Parse(JsonText.ToUtf8(text), Options);
        }
        catch (JsonException error)
        {
            throw new BadFileException(
                error.Message.Contains("depth", StringComparison.Ordinal)
                && error.Message.Contains("exceeded", StringComparison.Ordinal)
                    ? $"it is nested past the limit of {Limits.Nesting} levels"
                    : $"it is not valid JSON (line {error.LineNumber + 1})",
                error
            );
        }
    }

    /// <summary>The items of a property that is an array, or else the property itself.</summary>
    public static IEnumerable<JsonElement> All(this JsonElement parent, string name) =>
        parent.ValueKind is JsonValueKind.Object
            ? parent
                .EnumerateObject()
                .Where(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .SelectMany(property =>
                    property.Value.ValueKind is JsonValueKind.Array
                        ? [.. property.Value.EnumerateArray()]
                        : new[] { property.Value }
                )
            : [];

    /// <summary>Some programs write every number with a fraction, ids too.</summary>
    public static IEnumerable<string> Texts(this JsonElement parent, string name) =>
        parent
            .All(name)
            .Where(value => value.ValueKind is JsonValueKind.String or JsonValueKind.Number)
            .Select(value =>
                value.ValueKind is JsonValueKind.Number && $"{value}" is [.. var whole, '.', '0'] ? whole : $"{value}"
            );

    public static string? Text(this JsonElement parent, string name) => parent.Texts(name).FirstOrDefault();
}
