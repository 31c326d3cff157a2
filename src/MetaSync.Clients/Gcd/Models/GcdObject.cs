using System.Globalization;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.Gcd;

/// <summary>An object in one of GCD's answers. Unknown text is empty, and an absent field is null.</summary>
public abstract record GcdObject : WireObject
{
    private protected override JsonSerializerContext Spelling => GcdJson.Default;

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
