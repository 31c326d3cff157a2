using System.Text.Json.Serialization;

namespace MetaSync.Clients.AniList;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(GraphQuery))]
[JsonSerializable(typeof(GraphReply))]
internal sealed partial class AniListJson : JsonSerializerContext;
