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

    [Fact]
    public async Task Unread_goes_from_one_server_to_the_other_and_no_echo_brings_the_read_back()
    {
        var kavita = Bench.Use(new KavitaStandIn(Clock, Bench.Library));
        var (_, books) = await ServedRun();
        kavita.Scan();
        await Sync();
        Server[books[0]].Finish(Clock.GetUtcNow());
        await Run("scrobble");
        Later();

        Server[books[0]].Turn(0, null);
        await Sync();
        await Sync();

        Assert.Equal((false, false, 0), (await IsRead(books[0]), kavita[books[0]].IsRead, Server.Marks));
    }

    [Fact]
    public async Task A_restore_into_a_catalog_that_has_synced_makes_one_read_of_a_read_and_its_echoes()
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0], books[1], "--date", "2020-01-05");
        await Run("scrobble");
        await Run("unread", books[1]);
        var export = Bench.Write("export.jsonl", (await Run("export")).Out);
        Bench.Variables["METASYNC_HOME"] = Path.Combine(Bench.Folder, "other");
        await Sync();

        await Apply("restore", export);
        await Apply("scrobble");

        Assert.Equal([Noon("2020-01-05")], await ReadsOf(books[0]));
        Assert.Equal((false, 2), (await IsRead(books[1]), Scrobbles));
        Assert.DoesNotContain("its reads", (await Run("restore", export, "--dry-run")).Out);
    }
}
