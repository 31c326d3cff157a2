using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaDex;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [typeof(TextMapConverter)]
)]
[JsonSerializable(typeof(MangaPage))]
[JsonSerializable(typeof(MangaEntity))]
internal sealed partial class MangaDexJson : JsonSerializerContext;
