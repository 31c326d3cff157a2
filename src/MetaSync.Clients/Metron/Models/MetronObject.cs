using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An object in one of Metron's answers. Absent text is empty, and so is an absent list.</summary>
public abstract record MetronObject
{
    /// <summary>Fields that Metron has added since this library was written.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as Metron spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), MetronJson.Default);
}
