using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.ComicVine;

/// <summary>An object in one of Comic Vine's answers. What is absent, or was not asked for, is null.</summary>
public abstract record ComicVineObject
{
    /// <summary>The fields that have no property here, such as those whose type varies.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as Comic Vine spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), ComicVineJson.Default);
}
