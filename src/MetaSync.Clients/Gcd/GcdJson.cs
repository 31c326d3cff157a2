using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(NumberedPage<Series>))]
[JsonSerializable(typeof(NumberedPage<OverviewRow>))]
[JsonSerializable(typeof(NumberedPage<IssueRow>))]
[JsonSerializable(typeof(NumberedPage<Publisher>))]
[JsonSerializable(typeof(Issue))]
internal sealed partial class GcdJson : JsonSerializerContext;
