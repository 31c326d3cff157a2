using System.Net;
using System.Net.Sockets;
using System.Text;

namespace MetaSync.Tests.Server.Casting;

/// <summary>Answers searches for renderers on a UDP port of loopback.</summary>
internal sealed class SsdpStandIn : IDisposable
{
    private readonly UdpClient _udp = new(new IPEndPoint(IPAddress.Loopback, 0));

    public SsdpStandIn() => new Thread(Answer) { IsBackground = true }.Start();

    public string Address => $"{_udp.Client.LocalEndPoint}";

    public List<string> Locations { get; } = [];

    public void Dispose() => _udp.Dispose();

    private void Answer()
    {
        try
        {
            while (true)
            {
                IPEndPoint asker = null;
                var question = Encoding.ASCII.GetString(_udp.Receive(ref asker));
                if (question.Contains("\r\nST: urn:schemas-upnp-org:device:MediaRenderer:1\r\n"))
                {
                    _udp.Send([0xFF, 0, 0x3A], asker);
                    Locations.ForEach(url =>
                        _udp.Send(Encoding.ASCII.GetBytes($"HTTP/1.1 200 OK\r\nLocation: {url}\r\n\r\n"), asker)
                    );
                }
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // It was disposed of.
        }
    }
}
