using System.Web;
using Microsoft.AspNetCore.Builder;
using WireMock;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Settings;
using WireMock.Types;
using WireMock.Util;

namespace MetaSync.Testing.Metron;

/// <summary>A stateful Metron on loopback, with real filters, paging, quota, 304s and bans.</summary>
public sealed class MetronStandIn : IDisposable
{
    private readonly WireMockServer _server;
    private readonly Lock _oneAtATime = new();

    public MetronStandIn(TimeProvider clock)
    {
        (Data, Gate) = (new(clock), new(clock));
        _server = WireMockServer.Start(
            new WireMockServerSettings
            {
                Urls = ["http://127.0.0.1:0"],
                MaxRequestLogCount = 1,

                // WireMock dates its answers by the real clock, and the quota's reset is read against that date.
                PreWireMockMiddlewareInit = app =>
                    ((IApplicationBuilder)app).Use(
                        (http, next) =>
                        {
                            http.Response.OnStarting(() =>
                                Task.FromResult(http.Response.Headers.Date = clock.GetUtcNow().ToString("R"))
                            );
                            return next(http);
                        }
                    ),
            }
        );
        _server.Given(Request.Create().UsingAnyMethod()).RespondWith(Response.Create().WithCallback(Serve));
    }

    public string BaseUrl => $"{_server.Url}/api/";

    public MetronData Data { get; }

    public MetronGate Gate { get; }

    public Era Era { get; set; } = Era.Current;

    /// <summary>Sees each request first. A reply from it takes the place of Metron's, as a proxy's would.</summary>
    public Func<Call, Reply?> Intercept { get; set; } = _ => null;

    public List<(Call Call, int Status)> Log { get; } = [];

    public int Count(int status) => Log.Count(exchange => exchange.Status == status);

    public void Dispose() => _server.Dispose();

    private ResponseMessage Serve(IRequestMessage request)
    {
        var query = HttpUtility.ParseQueryString(new Uri(request.AbsoluteUrl).Query);
        var call = new Call(
            request.Method,
            request.Path,
            query.AllKeys.OfType<string>().ToDictionary(name => name, name => query.GetValues(name)![^1]),
            request.Headers!.ToDictionary(
                header => header.Key,
                header => string.Join(", ", header.Value),
                StringComparer.OrdinalIgnoreCase
            )
        );
        Reply reply;
        lock (_oneAtATime)
        {
            reply = Intercept(call) ?? Gate.Pass(call, Era, new MetronRoutes(Data, Era, call).Answer);
            Log.Add((call, reply.Status));
        }

        var response = new ResponseMessage { StatusCode = reply.Status };
        foreach (var (name, value) in reply.Headers)
        {
            response.AddHeader(name, value);
        }

        if (reply.Body is not "")
        {
            response.AddHeader("Content-Type", reply.ContentType);
            response.BodyData = new BodyData { BodyAsString = reply.Body, DetectedBodyType = BodyType.String };
        }

        return response;
    }
}
