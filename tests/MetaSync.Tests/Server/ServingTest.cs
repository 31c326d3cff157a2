using System.Text.Json.Nodes;
using MetaSync.Testing.Serving;
using MetaSync.Tests.Catalog;

namespace MetaSync.Tests.Server;

/// <summary>A test that asks <c>metasync serve</c> over HTTP.</summary>
public abstract class ServingTest : ReadingTest
{
    protected Task<RunningServer> Serve() => RunningServer.StartAsync(Bench);

    protected async Task<RunningServer> ScanAndServe()
    {
        await Bench.RunAsync("scan", Bench.Library);
        return await Serve();
    }

    protected static List<string> Items(JsonNode page, string field) => Each(page["items"].AsArray(), field);

    /// <summary>The server sends on a thread of its own.</summary>
    protected async Task AssertScrobbles(int count)
    {
        Assert.True(
            SpinWait.SpinUntil(
                () => Metron.Log.ToArray().Count(each => each.Call is not null && IsScrobble(each.Call)) >= count,
                TimeSpan.FromSeconds(30)
            )
        );
        await Run("scrobble", "--yes");
        Assert.Equal(count, Scrobbles);
    }
}
