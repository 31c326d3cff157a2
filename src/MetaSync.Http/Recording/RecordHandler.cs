using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using MetaSync.Shared;

namespace MetaSync.Http.Recording;

/// <summary>Saves each exchange that is not streamed, with no request header and no cookie.</summary>
internal sealed class RecordHandler(ServiceProfile service, string folder, int largest) : DelegatingHandler
{
    private static readonly string[] HeadersKept =
    [
        "Content-Type",
        "Date",
        "ETag",
        "Last-Modified",
        "Location",
        "Pagination",
        "Retry-After",
        "X-RateLimit-",
    ];

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var response = await base.SendAsync(request, token);
        if (Pipeline.IsStreamed(request))
        {
            return response;
        }

        await response.Content.LoadIntoBufferAsync(largest, token);
        var mapping = await Mapping.OfAsync(request, token);
        var headers = response
            .Headers.Concat(response.Content.Headers)
            .Where(header => HeadersKept.Any(kept => header.Key.StartsWith(kept, StringComparison.OrdinalIgnoreCase)))
            .Select(header => (header.Key, string.Join(", ", header.Value)));
        var body = await response.Content.ReadAsByteArrayAsync(token);
        var json = mapping.ToJson(response.StatusCode, headers, body).ToJsonString(Readable);

        var path = string.Concat(
            mapping.Route.Take(60).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-')
        );
        var owner = service.Name.Replace(" ", "").Replace(':', '-');
        var name = $"{owner}{path}{RequestKey.Digest(mapping.Key, 6)}.json".ToLowerInvariant();
        WholeFile.Write(Path.Combine(folder, name), Encoding.UTF8.GetBytes(json + "\n"));
        return response;
    }
}
