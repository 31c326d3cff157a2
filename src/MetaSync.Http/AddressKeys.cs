using System.Text;
using System.Text.RegularExpressions;

namespace MetaSync.Http;

/// <summary>
/// Secrets that are part of a service's addresses, and that its answers repeat in their links. Above the socket each
/// is a mark, such as <c>~key1~</c>, which becomes the secret again only in a request to the service itself.
/// </summary>
public sealed class AddressKeys
{
    private readonly string[] _secrets;

    /// <summary>Takes each secret as it is spelt in an address.</summary>
    public AddressKeys(IEnumerable<string> secrets) => _secrets = [.. secrets.Where(secret => secret is not "")];

    internal string Secret => string.Join(' ', _secrets);

    /// <summary>The text with marks in the place of the secrets. Requests are made with such addresses.</summary>
    public string Hide(string text) =>
        _secrets
            .Index()
            .OrderByDescending(key => key.Item.Length)
            .Aggregate(text, (hidden, key) => Regex.Replace(hidden, Pattern(key.Item), Mark(key.Index)));

    internal Uri Reveal(Uri address) =>
        new(_secrets.Index().Aggregate(address.AbsoluteUri, (text, key) => text.Replace(Mark(key.Index), key.Item)));

    /// <summary>Latin-1 keeps every byte, and so serves each encoding that spells ASCII as ASCII does.</summary>
    internal byte[] Hide(byte[] body)
    {
        var encoding = body switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.Latin1,
        };
        return encoding.GetBytes(Hide(encoding.GetString(body)));
    }

    private static string Mark(int index) => $"~key{index + 1}~";

    /// <summary>A short one could be part of any word, so it counts only as a whole part of an address.</summary>
    private static string Pattern(string secret)
    {
        var spellings = $"(?:{Regex.Escape(secret)}|{Regex.Escape(Uri.UnescapeDataString(secret))})";
        return secret.Length >= CredentialsHandler.ShortestSecret
            ? spellings
            : $"""(?<=[/=]){spellings}(?=[/?&#"'<\s]|$)""";
    }
}
