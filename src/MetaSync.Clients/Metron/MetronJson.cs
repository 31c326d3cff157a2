using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(Page<IssueRow>))]
[JsonSerializable(typeof(Page<SeriesRow>))]
[JsonSerializable(typeof(Page<Named>))]
[JsonSerializable(typeof(Issue))]
[JsonSerializable(typeof(Series))]
[JsonSerializable(typeof(Arc))]
[JsonSerializable(typeof(Character))]
[JsonSerializable(typeof(Creator))]
[JsonSerializable(typeof(Team))]
[JsonSerializable(typeof(Publisher))]
[JsonSerializable(typeof(Imprint))]
[JsonSerializable(typeof(Universe))]
internal sealed partial class MetronJson : JsonSerializerContext;
