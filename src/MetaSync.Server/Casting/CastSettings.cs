using System.Net;

namespace MetaSync.Server.Casting;

/// <param name="Ssdp">Where a search is sent. Its port is also the one at which a single host is asked.</param>
/// <param name="Timeout">For a renderer to answer, and to fetch a page.</param>
/// <param name="Port">The one that pages are fetched from; 0 for any.</param>
public sealed record CastSettings(IPEndPoint Ssdp, TimeSpan SearchWait, TimeSpan Timeout, int Port, string UserAgent)
{
    public bool IsOffline { get; init; }
}
