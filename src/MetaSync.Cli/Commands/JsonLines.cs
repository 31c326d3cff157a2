using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

/// <summary>
/// Reads back what <c>--json</c> printed. It reads the same when indented, or gathered into an array.
/// </summary>
internal static class JsonLines
{
    public static List<JsonNode?> Read(string name, string text)
    {
        var reader = new Utf8JsonReader(
            Encoding.UTF8.GetBytes(text),
            new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true }
        );
        var values = new List<JsonNode?>();
        try
        {
            while (reader.Read())
            {
                var value = JsonNode.Parse(ref reader);
                values.AddRange(value is JsonArray several ? several : new[] { value });
            }

            return values;
        }
        catch (JsonException error)
        {
            throw new UsageException($"{name}: not valid JSON (line {error.LineNumber + 1}).", error);
        }
    }
}
