using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaUpdates;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(SearchQuery))]
[JsonSerializable(typeof(SearchPage))]
internal sealed partial class MangaUpdatesJson : JsonSerializerContext;
