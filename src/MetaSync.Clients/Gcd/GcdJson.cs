using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(Page<Series>))]
[JsonSerializable(typeof(Page<OverviewRow>))]
[JsonSerializable(typeof(Page<IssueRow>))]
[JsonSerializable(typeof(Page<Publisher>))]
[JsonSerializable(typeof(Issue))]
internal sealed partial class GcdJson : JsonSerializerContext;
