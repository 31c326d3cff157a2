using System.Text.Json.Serialization;

namespace MetaSync.Clients.Komga;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(List<Library>))]
[JsonSerializable(typeof(BookPage))]
[JsonSerializable(typeof(BookSearch))]
[JsonSerializable(typeof(ProgressChange))]
[JsonSerializable(typeof(User))]
internal sealed partial class KomgaJson : JsonSerializerContext;
