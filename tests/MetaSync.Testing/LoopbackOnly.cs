using System.Net;

namespace MetaSync.Testing;

/// <summary>
/// Every HTTP handler asks the default proxy about an address before it looks the name up or connects. This one
/// refuses all but loopback, so a test with a wrong address fails without a packet leaving the machine.
/// </summary>
public sealed class LoopbackOnly : IWebProxy
{
    public ICredentials? Credentials { get; set; }

    public static void Install() => HttpClient.DefaultProxy = new LoopbackOnly();

    /// <summary>The same for a child process: all but loopback goes to a loopback port where nothing listens.</summary>
    public static Dictionary<string, string> Variables() =>
        new()
        {
            ["http_proxy"] = "http://127.0.0.1:9",
            ["https_proxy"] = "http://127.0.0.1:9",
            ["no_proxy"] = "127.0.0.1,localhost",
        };

    public bool IsBypassed(Uri host) =>
        host.IsLoopback ? true : throw new InvalidOperationException($"A test tried to reach {host.Host}.");

    public Uri? GetProxy(Uri destination) => IsBypassed(destination) ? null : destination;
}
