using System.Text.Json.Serialization;
using Refit;

namespace MetaSync.Clients;

internal static class JsonContexts
{
    public static RefitSettings ForRefit(this JsonSerializerContext spelling) =>
        new(new SystemTextJsonContentSerializer(spelling.Options));
}
