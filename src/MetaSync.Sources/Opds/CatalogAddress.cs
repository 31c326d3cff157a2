using System.Text.RegularExpressions;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Http;

namespace MetaSync.Sources.Opds;

/// <summary>A catalog's address as it was typed, parted into what may be shown and what may not.</summary>
public sealed partial class CatalogAddress
{
    /// <param name="login">Null for the one in the address, if it has one.</param>
    /// <exception cref="UsageException">It is no address. The message does not repeat it.</exception>
    public CatalogAddress(string typed, Credentials? login = null)
    {
        var address =
            Uri.TryCreate(typed.Trim(), UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"
                ? parsed
                : throw new UsageException(
                    "A catalog's address is a whole URL, which begins with http:// or https://."
                );
        Login = login ?? LoginIn(address);
        if (Login?.User?.Contains(':') is true)
        {
            throw new UsageException("The user name of a Basic login cannot hold a colon.");
        }

        List<string> keys = [.. Key().Matches(address.PathAndQuery).Select(key => key.Value).Distinct()];

        // A password that could be a word of a title would give itself away by being hidden.
        keys.AddRange(
            Login?.Secret is { Length: >= 8 } password && !password.All(char.IsLetter)
                ? [Uri.EscapeDataString(password)]
                : []
        );
        Keys = keys is [] ? null : new(keys);
        var origin = address.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        Whole = origin + address.PathAndQuery;
        Shown = new(origin + (Keys?.Hide(address.PathAndQuery) ?? address.PathAndQuery));
    }

    public Credentials? Login { get; }

    /// <summary>With its keys, for the credential store alone.</summary>
    public string Whole { get; }

    public Uri Shown { get; }

    internal AddressKeys? Keys { get; }

    private static Credentials? LoginIn(Uri address) =>
        address.UserInfo.Split(':', 2) is [var user, .. var password] && address.UserInfo is not ""
            ? new(Uri.UnescapeDataString(user), Uri.UnescapeDataString(string.Concat(password)))
            : null;

    /// <summary>
    /// Kavita's key; a parameter that is named like a secret; and any part that looks random. To take a harmless part
    /// for a key costs nothing, since the catalog gets it back.
    /// </summary>
    [GeneratedRegex(
        """
            (?<=/api/opds/) (?!v\d[\d.]*(?:[/?]|$)) [^/?]+
            | (?<=[?&][^=&]*(?:key|token|secret|pass|auth|sig)[^=&]*=) [^&]+
            | (?<=[/=]) (?: (?=[\w-]*\d)[\w-]{12,} | [a-z]{20,} ) (?=[/?&]|$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Key();
}
