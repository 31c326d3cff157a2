using System.Xml.Linq;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Server.Casting;

/// <summary>A device that shows what it is told to fetch, as its description tells of it.</summary>
public sealed class Renderer
{
    internal const string DeviceType = "urn:schemas-upnp-org:device:MediaRenderer:";

    private const string ServiceType = "urn:schemas-upnp-org:service:AVTransport:";
    private const int MostRedirects = 3;
    private const int LongestName = 80;

    private Renderer(string name, Uri address, DeviceLine line, Uri control, string service) =>
        (Name, Address, Line, Control, Service) = (name, address, line, control, service);

    public string Name { get; }

    /// <summary>That of its description.</summary>
    public Uri Address { get; }

    internal DeviceLine Line { get; }

    internal Uri Control { get; }

    /// <summary>The type of its AVTransport, with the version that it has.</summary>
    internal string Service { get; }

    /// <summary>Null for anything but plain HTTP with no password.</summary>
    internal static Uri? Url(Uri? relativeTo, string? text) =>
        (
            relativeTo is null
                ? Uri.TryCreate(text, UriKind.Absolute, out var url)
                : Uri.TryCreate(relativeTo, text, out url)
        ) && url is { Scheme: "http", UserInfo: "" }
            ? url
            : null;

    /// <exception cref="UsageException">The address is no renderer's, or not one to be spoken to.</exception>
    /// <exception cref="CastException">Nothing answers there.</exception>
    internal static async Task<Renderer> ReadAsync(Uri address, CastSettings settings, CancellationToken token)
    {
        var line = new DeviceLine(
            await LocalNetwork.ResolveAsync(address, token)
                ?? throw new UsageException($"There is no host named {address.Host}."),
            settings
        );
        for (var (url, redirects) = (address, 0); ; redirects++)
        {
            var reply = await line.AskAsync(url, null, token)
                ?? throw new CastException(CastTrouble.Away, $"Nothing answers at {address}. Is it switched on?");
            if (reply.Redirect is null || redirects == MostRedirects)
            {
                return Describe(address, url, line, reply.IsSuccess ? reply.Xml : null);
            }

            url = OnHostOf(address, Url(url, reply.Redirect.OriginalString));
        }
    }

    private static Renderer Describe(Uri address, Uri url, DeviceLine line, XElement? root)
    {
        var (device, service) = (root?.Descendants() ?? [])
            .Where(device => Text(device, "deviceType")?.StartsWith(DeviceType, StringComparison.Ordinal) is true)
            .SelectMany(device => device.Elements().Elements(), (device, service) => (device, service))
            .FirstOrDefault(each => VersionOf(each.service) > 0 && Text(each.service, "controlURL") is not null);
        if (root is null || device is null)
        {
            throw new UsageException($"{address} is not the description of a DLNA renderer.");
        }

        var name = Printable.Of(Text(device, "friendlyName") ?? address.Host);
        return new(
            string.Concat(name.EnumerateRunes().Take(LongestName)),
            address,
            line,
            OnHostOf(address, Url(Url(url, Text(root, "URLBase")) ?? url, Text(service, "controlURL"))),
            $"{ServiceType}{VersionOf(service)}"
        );
    }

    private static Uri OnHostOf(Uri address, Uri? url) =>
        url?.Host == address.Host
            ? url
            : throw new UsageException($"{address} leads to another host, so it is not used as a renderer.");

    private static int? VersionOf(XElement service) =>
        Text(service, "serviceType")?.Split(ServiceType) is ["", var version] ? version.AsInteger() : null;

    /// <summary>Devices are careless of namespaces.</summary>
    private static string? Text(XElement parent, string name) =>
        parent.Elements().FirstOrDefault(child => child.Name.LocalName == name)?.Value.Trim() is [_, ..] text
            ? text
            : null;
}
