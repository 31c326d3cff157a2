using System.Xml.Linq;

namespace MetaSync.Tests.Server.Casting;

/// <summary>A renderer on loopback, which fetches what it is told to play.</summary>
internal sealed class RendererStandIn(string name = "Living room") : StandIn(TimeProvider.System)
{
    private static readonly HttpClient Http = new();

    private bool _isPlaying;

    public override string Name => name;

    public override string BaseUrl => $"http://127.0.0.1:{Port}/dmr/description.xml";

    public int Port => new Uri(Origin).Port;

    public string Description { get; set; }

    /// <summary>Gives the UPnP error for an action, from its name and whether something is playing.</summary>
    public Func<string, bool, int?> Fault { get; set; } = (_, _) => null;

    /// <summary>Whether an action makes it fetch the page, from the same.</summary>
    public Func<string, bool, bool> Fetches { get; set; } = (action, _) => action is "Play";

    public List<string> Actions { get; } = [];

    public List<byte[]> Shown { get; } = [];

    public string PageUrl { get; private set; }

    public XElement Metadata { get; private set; }

    public static string Device(string name, string control = "control", string type = "MediaRenderer") =>
        $"""
            <device>
              <deviceType>urn:schemas-upnp-org:device:{type}:1</deviceType><friendlyName>{name}</friendlyName>
              <serviceList>
                <service>
                  <serviceType>urn:schemas-upnp-org:service:RenderingControl:1</serviceType>
                  <controlURL>/volume</controlURL>
                </service>
                <service>
                  <serviceType>urn:schemas-upnp-org:service:AVTransport:1</serviceType>
                  <controlURL>{control}</controlURL>
                </service>
              </serviceList>
            </device>
            """;

    public static string Root(string content) => $"""<root xmlns="urn:schemas-upnp-org:device-1-0">{content}</root>""";

    protected override Reply Answer(Call call)
    {
        if (call.Method is "GET")
        {
            return new(200, Description ?? Root(Device(name)), "text/xml");
        }

        var request = XElement.Parse(call.Body).Elements().Single().Elements().Single();
        var action = request.Name.LocalName;
        if (call.Header("SOAPACTION") != $"\"{request.Name.NamespaceName}#{action}\"")
        {
            return new(400);
        }

        Actions.Add(action);
        if (Fault(action, _isPlaying) is { } code)
        {
            return new(
                500,
                $"""
                <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><s:Fault><detail>
                  <UPnPError xmlns="urn:schemas-upnp-org:control-1-0"><errorCode>{code}</errorCode></UPnPError>
                </detail></s:Fault></s:Body></s:Envelope>
                """,
                "text/xml"
            );
        }

        if (action is "SetAVTransportURI")
        {
            PageUrl = request.Element("CurrentURI").Value;
            Metadata = XElement.Parse(request.Element("CurrentURIMetaData").Value);
        }

        if (Fetches(action, _isPlaying))
        {
            using var page = Http.Send(new(HttpMethod.Get, PageUrl)).EnsureSuccessStatusCode();
            Shown.Add(page.Content.ReadAsByteArrayAsync().Result);
        }

        _isPlaying = action is "Play" || (_isPlaying && action is not "Stop");
        return new(200);
    }
}
