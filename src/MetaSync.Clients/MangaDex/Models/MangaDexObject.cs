using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaDex;

/// <summary>An object in an answer from MangaDex.</summary>
public abstract record MangaDexObject
{
    /// <summary>The fields that have no property here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as MangaDex spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), MangaDexJson.Default);
}
