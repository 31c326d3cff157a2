using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>
/// One field may be a string in one record, and in the next an object around its <c>value</c>, <c>name</c> or
/// <c>key</c>. All are read as the text inside.
/// </summary>
internal sealed class WrappedTextConverter : JsonConverter<string>
{
    private static readonly string[] Wrappers = ["value", "name", "key"];

    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType is JsonTokenType.String ? reader.GetString() : TextOf(JsonElement.ParseValue(ref reader));

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value);

    public override string ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => reader.GetString()!;

    public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value);

    private static string TextOf(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.String or JsonValueKind.Number => element.ToString(),
            JsonValueKind.Array => TextOf(element.EnumerateArray().FirstOrDefault()),
            JsonValueKind.Object => TextOf(
                Wrappers.Where(name => element.TryGetProperty(name, out _)).Select(element.GetProperty).FirstOrDefault()
            ),
            _ => "",
        };
}
