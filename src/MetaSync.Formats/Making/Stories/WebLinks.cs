namespace MetaSync.Formats.Making.Stories;

internal static class WebLinks
{
    /// <summary>A web address as the strictest reader accepts it; null for anything else.</summary>
    public static string? Strict(string? link) =>
        Uri.TryCreate(link, UriKind.Absolute, out var address)
        && address
            is { Scheme: "http" or "https", UserInfo: "", HostNameType: UriHostNameType.Dns or UriHostNameType.IPv4 }
        && address.Host.Split('.').All(label => label is not ['-', ..] and not [.., '-'] && !label.Contains('_'))
            ? $"{address.Scheme}://{address.IdnHost}{(address.IsDefaultPort ? "" : $":{address.Port}")}"
                + Escaped(address.PathAndQuery)
                + (address.Fragment is ['#', _, ..] ? $"#{Escaped(address.Fragment[1..])}" : "")
            : null;

    private static string Escaped(string part) =>
        string.Concat(part.Select(letter => "[]#|^{}\\`".Contains(letter) ? Uri.HexEscape(letter) : $"{letter}"));
}
