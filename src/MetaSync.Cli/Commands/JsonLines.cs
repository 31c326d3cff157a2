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

    /// <summary>One value a line, none of which is held for longer than its turn.</summary>
    public static IEnumerable<JsonNode?> ReadLarge(string path)
    {
        using (var file = File.OpenRead(path))
        {
            var start = new byte[Limits.TagFileBytes];
            if (!start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)).Contains((byte)'\n'))
            {
                throw new UsageException(
                    $"{path}: a file this large must have one book a line, as `export` prints it."
                );
            }
        }

        return File.ReadLines(path).SelectMany((line, index) => Read($"{path}, line {index + 1}", line));
    }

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
