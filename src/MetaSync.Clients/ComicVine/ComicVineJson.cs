using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.ComicVine;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [typeof(PacificTime), typeof(TypedDate)]
)]
[JsonSerializable(typeof(EnvelopeStatus))]
[JsonSerializable(typeof(ListEnvelope<Issue>))]
[JsonSerializable(typeof(ListEnvelope<Volume>))]
[JsonSerializable(typeof(Envelope<Issue>))]
[JsonSerializable(typeof(Envelope<Volume>))]
[JsonSerializable(typeof(Envelope<Subject>))]
internal sealed partial class ComicVineJson : JsonSerializerContext;

/// <summary>Users type the dates, and one that is impossible must not fail a page of a hundred rows.</summary>
internal sealed class TypedDate : JsonConverter<DateOnly?>
{
    private const string Pattern = "yyyy-MM-dd";

    public override DateOnly? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        DateOnly.TryParseExact(reader.GetString(), Pattern, CultureInfo.InvariantCulture, default, out var date)
            ? date
            : null;

    public override void Write(Utf8JsonWriter writer, DateOnly? value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value?.ToString(Pattern, CultureInfo.InvariantCulture));
}
