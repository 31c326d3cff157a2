using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaUpdates;

/// <summary>An object in an answer from MangaUpdates.</summary>
public abstract record MangaUpdatesObject
{
    /// <summary>The fields that have no property here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as MangaUpdates spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), MangaUpdatesJson.Default);
}
