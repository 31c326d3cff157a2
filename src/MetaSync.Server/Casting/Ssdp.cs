using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;

namespace MetaSync.Server.Casting;

/// <summary>Asks a multicast group, or one host, where its renderers are described.</summary>
internal static class Ssdp
{
    private const string Group = "239.255.255.250:1900";
    private const int MostAnswers = 64;

    public static async Task<List<Uri>> SearchAsync(IPEndPoint target, CastSettings settings, CancellationToken token)
    {
        if (target.AddressFamily is AddressFamily.InterNetworkV6 && !Socket.OSSupportsIPv6)
        {
            return [];
        }

        var any = target.AddressFamily is AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any;
        using var udp = new UdpClient(new IPEndPoint(any, 0));
        var isGroup = target.Address.GetAddressBytes() is [>= 224 and < 240, _, _, _];
        foreach (var local in isGroup ? MulticastAddresses() : [null])
        {
            // UPnP 1.1 wants one host to be named, and libupnp heeds only the group's name. For a group, the second
            // datagram makes up for a lost one.
            Send(udp, local, target, Question($"{target}", settings));
            Send(udp, local, target, Question(Group, settings));
        }

        using var wait = CancellationTokenSource.CreateLinkedTokenSource(token);
        wait.CancelAfter(settings.SearchWait);
        HashSet<Uri> found = [];
        try
        {
            while (found.Count < MostAnswers)
            {
                found.UnionWith(Locations(await udp.ReceiveAsync(wait.Token)).Take(1));
            }
        }
        catch (Exception error) when (error is OperationCanceledException or SocketException)
        {
            token.ThrowIfCancellationRequested();
        }

        return [.. found];
    }

    private static byte[] Question(string host, CastSettings settings) =>
        Encoding.ASCII.GetBytes(
            $"M-SEARCH * HTTP/1.1\r\nHOST: {host}\r\nMAN: \"ssdp:discover\"\r\nMX: 1\r\n"
                + $"ST: {Renderer.DeviceType}1\r\nUSER-AGENT: {settings.UserAgent}\r\n\r\n"
        );

    private static void Send(UdpClient udp, IPAddress? local, IPEndPoint target, byte[] question)
    {
        try
        {
            if (local is not null)
            {
                udp.Client.SetSocketOption(
                    SocketOptionLevel.IP,
                    SocketOptionName.MulticastInterface,
                    local.GetAddressBytes()
                );
            }

            udp.Send(question, target);
        }
        catch (SocketException)
        {
            // A network that cannot be asked has no renderer, and another still may.
        }
    }

    private static IEnumerable<IPAddress?> MulticastAddresses() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(each => each is { SupportsMulticast: true, OperationalStatus: not OperationalStatus.Down })
            .SelectMany(each => each.GetIPProperties().UnicastAddresses, (_, own) => own.Address)
            .Where(address => address.AddressFamily is AddressFamily.InterNetwork && LocalNetwork.Holds(address));

    /// <summary>A device speaks only for itself, and cannot send MetaSync to another host.</summary>
    private static IEnumerable<Uri> Locations(UdpReceiveResult answer) =>
        Encoding
            .UTF8.GetString(answer.Buffer)
            .Split('\n')
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .Where(header => header is [var name, _] && name.Equals("location", StringComparison.OrdinalIgnoreCase))
            .Select(header => Renderer.Url(null, header[1]))
            .OfType<Uri>()
            .Where(url => IPAddress.TryParse(url.Host, out var host) && host.Equals(answer.RemoteEndPoint.Address));
}
