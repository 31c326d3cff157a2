using System.Globalization;
using MetaSync.Core.Text;

namespace MetaSync.Sites.Fetching;

/// <summary>A <c>cookies.txt</c> in Netscape's form, also where an editor has made spaces of its tabs.</summary>
internal static class CookieFile
{
    private const string HttpOnly = "#HttpOnly_";

    public static IEnumerable<KeptCookie> Read(byte[] content) =>
        TextDecoder
            .Decode(content)
            .Split('\n', '\r')
            .Select(line => line.Trim())
            .Select(line =>
                line.StartsWith(HttpOnly, StringComparison.OrdinalIgnoreCase) ? line[HttpOnly.Length..] : line
            )
            .Where(line => !line.StartsWith('#'))
            .Select(WithExpiry)
            .Select(line =>
                Cookie(
                    line.Split([' ', '\t'], 7, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                )
            )
            .OfType<KeptCookie>();

    /// <summary>Python's programs leave it empty for a cookie that ends with the session.</summary>
    private static string WithExpiry(string line) =>
        line.Split('\t') is [_, _, _, _, "", .. { Length: 1 or 2 }] fields
            ? string.Join('\t', [.. fields[..4], "0", .. fields[5..]])
            : line;

    private static KeptCookie? Cookie(string[] fields) =>
        fields is [var domain, var isShared, ['/', ..] path, var isSecure, var expires, var name, .. var value]
        && double.TryParse(expires, CultureInfo.InvariantCulture, out var seconds)
        && !string.Concat([name, .. value]).Any(letter => letter is < ' ' or > '~' or ';')
            ? new(
                $"{(IsTrue(isShared) ? "." : "")}{domain.TrimStart('.').ToLowerInvariant()}",
                path,
                name,
                string.Concat(value),
                IsTrue(isSecure),
                (long)seconds
            )
            : null;

    private static bool IsTrue(string flag) => flag.Equals("true", StringComparison.OrdinalIgnoreCase);
}
