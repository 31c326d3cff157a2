using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>An object in one of GCD's answers. Unknown text is empty, and an absent field is null.</summary>
public abstract record GcdObject
{
    /// <summary>Fields that have no property here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownFields { get; set; }

    /// <summary>The object as GCD spells it, unknown fields included.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, GetType(), GcdJson.Default);

    /// <summary>GCD names a record only by its address, which may end in <c>?format=json</c>.</summary>
    private protected static int? IdIn(string? address) =>
        int.TryParse(
            address?.Split('?')[0].TrimEnd('/').Split('/')[^1],
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out var id
        )
            ? id
            : null;
}
