using System.Text.Json;
using System.Text.Json.Nodes;

namespace MetaSync.Http.Recording;

/// <summary>
/// Answers from a folder of mappings, in place of the socket. Method, path, query and body must agree.
/// </summary>
internal sealed class ReplayHandler(string folder) : HttpMessageHandler
{
    private readonly Lazy<Dictionary<string, string>> _files = new(() => Index(folder));

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        if (!_files.Value.TryGetValue((await Mapping.OfAsync(request, token)).Key, out var file))
        {
            throw new ServiceException(
                ServiceFailure.Invalid,
                $"{folder} holds no recording of {request.Method} {request.RequestUri?.PathAndQuery}."
            );
        }

        var response = Read(file, Mapping.ResponseIn);
        response.RequestMessage = request;
        return response;
    }

    private static Dictionary<string, string> Index(string folder) =>
        Directory
            .EnumerateFiles(folder, "*.json", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => (Read(file, Mapping.Of).Key, File: file))
            .DistinctBy(mapping => mapping.Key)
            .ToDictionary(mapping => mapping.Key, mapping => mapping.File);

    private static T Read<T>(string file, Func<JsonNode, T> read)
    {
        try
        {
            var lenient = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            var json = JsonNode.Parse(File.ReadAllText(file), new() { PropertyNameCaseInsensitive = true }, lenient);
            return read(json ?? throw new FormatException("It is empty."));
        }
        catch (Exception error)
            when (error is JsonException or FormatException or InvalidOperationException or ArgumentException)
        {
            throw new ServiceException(
                ServiceFailure.Invalid,
                $"{file} is no WireMock mapping: {error.Message}",
                error
            );
        }
    }
}
