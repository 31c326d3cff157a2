using System.Diagnostics;
using System.Web;
using Microsoft.AspNetCore.Builder;
using WireMock;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;
using WireMock.Settings;
using WireMock.Types;
using WireMock.Util;

namespace MetaSync.Testing;

/// <summary>A stateful service on loopback, which answers one request at a time and keeps a log.</summary>
public abstract class StandIn : IDisposable
{
    private readonly WireMockServer _server;
    private readonly Lock _oneAtATime = new();
    private long _busyTicks;

    protected StandIn(TimeProvider clock)
    {
        _server = WireMockServer.Start(
            new WireMockServerSettings
            {
                Urls = ["http://127.0.0.1:0"],
                MaxRequestLogCount = 1,
                // WireMock dates its answers by the real clock, and a quota's reset is read against that date.
                PreWireMockMiddlewareInit = app =>
                    ((IApplicationBuilder)app).Use(
                        async (http, next) =>
                        {
                            var began = Stopwatch.GetTimestamp();
                            http.Response.OnStarting(() =>
                            {
                                http.Response.Headers.Date = clock.GetUtcNow().ToString("R");
                                if (http.Response.StatusCode == Reply.None.Status)
                                {
                                    http.Abort();
                                }

                                return Task.CompletedTask;
                            });
                            await next(http);
                            Interlocked.Add(ref _busyTicks, Stopwatch.GetElapsedTime(began).Ticks);
                        }
                    ),
            }
        );
        _server.Given(Request.Create().UsingAnyMethod()).RespondWith(Response.Create().WithCallback(Serve));
    }

    /// <summary>Its section under <c>Sources</c> in the settings.</summary>
    public abstract string Name { get; }

    public abstract string BaseUrl { get; }

    /// <summary>The variables that hold credentials which it accepts.</summary>
    public virtual IEnumerable<(string Name, string Value)> Credentials => [];

    /// <summary>
    /// Sees each request first. A reply from it takes the place of the service's, as a proxy's would.
    /// </summary>
    public Func<Call, Reply?> Intercept { get; set; } = _ => null;

    /// <summary>Sees each reply of the service's, after it has acted. One from here is sent in its place.</summary>
    public Func<Call, Reply?> Spoil { get; set; } = _ => null;

    public List<(Call Call, int Status)> Log { get; } = [];

    /// <summary>The real time that it has spent on answering.</summary>
    public TimeSpan Busy => new(Interlocked.Read(ref _busyTicks));

    /// <summary>The scheme, host and port.</summary>
    protected string Origin => _server.Url!;

    public int Count(int status) => Log.Count(exchange => exchange.Status == status);

    public void Dispose()
    {
        _server.Dispose();
        GC.SuppressFinalize(this);
    }

    protected abstract Reply Answer(Call call);

    private ResponseMessage Serve(IRequestMessage request)
    {
        var query = HttpUtility.ParseQueryString(new Uri(request.AbsoluteUrl).Query);
        var names = query.AllKeys.OfType<string>().ToList();
        var call = new Call(
            request.Method,
            request.Path,
            names.ToDictionary(name => name, name => query.GetValues(name)![^1]),
            request.Headers!.ToDictionary(
                header => header.Key,
                header => string.Join(", ", header.Value),
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            Repeated = names
                .SelectMany(name => query.GetValues(name)!, (name, value) => (name, value))
                .ToLookup(pair => pair.name, pair => pair.value),
            Body = request.Body,
        };
        Reply reply;
        lock (_oneAtATime)
        {
            reply = Intercept(call) ?? (Answer(call) is var answer && Spoil(call) is { } spoilt ? spoilt : answer);
            Log.Add((call, reply.Status));
        }

        var response = new ResponseMessage { StatusCode = reply.Status };
        foreach (var (name, value) in reply.Headers)
        {
            response.AddHeader(name, value);
        }

        if (reply is { Body: not "" } or { Bytes: not null })
        {
            response.AddHeader("Content-Type", reply.ContentType);
            response.BodyData = new BodyData
            {
                BodyAsString = reply.Body,
                BodyAsBytes = reply.Bytes,
                DetectedBodyType = reply.Bytes is null ? BodyType.String : BodyType.Bytes,
            };
        }

        return response;
    }
}
