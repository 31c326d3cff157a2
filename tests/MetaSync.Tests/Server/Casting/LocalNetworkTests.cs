using System.Net;
using MetaSync.Server.Casting;

namespace MetaSync.Tests.Server.Casting;

/// <summary>The rule alone, which opens no socket.</summary>
public sealed class LocalNetworkTests
{
    [Theory]
    [InlineData(true, "127.0.0.1 ::1 10.1.2.3 172.31.0.1 192.168.1.20 fd12::1 ::ffff:192.168.1.20")]
    [InlineData(false, "0.0.0.0 :: 172.32.0.1 192.0.2.1 2001:db8::1 100.64.0.1 224.0.0.1 255.255.255.255")]
    [InlineData(false, "169.254.0.1 ::ffff:169.254.0.1 fe80::1 fd00:ec2::1 fd20:ce::1")]
    public void Only_loopback_and_private_networks_hold_renderers(bool holds, string addresses) =>
        Assert.All(addresses.Split(' '), address => Assert.Equal(holds, LocalNetwork.Holds(IPAddress.Parse(address))));
}
