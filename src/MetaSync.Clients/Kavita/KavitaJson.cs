using System.Text.Json.Serialization;

namespace MetaSync.Clients.Kavita;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(List<Library>))]
[JsonSerializable(typeof(List<Series>))]
[JsonSerializable(typeof(List<Volume>))]
[JsonSerializable(typeof(SeriesSearch))]
[JsonSerializable(typeof(ChapterMarks))]
[JsonSerializable(typeof(PageTurn))]
[JsonSerializable(typeof(Pagination))]
internal sealed partial class KavitaJson : JsonSerializerContext;
