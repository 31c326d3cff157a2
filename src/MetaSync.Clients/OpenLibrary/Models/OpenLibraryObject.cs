using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>An object in one of Open Library's answers. Absent text is empty, and so is an absent list.</summary>
public abstract record OpenLibraryObject
{
    /// <summary>The fields that have no property here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as JSON, unknown fields included. Text that came wrapped in an object is plain.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), OpenLibraryJson.Default);

    private protected static string IdIn(string key) => key[(key.LastIndexOf('/') + 1)..];
}
