using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MetaSync.Testing.Metron;

/// <summary>A request as a stand-in sees it. Of a repeated parameter, the last counts.</summary>
public sealed record Call(
    string Method,
    string Path,
    IReadOnlyDictionary<string, string> Query,
    IReadOnlyDictionary<string, string> Headers
)
{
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

    public Dictionary<string, string> Headers { get; init; } = [];

    public static Reply Json(JsonNode body, int status = 200) => new(status, body.ToJsonString(Plain));

    public static Reply Error(int status, string detail) => Json(new JsonObject { ["detail"] = detail }, status);

    public static Reply Page(int status, string title) =>
        new(status, $"<!doctype html><title>{title}</title>", "text/html");
}
