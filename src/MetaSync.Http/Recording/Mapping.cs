using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using System.Web;

namespace MetaSync.Http.Recording;

/// <summary>An exchange in the form of a WireMock.Net mapping file.</summary>
internal sealed record Mapping(string Method, string Route, SortedDictionary<string, string> Query, string? RequestBody)
{
    /// <summary>The same text for all requests that one mapping answers.</summary>
    public string Key =>
        $"{Method} {Route}?{string.Join('&', Query.Select(pair => $"{pair.Key}={pair.Value}"))} {RequestBody}";

    public static async Task<Mapping> OfAsync(HttpRequestMessage request, CancellationToken token)
    {
        var query = HttpUtility.ParseQueryString(request.RequestUri!.Query);
        return new(
            request.Method.Method,
            request.RequestUri.AbsolutePath,
            Sorted(query.AllKeys.OfType<string>().Select(name => (name, query[name]))),
            await RequestKey.BodyAsync(request, token)
        );
    }

    public static Mapping Of(JsonNode file)
    {
        var request = file["Request"];
        var parameters = request?["Params"]?.AsArray() ?? [];
        return new(
            ((string?)request?["Methods"]?[0] ?? "GET").ToUpperInvariant(),
            Pattern(request?["Path"]) ?? throw new FormatException("It has no Request.Path."),
            Sorted(parameters.Select(parameter => ((string?)parameter?["Name"] ?? "", Pattern(parameter)))),
            (string?)request?["Body"]?["Matcher"]?["Pattern"]
        );
    }

    public static HttpResponseMessage ResponseIn(JsonNode file)
    {
        var recorded = file["Response"];
        var response = new HttpResponseMessage((HttpStatusCode)((int?)recorded?["StatusCode"] ?? 200))
        {
            Content = new ByteArrayContent(
                (string?)recorded?["BodyAsBytes"] is { } bytes
                    ? Convert.FromBase64String(bytes)
                    : Encoding.UTF8.GetBytes(
                        (string?)recorded?["Body"] ?? recorded?["BodyAsJson"]?.ToJsonString() ?? ""
                    )
            ),
        };
        foreach (var (name, value) in recorded?["Headers"]?.AsObject() ?? [])
        {
            _ =
                response.Headers.TryAddWithoutValidation(name, value?.ToString())
                || response.Content.Headers.TryAddWithoutValidation(name, value?.ToString());
        }

        return response;
    }

    /// <summary>A body of text stays a string, since WireMock would rewrite the numbers in JSON.</summary>
    public JsonObject ToJson(HttpStatusCode status, IEnumerable<(string Name, string Value)> headers, byte[] body)
    {
        var request = new JsonObject
        {
            ["Methods"] = new JsonArray(Method),
            ["Path"] = new JsonObject { ["Matchers"] = new JsonArray(Exactly(Route)) },
            ["Params"] = new JsonArray([
                .. Query.Select(parameter => new JsonObject
                {
                    ["Name"] = parameter.Key,
                    ["Matchers"] = new JsonArray(Exactly(parameter.Value)),
                }),
            ]),
        };
        if (RequestBody is not null)
        {
            request["Body"] = new JsonObject { ["Matcher"] = Exactly(RequestBody) };
        }

        var isText = Utf8.IsValid(body);
        return new()
        {
            // WireMock ignores parameters that a mapping does not list, so the one that lists most must win.
            ["Priority"] = 100 - Query.Count,
            ["Request"] = request,
            ["Response"] = new JsonObject
            {
                ["StatusCode"] = (int)status,
                ["Headers"] = new JsonObject(
                    headers.Select(header => KeyValuePair.Create(header.Name, (JsonNode?)header.Value))
                ),
                [isText ? "Body" : "BodyAsBytes"] = isText
                    ? Encoding.UTF8.GetString(body)
                    : Convert.ToBase64String(body),
            },
        };
    }

    private static JsonObject Exactly(string text) => new() { ["Name"] = "ExactMatcher", ["Pattern"] = text };

    private static string? Pattern(JsonNode? matched) =>
        (string?)(matched is JsonObject ? matched["Matchers"]?[0]?["Pattern"] : matched);

    private static SortedDictionary<string, string> Sorted(IEnumerable<(string Name, string? Value)> parameters) =>
        new(
            parameters.DistinctBy(pair => pair.Name).ToDictionary(pair => pair.Name, pair => pair.Value ?? ""),
            StringComparer.Ordinal
        );
}
