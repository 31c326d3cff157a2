using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaDex;

/// <summary>MangaDex sends an empty map as <c>[]</c>, and may send any other as a list of one-entry maps.</summary>
internal sealed class TextMapConverter : JsonConverter<IReadOnlyDictionary<string, string>>
{
    public override IReadOnlyDictionary<string, string> Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) =>
        Entries(JsonElement.ParseValue(ref reader))
            .Where(entry => entry.Value.ValueKind is JsonValueKind.String or JsonValueKind.Number)
            .DistinctBy(entry => entry.Name)
            .ToDictionary(entry => entry.Name, entry => entry.Value.ToString());

    public override void Write(
        Utf8JsonWriter writer,
        IReadOnlyDictionary<string, string> value,
        JsonSerializerOptions options
    )
    {
        writer.WriteStartObject();
        foreach (var (name, text) in value)
        {
            writer.WriteString(name, text);
        }

        writer.WriteEndObject();
    }

    private static IEnumerable<JsonProperty> Entries(JsonElement map) =>
        map.ValueKind switch
        {
            JsonValueKind.Object => map.EnumerateObject(),
            JsonValueKind.Array => map.EnumerateArray().SelectMany(Entries),
            _ => [],
        };
}
