using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [typeof(WrappedTextConverter)]
)]
[JsonSerializable(typeof(Dictionary<string, EditionSummary>))]
[JsonSerializable(typeof(Dictionary<string, EditionEnvelope>))]
[JsonSerializable(typeof(EditionPage))]
[JsonSerializable(typeof(SearchPage))]
[JsonSerializable(typeof(Work))]
[JsonSerializable(typeof(Author))]
internal sealed partial class OpenLibraryJson : JsonSerializerContext;
