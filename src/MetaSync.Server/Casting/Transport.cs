using System.Xml.Linq;
using MetaSync.Core.Text;

namespace MetaSync.Server.Casting;

/// <summary>A renderer's AVTransport. An action gives null when it is done, and otherwise its fault's code.</summary>
/// <remarks>Each throws a <see cref="CastException"/> where the renderer has gone.</remarks>
internal sealed class Transport(Renderer renderer)
{
    public const int NotNow = 701;

    private const int Unexplained = 0;

    private static readonly XNamespace Soap = "http://schemas.xmlsoap.org/soap/envelope/";
    private static readonly XNamespace Didl = "urn:schemas-upnp-org:metadata-1-0/DIDL-Lite/";
    private static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";
    private static readonly XNamespace Upnp = "urn:schemas-upnp-org:metadata-1-0/upnp/";

    public Task<int?> LoadAsync(OfferedPage page, CancellationToken token) =>
        CallAsync("SetAVTransportURI", [new("CurrentURI", page.Url), new("CurrentURIMetaData", Metadata(page))], token);

    public Task<int?> PlayAsync(CancellationToken token) => CallAsync("Play", [new("Speed", 1)], token);

    public Task<int?> StopAsync(CancellationToken token) => CallAsync("Stop", [], token);

    public string Explain(int fault)
    {
        var cause = fault switch
        {
            Unexplained => "did not understand the request",
            401 or 602 => "cannot be told what to show",
            606 => "does not let this machine control it. Allow that in its settings",
            NotNow or 705 or 715 => "is busy with something else. Stop that first",
            704 or 714 => "does not show JPEG pictures. It may play only sound",
            716 => "could not fetch the page. A firewall on this machine may be in its way",
            _ => "refused to show the page",
        };
        return $"{renderer.Name} {cause}{(fault is Unexplained ? "" : $" (UPnP error {fault})")}.";
    }

    /// <summary>The prefixes are the usual ones, since some televisions look for them as text.</summary>
    private static string Metadata(OfferedPage page) =>
        new XElement(
            Didl + "DIDL-Lite",
            new XAttribute(XNamespace.Xmlns + "dc", Dc),
            new XAttribute(XNamespace.Xmlns + "upnp", Upnp),
            new XElement(
                Didl + "item",
                new XAttribute("id", "1"),
                new XAttribute("parentID", "0"),
                new XAttribute("restricted", "1"),
                new XElement(Dc + "title", Writable(page.Slide.Title)),
                new XElement(Upnp + "class", "object.item.imageItem.photo"),
                new XElement(
                    Didl + "res",
                    new XAttribute("protocolInfo", $"http-get:*:image/jpeg:{PageListener.Features}"),
                    new XAttribute("size", page.Slide.Picture.Jpeg.Length),
                    new XAttribute("resolution", $"{page.Slide.Picture.Width}x{page.Slide.Picture.Height}"),
                    page.Url
                )
            )
        ).ToString(SaveOptions.DisableFormatting);

    /// <summary>Without the characters that XML cannot hold.</summary>
    private static string Writable(string text) =>
        string.Concat(Printable.Of(text).EnumerateRunes().Where(rune => rune.Value is not (0xFFFE or 0xFFFF)));

    private async Task<int?> CallAsync(string action, XElement[] arguments, CancellationToken token)
    {
        var envelope = new XElement(
            Soap + "Envelope",
            new XAttribute(XNamespace.Xmlns + "s", Soap),
            new XAttribute(Soap + "encodingStyle", "http://schemas.xmlsoap.org/soap/encoding/"),
            new XElement(
                Soap + "Body",
                new XElement(
                    XName.Get(action, renderer.Service),
                    new XAttribute(XNamespace.Xmlns + "u", renderer.Service),
                    new XElement("InstanceID", 0),
                    arguments
                )
            )
        );
        var body = $"""<?xml version="1.0" encoding="utf-8"?>{envelope.ToString(SaveOptions.DisableFormatting)}""";
        var reply = await renderer.Line.AskAsync(renderer.Control, ($"{renderer.Service}#{action}", body), token)
            ?? throw new CastException(CastTrouble.Away, $"{renderer.Name} no longer answers. Is it switched on?");
        var code = reply.Xml?.Descendants().FirstOrDefault(each => each.Name.LocalName is "errorCode");
        return code?.Value.AsInteger() ?? (reply.IsSuccess ? null : Unexplained);
    }
}
