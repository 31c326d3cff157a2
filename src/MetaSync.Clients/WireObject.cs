using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients;

/// <summary>
/// An object in a service's answer. It keeps the fields that it has no property for, so it can be stored whole.
/// </summary>
public abstract record WireObject
{
    /// <summary>The fields that have no property here: new ones, and those whose type varies.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    private protected abstract JsonSerializerContext Spelling { get; }

    /// <summary>The object as its service spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), Spelling);
}
