using System.Net;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Core;

namespace MetaSync.Server.Casting;

/// <param name="Xml">Null for a body that is no XML, has a DTD, or is past a limit.</param>
internal sealed record DeviceReply(bool IsSuccess, Uri? Redirect, XElement? Xml);

/// <summary>HTTP to one device: no proxy, cookie or redirect, and limits on time and size.</summary>
internal sealed class DeviceLine(IPAddress host, CastSettings settings)
{
    private const int LargestReply = 1 << 20;

    private static readonly HttpClient Http = new(
        new SocketsHttpHandler
        {
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
        }
    )
    {
        MaxResponseContentBufferSize = LargestReply,
        Timeout = Timeout.InfiniteTimeSpan,
    };

    public IPAddress Host => host;

    /// <param name="call">A SOAP action and its envelope; null for a GET.</param>
    /// <returns>Null where nothing answers in time.</returns>
    public async Task<DeviceReply?> AskAsync(Uri url, (string Action, string Body)? call, CancellationToken token)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new UriBuilder(url) { Host = $"{host}" }.Uri);
        request.Headers.TryAddWithoutValidation("User-Agent", settings.UserAgent);

        // Small devices drop an idle connection without a word.
        request.Headers.ConnectionClose = true;
        if (call is var (action, body))
        {
            (request.Method, request.Content) = (HttpMethod.Post, new StringContent(body));
            request.Content.Headers.ContentType = new("text/xml", "\"utf-8\"");
            request.Headers.Add("SOAPACTION", $"\"{action}\"");
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
        patience.CancelAfter(settings.Timeout);
        try
        {
            using var response = await Http.SendAsync(request, patience.Token);
            return new(
                response.IsSuccessStatusCode,
                (int)response.StatusCode / 100 == 3 ? response.Headers.Location : null,
                Parse(await response.Content.ReadAsByteArrayAsync(token))
            );
        }
        catch (HttpRequestException error)
            when (error.HttpRequestError
                    is HttpRequestError.ConfigurationLimitExceeded
                        or HttpRequestError.InvalidResponse
            )
        {
            return new(false, null, null);
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            token.ThrowIfCancellationRequested();
            return null;
        }
    }

    private static XElement? Parse(byte[] body)
    {
        try
        {
            using XmlReader first = Open(),
                second = Open();
            while (first.Read())
            {
                if (first.Depth > Limits.Nesting)
                {
                    return null;
                }
            }

            return XElement.Load(second);
        }
        catch (XmlException)
        {
            return null;
        }

        XmlReader Open() => XmlReader.Create(new MemoryStream(body), new() { DtdProcessing = DtdProcessing.Prohibit });
    }
}
