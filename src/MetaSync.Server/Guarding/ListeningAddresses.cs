using System.Net;
using MetaSync.Core;

namespace MetaSync.Server.Guarding;

internal sealed record ListeningAddresses(IReadOnlyList<string> Urls, IReadOnlyList<string> Names)
{
    /// <exception cref="UsageException">One is wrong, or is open to others with no password.</exception>
    public static ListeningAddresses Read(ServerSettings settings)
    {
        var addresses = settings.Urls.Select(Parse).ToList();
        if (
            settings.Password is null
            && (addresses.Exists(address => !IsLoopback(address.Host)) || settings.Hosts.Count > 0)
        )
        {
            throw new UsageException(
                "Others could reach it, so it needs a password. Run `metasync serve --set-password`, or set "
                    + "METASYNC_SERVING_PASS."
            );
        }

        return new(
            addresses.ConvertAll(address => $"http://{address.Host}:{address.Port}"),
            addresses.ConvertAll(address => address.Host)
        );
    }

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static Uri Parse(string url) =>
        Uri.TryCreate(
            (url.Contains("://") ? url : $"http://{url}")
                .Replace("//*", "//0.0.0.0")
                .Replace("//+", "//0.0.0.0")
                .Replace("//:", "//0.0.0.0:"),
            UriKind.Absolute,
            out var address
        )
        && address is { Scheme: "http", PathAndQuery: "/", UserInfo: "" }
        && url.AsSpan().ContainsAny(':', '.')
            ? address
            : throw new UsageException(
                $"{url} is no address to listen at. "
                    + "Give one such as http://0.0.0.0:8484; HTTPS is a reverse proxy's job."
            );
}
