using System.Text;
using System.Text.Json.Nodes;

namespace MetaSync.Testing.Serving;

/// <summary><c>metasync serve</c> in this process, on a free port of loopback.</summary>
public sealed class RunningServer : IAsyncDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly Task<Outcome> _running;

    private RunningServer(string url, CancellationTokenSource stop, Task<Outcome> running) =>
        (Url, _stop, _running, Http) = (url, stop, running, new() { BaseAddress = new(url) });

    /// <summary>With a slash at its end.</summary>
    public string Url { get; }

    public HttpClient Http { get; }

    public static async Task<RunningServer> StartAsync(Workbench bench)
    {
        var (address, stop, hears) = (
            new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously),
            new CancellationTokenSource(),
            bench.Hears
        );
        bench.Hears = line =>
        {
            hears(line);
            _ = line.Split([' ', ',']) is ["Serving", "at", var url, ..] && address.TrySetResult($"{url}/");
        };
        var running = Task.Run(() => bench.RunAsync(["serve", "--urls", "http://127.0.0.1:0"], "", stop.Token));
        return await Task.WhenAny(address.Task, running) == running
            ? throw new InvalidOperationException((await running).Error)
            : new(await address.Task, stop, running);
    }

    public async Task<JsonNode> GetAsync(string path) => JsonNode.Parse(await Http.GetStringAsync(path))!;

    /// <param name="json">Null for no body.</param>
    public async Task<(int Status, JsonNode? Body)> SendAsync(
        string method,
        string path,
        string? json = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json"),
        };
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using var response = await Http.SendAsync(request);
        var isJson =
            response.Content.Headers.ContentType?.MediaType?.EndsWith("json", StringComparison.Ordinal) is true;
        return (
            (int)response.StatusCode,
            isJson && await response.Content.ReadAsStringAsync() is [_, ..] body ? JsonNode.Parse(body) : null
        );
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await _stop.CancelAsync();
        (await _running).EnsureDone();
        _stop.Dispose();
    }
}
