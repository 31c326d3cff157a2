using System.Net;
using System.Net.Sockets;

namespace MetaSync.Sites.Fetching;

/// <summary>Where a provider may send requests.</summary>
/// <param name="Hosts">As <see cref="Fits"/> takes them. Null for any that is public.</param>
/// <param name="Granted">Those that may be private too.</param>
internal sealed record Reach(string Provider, IReadOnlyList<string>? Hosts, IReadOnlyList<string> Granted)
{
    private static readonly IPNetwork[] PrivateNetworks =
    [
        .. "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 224.0.0.0/3"
            .Split(' ')
            .Concat(["::/127", "fc00::/7", "fe80::/10", "ff00::/8"])
            .Select(network => IPNetwork.Parse(network)),
    ];

    /// <summary>The user's own servers, whose robots.txt is meant for strangers.</summary>
    public IReadOnlyList<string> Own { get; init; } = [];

    public static string OriginOf(Uri address) => $"{address.Scheme}://{address.Authority}";

    /// <summary>Null for what is no http or https address.</summary>
    public static Uri? Address(string? text, Uri? from = null) =>
        (
            from is null
                ? Uri.TryCreate(text?.Trim(), UriKind.Absolute, out var address)
                : Uri.TryCreate(from, text?.Trim(), out address)
        )
        && text is not null
        && address is { Scheme: "http" or "https", UserInfo: "" }
            ? address
            : null;

    /// <param name="host">
    /// A name, with or without <c>www.</c>; or <c>*.</c> and a name, for that and all under it.
    /// With no port, any will do.
    /// </param>
    public static bool Fits(string host, Uri address) =>
        host.StartsWith("*.", StringComparison.Ordinal)
            ? $".{address.Host}".EndsWith(host[1..], StringComparison.OrdinalIgnoreCase)
            : new[] { address.Host, address.IdnHost, $"{address.Host}:{address.Port}" }.Any(name =>
                Bare(name).Equals(Bare(host), StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>A host and its port, which a grant is for.</summary>
    public static string PlaceOf(Uri address) => $"{address.Host}:{address.Port}";

    public static bool IsPrivate(IPAddress address) =>
        PrivateNetworks.Any(network => network.Contains(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address));

    /// <summary>As far as the name tells. What it resolves to is judged when it is connected to.</summary>
    public static bool IsPrivate(Uri address) =>
        IPAddress.TryParse(address.IdnHost, out var literal)
            ? IsPrivate(literal)
            : !address.Host.Contains('.')
                || address.Host.TrimEnd('.').Split('.')[^1] is "localhost" or "local" or "lan" or "internal";

    /// <summary>For a socket that must reach no private address, whatever a public name resolves to.</summary>
    public static async ValueTask<Stream> ConnectPubliclyAsync(
        SocketsHttpConnectionContext context,
        CancellationToken token
    )
    {
        var (host, port) = (context.DnsEndPoint.Host, context.DnsEndPoint.Port);
        var addresses = await Dns.GetHostAddressesAsync(host, token);
        var isProxy =
            host != context.InitialRequestMessage.RequestUri?.IdnHost
            || context.InitialRequestMessage.Method == HttpMethod.Connect;
        if (!isProxy && addresses.Any(IsPrivate))
        {
            throw new HttpRequestException($"{host} leads to a private address, which the provider has no grant for");
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, port, token);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public bool IsGranted(Uri address) => Granted.Concat(Own).Any(host => Fits(host, address));

    public void Check(Uri address)
    {
        var why =
            IsGranted(address) ? null
            : Hosts?.Any(host => Fits(host, address)) is false ? "which it does not declare"
            : IsPrivate(address) ? "which is a private address"
            : null;
        if (why is not null)
        {
            throw Trouble.Failed(
                $"The provider {Provider} may not reach {address.Authority}, {why}. "
                    + $"To allow it: `metasync providers set {Provider} --allow {address.Authority}`."
            );
        }
    }

    private static string Bare(string host) =>
        host.StartsWith("www.", StringComparison.OrdinalIgnoreCase) ? host[4..] : host;
}
