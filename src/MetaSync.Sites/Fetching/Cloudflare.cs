using System.Text;
using System.Text.RegularExpressions;

namespace MetaSync.Sites.Fetching;

internal enum Barrier
{
    /// <summary>The site's own answer, whatever its status.</summary>
    None,

    /// <summary>A person can pass it.</summary>
    Challenge,
    RateLimit,

    /// <summary>Nobody can pass it.</summary>
    Block,
}

/// <summary>Raised under the cache and the retries, so that neither sees the page.</summary>
internal sealed class BarrierException(Barrier barrier, string detail) : Exception(detail)
{
    public Barrier Barrier => barrier;
}

/// <summary>
/// Tells Cloudflare's pages from a site's own. Titles prove nothing: a story may have one, and they are translated.
/// Nor do a Turnstile form, the passive script or the clearance cookie, which ordinary pages have too.
/// </summary>
internal static partial class Cloudflare
{
    /// <param name="status">Null for a saved page, which has no headers either.</param>
    public static Barrier Classify(int? status, Func<string, string?> header, byte[] body)
    {
        var mayBlock =
            status is null
            || (
                status is 403 && header("server")?.StartsWith("cloudflare", StringComparison.OrdinalIgnoreCase) is true
            );
        return header("cf-mitigated") is "challenge" || HasChallengeScript(body) ? Barrier.Challenge
            : status is 429 ? Barrier.RateLimit
            : mayBlock && IsErrorPage(body, isSaved: status is null) ? Barrier.Block
            : Barrier.None;
    }

    /// <summary>A block's number and Ray ID, which the site's owner will ask for.</summary>
    public static string Describe(Func<string, string?> header, byte[] body)
    {
        var text = Encoding.UTF8.GetString(body);
        string?[] facts =
        [
            ErrorCode().Match(text) is { Success: true } code ? $"error {code.Groups["code"]}" : null,
            (header("cf-ray") ?? RayId().Match(text).Groups["id"].Value) is [_, ..] ray ? $"Ray ID {ray}" : null,
        ];
        return string.Join(", ", facts.OfType<string>());
    }

    private static bool HasChallengeScript(byte[] body) =>
        (body.AsSpan().IndexOf("_cf_chl_opt"u8) >= 0 || body.AsSpan().IndexOf("/orchestrate/"u8) >= 0)
        && Page.Parse(Encoding.UTF8.GetString(body), "The page")
            .Scripts.Any(script =>
                (script.Type ?? "javascript").Contains("script", StringComparison.OrdinalIgnoreCase)
                && ChallengeScript().IsMatch($"{script.GetAttribute("src")} {script.Text}")
            );

    private static bool IsErrorPage(byte[] body, bool isSaved) =>
        Encoding.UTF8.GetString(body) is var text
        && (
            (
                text.Contains("cf-error-details", StringComparison.Ordinal)
                && Page.Parse(text, "The page").GetElementById("cf-error-details") is not null
            ) || (!isSaved && text.TrimStart() is not ['<', ..] && ErrorCode().IsMatch(text))
        );

    [GeneratedRegex(@"window\._cf_chl_opt\s*=|/cdn-cgi/challenge-platform/[\w/]{0,40}orchestrate/")]
    private static partial Regex ChallengeScript();

    [GeneratedRegex(
        @"error(?:[ _-]code)?\W{1,4}(?<code>1[0-9]{3})\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ErrorCode();

    [GeneratedRegex(
        @"ray[ _]id\W{1,4}(?:strong[^>]{0,80}>)?(?<id>[0-9a-z]{16})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RayId();
}
