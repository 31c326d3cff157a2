using System.Buffers.Text;
using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using MetaSync.Core.Text;
using MetaSync.Formats;
using MetaSync.Server.Koreader;

namespace MetaSync.Server.Guarding;

/// <summary>
/// Asks for the password, if there is one: as Basic with any name, as a Bearer token, or as KOReader's MD5.
/// </summary>
internal sealed class Doorkeeper(string? password, TimeProvider clock)
{
    private const int FreeTries = 4;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Memory = TimeSpan.FromHours(1);

    private readonly Dictionary<string, (int Count, DateTimeOffset Until)> _failures = [];

    public Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        if (password is null || http.Request.Path.Value is "/healthcheck" or "/users/create")
        {
            return next(http);
        }

        var isKoreader = KoreaderRoutes.Has(http.Request.Path);
        var given = isKoreader
            ? http.Request.Headers["x-auth-key"].FirstOrDefault()?.ToLowerInvariant()
            : Secret(http.Request);
        var (isRight, wait) = given is null
            ? (false, TimeSpan.Zero)
            : Try(http.Connection.RemoteIpAddress, given, isKoreader ? DocumentKeys.OfText(password) : password);
        if (wait > TimeSpan.Zero)
        {
            var seconds = (int)Math.Ceiling(wait.TotalSeconds);
            http.Response.Headers.RetryAfter = $"{seconds}";
            var refusal = $"The password was wrong too often. Try again in {seconds.Of("second")}.";
            return isKoreader
                ? KoreaderRoutes.Refusal(StatusCodes.Status429TooManyRequests, 2001, refusal).ExecuteAsync(http)
                : Problems.WriteAsync(http, StatusCodes.Status429TooManyRequests, refusal);
        }

        if (isRight || isKoreader)
        {
            return isRight
                ? next(http)
                : KoreaderRoutes.Refusal(StatusCodes.Status401Unauthorized, 2001, "Unauthorized").ExecuteAsync(http);
        }

        http.Response.Headers.WWWAuthenticate = "Basic realm=\"MetaSync\", charset=\"UTF-8\"";
        return Problems.WriteAsync(
            http,
            StatusCodes.Status401Unauthorized,
            "It needs the server's password, with any name."
        );
    }

    private static string? Secret(HttpRequest request) =>
        !AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out var header)
        || header.Parameter is not { } value
            ? null
        : header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? value
        : Base64.IsValid(value) ? TextDecoder.Decode(Convert.FromBase64String(value)).Split(':', 2)[^1]
        : "";

    /// <summary>Hashes are compared, so that not even the length shows.</summary>
    private static bool AreSame(string one, string other) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(one)),
            SHA256.HashData(Encoding.UTF8.GetBytes(other))
        );

    /// <summary>
    /// Each failure past the free ones doubles a wait, in which not even the right password is looked at.
    /// </summary>
    private (bool IsRight, TimeSpan Wait) Try(IPAddress? from, string given, string expected)
    {
        // One machine has a whole /64 to choose from.
        var caller = Convert.ToHexString([
            .. (from is { IsIPv4MappedToIPv6: true } ? from.MapToIPv4() : from)?.GetAddressBytes().Take(8) ?? [],
        ]);
        lock (_failures)
        {
            var (now, (count, until)) = (clock.GetUtcNow(), _failures.GetValueOrDefault(caller));
            if (until > now || AreSame(given, expected))
            {
                return until > now ? (false, until - now) : (true, TimeSpan.Zero);
            }

            _failures.Where(old => old.Value.Until < now - Memory).ToList().ForEach(old => _failures.Remove(old.Key));
            count = _failures.ContainsKey(caller) ? count + 1 : 1;
            _failures[caller] = (
                count,
                now.AddSeconds(
                    count > FreeTries ? Math.Min(Math.Pow(2, count - FreeTries), LongestWait.TotalSeconds) : 0
                )
            );
            return (false, TimeSpan.Zero);
        }
    }
}
