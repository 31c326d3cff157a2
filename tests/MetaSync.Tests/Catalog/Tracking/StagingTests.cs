using MetaSync.Testing.Servers;

namespace MetaSync.Tests.Catalog.Tracking;

public sealed class StagingTests : ReadingTest
{
    private readonly KomgaStandIn _komga;

    public StagingTests() => _komga = Bench.Use(new KomgaStandIn(Clock, Bench.Library));

    [Theory]
    [InlineData("write", "organize")]
    [InlineData("organize", "write")]
    public async Task Komga_scans_between_a_retagging_and_a_renaming_and_so_keeps_the_dates(string first, string second)
    {
        await BegunRun();
        _komga.ScanLength = 6;
        var before = Bench.Snapshot();

        await Apply(first);
        await Apply(second);
        _komga.Scan();

        Assert.Empty(
            Bench.Snapshot().Keys.Intersect(before.Keys).Concat(Bench.Snapshot().Values.Intersect(before.Values))
        );
        Assert.Equal(
            [(3, Noon("2026-03-04")), (2, Noon("2026-05-05"))],
            _komga.Books.Select(book => (book.Page, book.At.GetValueOrDefault()))
        );
        await Sync();
        Assert.Equal((0, 1), (_komga.Marks, (await Rows("reads")).Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Nothing_changes_while_Komga_has_not_scanned_the_last_change(bool isDown)
    {
        await BegunRun();
        _komga.ScanLength = 10_000;
        await Apply("write");
        _komga.Intercept = _ => isDown ? Reply.Page(503, "Down") : null;
        var before = Bench.Snapshot();

        var refusal = await Run(75, "organize", "--yes");

        Assert.Contains("2 books that you have begun", refusal.Error);
        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Progress_that_was_lost_while_offline_is_pushed_back()
    {
        await BegunRun();
        await Apply("write", "--offline");
        Assert.Contains("Komga loses", (await Apply("organize", "--offline")).Error);
        _komga.Scan();
        Assert.All(_komga.Books, book => Assert.Equal(0, book.Page));

        await Sync();
        Later(3);
        await Sync();

        Assert.Equal([3, 2], _komga.Books.Select(book => book.Page));
        Assert.Equal([Noon("2026-03-04")], (await Rows("reads")).Select(read => (DateTimeOffset)read["readAt"]));
    }

    [Theory]
    [InlineData]
    [InlineData("--remove-original")]
    public async Task A_conversion_warns_and_its_file_is_marked_as_far_as_was_read_since_the_last_sync(
        params string[] options
    )
    {
        var original = Comics.Tar(Bench.PathOf("Salt Choir 001.cbt"), Comics.Pages(null, "salt"));
        _komga.Scan();
        await Sync();
        _komga[original].Finish(Noon("2026-03-04"));
        _komga.ScanLength = 3;

        var converted = await Apply(["convert", "--to", "cbz", .. options]);

        Assert.Contains("Komga takes a converted file for a new book", converted.Error);
        Assert.True(_komga["Salt Choir 001.cbz"].IsRead);
        Later(3);
        await Sync();
        Assert.Equal((1, 1), (_komga.Marks, (await Rows("reads")).Count));
    }

    private async Task BegunRun()
    {
        var books = Own(Data.AddRun("Tin Harbor", 1984, 2).Issues, issue => $"In/tin harbor {issue.Number} (1984).cbz");
        _komga.Scan();
        _komga[books[0]].Finish(Noon("2026-03-04"));
        _komga[books[1]].Turn(2, Noon("2026-05-05"));
        await Sync();
    }
}
