using MetaSync.Clients.Metron;
using MetaSync.Http;

namespace MetaSync.Tests.Http;

/// <summary>
/// A test of the pipeline through Metron's client. Each client stands for a process of the same home.
/// </summary>
public abstract class PipelineTest : BenchTest
{
    protected static CancellationToken Token => TestHost.Token;

    protected PipelineOptions Options =>
        new()
        {
            UserAgent = "MetaSync/test",
            StateFolder = Path.Combine(Bench.Home, "state"),
            CacheFolder = Path.Combine(Bench.Home, "cache"),
            Clock = Clock,
        };

    protected MetronOptions Account => new() { BaseUrl = new(Metron.BaseUrl), Token = MetronGate.Token };

    protected HttpClient Http(PipelineOptions options = null, MetronOptions account = null) =>
        new Pipeline((account ?? Account).ToProfile(), options ?? Options).Client;

    protected MetronClient Client(PipelineOptions options = null, MetronOptions account = null) =>
        new(Http(options, account));

    protected static async Task Ask(MetronClient client, int times = 1)
    {
        for (var request = 0; request < times; request++)
        {
            await client.Roles().PageAsync(1, Token);
        }
    }

    protected static async Task<ServiceException> Fails(ServiceFailure expected, Func<Task> call)
    {
        var error = await Assert.ThrowsAsync<ServiceException>(call);
        Assert.True(expected == error.Failure, $"{error.Failure}: {error.Message}");
        return error;
    }
}
