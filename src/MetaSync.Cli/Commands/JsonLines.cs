using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

/// <summary>
/// Reads back what <c>--json</c> printed. It reads the same when indented, or gathered into an array.
/// </summary>
internal static class JsonLines
{
    private static readonly JsonDocumentOptions EachKeyOnce = new()
    {
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
    };

    public static List<JsonNode?> Read(string name, string text)
    {
        var reader = new Utf8JsonReader(
            JsonText.ToUtf8(text),
            new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true }
        );
        var values = new List<JsonNode?>();
        try
        {
            while (reader.Read())
            {
                var value = JsonNode.Parse(JsonElement.ParseValue(ref reader).GetRawText(), null, EachKeyOnce);
                values.AddRange(value is JsonArray several ? several : new[] { value });
            }

            return values;
        }
        catch (JsonException error)
        {
            var cause = error.LineNumber is { } line ? $"line {line + 1}" : error.Message.TrimEnd('.');
            throw new UsageException($"{name}: not valid JSON ({cause}).", error);
        }
    }
}
