using MetaSync.Testing.Servers;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class KomgaTests : ServerTests
{
    protected override ServerStandIn Create() => new KomgaStandIn(Clock, Bench.Library);

    [Fact]
    public async Task A_key_that_sees_no_paths_finds_books_by_name_and_size_and_keeps_them_through_a_write()
    {
        Server.IsAdministrator = false;
        var (_, books) = await ServedRun();

        Assert.Contains("administrator", (await Apply("write")).Error);
        Later();
        Server[books[1]].Finish(Clock.GetUtcNow());
        await Sync();

        Assert.Equal(["false", "true", "false"], Each(await List(), "read"));
    }

    [Fact]
    public async Task Reads_come_in_pages_of_the_list()
    {
        foreach (var number in Enumerable.Range(1, 520))
        {
            Bench.Comic($"Salt Choir/Salt Choir {number:000}.cbz", pages: 2);
        }

        await Scan();
        Server.Scan();
        Server.Books.ForEach(book => book.Finish(Noon("2026-03-04")));

        await Run("reads", "import", "komga");

        Assert.Equal((520, 3), ((await List("read:true")).Count, Server.Log.Count));
    }

    [Fact]
    public async Task A_read_goes_from_one_server_to_the_other_and_returns_from_neither()
    {
        var kavita = Bench.Use(new KavitaStandIn(Clock, Bench.Library));
        var (_, books) = await ServedRun();
        kavita.Scan();
        await Sync();
        Server[books[0]].Finish(Noon("2026-03-04"));

        await Sync();
        Later(3);
        await Sync();

        Assert.Equal([Noon("2026-03-04")], await ReadsOf(books[0]));
        Assert.Equal((0, 1, 1), (Server.Marks, kavita.Marks, Account.Reads.Count));
    }
}
