using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>What series, issues and publishers all have.</summary>
public abstract record GcdRecord : GcdObject, IRow
{
    /// <summary>Its address in the API.</summary>
    public string? ApiUrl { get; init; }

    /// <summary>The id in <see cref="ApiUrl"/>, or 0 where that holds none.</summary>
    [JsonIgnore]
    public int Id => IdIn(ApiUrl) ?? 0;
}
