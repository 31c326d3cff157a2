using System.Text.Json;
using System.Text.RegularExpressions;

namespace MetaSync.Server.Guarding;

/// <summary>ASP.NET Core names a fault by .NET's types, and only in its message. A client gets its own names.</summary>
internal static partial class BadRequests
{
    public static string Explain(BadHttpRequestException error) =>
        error switch
        {
            { StatusCode: StatusCodes.Status413PayloadTooLarge } =>
                $"The body is past the limit of {JsonBodies.LargestMegabytes} MiB.",
            { StatusCode: StatusCodes.Status415UnsupportedMediaType } => Problems.NeedsJson,
            { InnerException: JsonException json } => Explain(json),
            _ when Unbound().Match(error.Message) is { Success: true, Groups: var parts } =>
                $"{NameOf(parts)} must be {KindOf(parts)}, " + $"and not \"{parts["value"]}\".",
            _ when Absent().Match(error.Message) is { Success: true, Groups: var parts } =>
                $"The query string lacks {NameOf(parts)}.",
            _ when error.Message.Contains("body") => "It needs a body of JSON.",
            _ => error.Message,
        };

    private static string Explain(JsonException error) =>
        error.Message.Split("missing required properties including:") is [_, var names] ? $"The body lacks{names}"
        : error.Message.Contains("could not be mapped") ? $"The body has a field that is not known, {error.Path}."
        : $"The body is not the JSON that is expected, at {error.Path ?? "$"}.";

    private static string NameOf(GroupCollection parts) => JsonNamingPolicy.CamelCase.ConvertName(parts["name"].Value);

    private static string KindOf(GroupCollection parts) =>
        parts["type"].Value.Contains("bool") ? "true or false" : "a whole number";

    [GeneratedRegex(@"^Failed to bind parameter ""(?<type>\S+) (?<name>\w+)"" from ""(?<value>.*)""")]
    private static partial Regex Unbound();

    [GeneratedRegex(@"^Required parameter ""\S+ (?<name>\w+)"" was not provided from query")]
    private static partial Regex Absent();
}
