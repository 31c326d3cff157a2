using System.Net;
using System.Net.Sockets;
using MetaSync.Core;

namespace MetaSync.Server.Casting;

/// <summary>Where a renderer may be: on loopback or a private network.</summary>
internal static class LocalNetwork
{
    private static readonly IPNetwork[] Private = Ranges("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7");

    /// <summary>Clouds' metadata services on IPv6. On IPv4 they are link-local, which is not private.</summary>
    private static readonly IPNetwork[] Metadata = Ranges("fd00:ec2::/32", "fd20:ce::/32");

    public static bool Holds(IPAddress address) =>
        address.IsIPv4MappedToIPv6
            ? Holds(address.MapToIPv4())
            : IPAddress.IsLoopback(address)
                || (Private.Any(range => range.Contains(address)) && !Metadata.Any(range => range.Contains(address)));

    /// <summary>Only this address is then spoken to, so that a name cannot be made to point elsewhere.</summary>
    /// <returns>Null for a name that is unknown.</returns>
    /// <exception cref="UsageException">It is outside.</exception>
    public static async Task<IPAddress?> ResolveAsync(Uri url, CancellationToken token)
    {
        try
        {
            var all = IPAddress.TryParse(url.Host, out var only)
                ? [only]
                : await Dns.GetHostAddressesAsync(url.IdnHost, token);
            return all.Where(Holds).MinBy(address => address.AddressFamily)
                ?? throw new UsageException($"{url.Host} is not on this machine or a private network.");
        }
        catch (Exception error) when (error is SocketException or ArgumentException or UriFormatException)
        {
            return null;
        }
    }

    /// <summary>The address of this machine that routes to a host. Connecting over UDP sends nothing.</summary>
    public static IPAddress Facing(IPAddress host, int port)
    {
        using var socket = new Socket(host.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Connect(host, port);
        return ((IPEndPoint)socket.LocalEndPoint!).Address;
    }

    private static IPNetwork[] Ranges(params string[] ranges) => [.. ranges.Select(range => IPNetwork.Parse(range))];
}
