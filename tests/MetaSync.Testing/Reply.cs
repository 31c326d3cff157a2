using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MetaSync.Testing;

/// <summary>A request as a stand-in sees it. Of a repeated parameter, the last counts.</summary>
public sealed record Call(
    string Method,
    string Path,
    IReadOnlyDictionary<string, string> Query,
    IReadOnlyDictionary<string, string> Headers
)
{
    /// <summary>Every value of each parameter.</summary>
    public required ILookup<string, string> Repeated { get; init; }

    public string? Body { get; init; }

    public JsonNode? Json => string.IsNullOrEmpty(Body) ? null : JsonNode.Parse(Body);

    public string[] Route => Path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    public string? Header(string name) => Headers.GetValueOrDefault(name);

    public override string ToString() =>
        $"{Path}?{string.Join('&', Query.Select(parameter => $"{parameter.Key}={parameter.Value}"))}";
}

public sealed record Reply(int Status, string Body = "", string ContentType = "application/json")
{
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The connection is broken off, with no byte of an answer.</summary>
    public static Reply None => new(444);

    public Dictionary<string, string> Headers { get; init; } = [];

    /// <summary>A picture, in place of <see cref="Body"/>.</summary>
    public byte[]? Bytes { get; init; }

    public static Reply Json(JsonNode body, int status = 200) => new(status, body.ToJsonString(Plain));

    public static Reply Error(int status, string detail) => Json(new JsonObject { ["detail"] = detail }, status);

    public static Reply Page(int status, string title) =>
        new(status, $"<!doctype html><title>{title}</title>", "text/html");
}
