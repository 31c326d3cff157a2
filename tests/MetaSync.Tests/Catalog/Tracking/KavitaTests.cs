using MetaSync.Testing.Servers;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class KavitaTests : ServerTests
{
    protected override ServerStandIn Create() => new KavitaStandIn(Clock, Bench.Library);

    [Fact]
    public async Task A_series_that_has_not_changed_costs_no_request()
    {
        Own(Data.AddRun("Salt Choir", 2021, 2).Issues);
        var (_, books) = await ServedRun();
        Server[books[0]].Finish(Noon("2026-03-04"));
        Server.Log.Clear();

        await Run("reads", "import", "kavita");

        Assert.Single(Server.Log, exchange => exchange.Call.Path is "/api/Series/volumes");
        Assert.Single(await List("read:true"));
    }

    [Fact]
    public async Task Progress_that_a_retagging_has_lost_is_pushed_back_and_is_no_new_read()
    {
        var (_, books) = await ServedRun(server => server.Books[0].Finish(Noon("2026-03-04")));

        await Apply("write");
        await Sync();
        Later(3);
        await Sync();

        Assert.Equal((true, 1), (Server[books[0]].IsRead, Server.Marks));
        Assert.Equal([Noon("2026-03-04")], await ReadsOf(books[0]));
    }
}
