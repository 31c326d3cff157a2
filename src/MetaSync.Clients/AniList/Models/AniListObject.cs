using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.AniList;

/// <summary>An object in an answer from AniList.</summary>
public abstract record AniListObject
{
    /// <summary>The fields that have no property here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as AniList spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), AniListJson.Default);
}
