using MetaSync.Testing.Opds;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Opds;

/// <summary>A test with somebody's catalog on loopback.</summary>
public abstract class OpdsTest : BenchTest
{
    protected OpdsTest() => Site = Bench.NewSite().Catalog();

    protected FakeSite Site { get; }

    protected string Start => Site.Url("/opds");

    /// <summary>Serves a feed, and returns its address.</summary>
    protected string Shelf(params string[] entries) => Site.Feed("/shelf", "Shelf", entries).Url("/shelf");

    protected async Task<List<string>> Browse(string field, params string[] arguments) =>
        (await Run(["catalogs", "browse", "--json", .. arguments])).Json().ConvertAll(row => row[field]?.ToString());

    protected Task<Outcome> Get(int status, params string[] arguments) =>
        Run(status, ["catalogs", "get", "--out", Bench.Library, .. arguments]);

    protected Task<Outcome> Add(string address, string password) =>
        Bench.RunAsync(["catalogs", "add", "lantern", address, "--user", "reader"], password, TestHost.Token);

    protected void AssertSaved(params string[] names) => Assert.Equal(names, Bench.Snapshot().Keys);
}
