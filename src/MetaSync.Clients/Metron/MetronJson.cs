using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowReadingFromString,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(NumberedPage<IssueRow>))]
[JsonSerializable(typeof(NumberedPage<SeriesRow>))]
[JsonSerializable(typeof(NumberedPage<Named>))]
[JsonSerializable(typeof(Issue))]
[JsonSerializable(typeof(Series))]
[JsonSerializable(typeof(Arc))]
[JsonSerializable(typeof(Character))]
[JsonSerializable(typeof(Creator))]
[JsonSerializable(typeof(Team))]
[JsonSerializable(typeof(Publisher))]
[JsonSerializable(typeof(Imprint))]
[JsonSerializable(typeof(Universe))]
[JsonSerializable(typeof(NumberedPage<CollectionItem>))]
[JsonSerializable(typeof(NumberedPage<PulledSeries>))]
[JsonSerializable(typeof(NumberedPage<Wish>))]
[JsonSerializable(typeof(NumberedPage<ReadingList>))]
[JsonSerializable(typeof(NumberedPage<ReadingListItem>))]
[JsonSerializable(typeof(Scrobble))]
[JsonSerializable(typeof(NewCollectionItem))]
[JsonSerializable(typeof(NewRating))]
[JsonSerializable(typeof(NewPull))]
[JsonSerializable(typeof(NewWish))]
[JsonSerializable(typeof(NoFields))]
internal sealed partial class MetronJson : JsonSerializerContext;
