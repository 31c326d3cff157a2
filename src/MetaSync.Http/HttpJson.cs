using System.Text.Json.Serialization;
using MetaSync.Http.Caching;
using MetaSync.Http.Quota;

namespace MetaSync.Http;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(CachedResponse))]
[JsonSerializable(typeof(Ledger))]
internal sealed partial class HttpJson : JsonSerializerContext;
