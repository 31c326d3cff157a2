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
[JsonSerializable(typeof(Page<CollectionItem>))]
[JsonSerializable(typeof(Page<PulledSeries>))]
[JsonSerializable(typeof(Page<Wish>))]
[JsonSerializable(typeof(Page<ReadingList>))]
[JsonSerializable(typeof(Page<ReadingListItem>))]
[JsonSerializable(typeof(Scrobble))]
[JsonSerializable(typeof(NewCollectionItem))]
[JsonSerializable(typeof(NewRating))]
[JsonSerializable(typeof(NewPull))]
[JsonSerializable(typeof(NewWish))]
[JsonSerializable(typeof(NoFields))]
internal sealed partial class MetronJson : JsonSerializerContext;
