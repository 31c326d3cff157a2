using System.Net;
using System.Net.Sockets;
using MetaSync.Formats.Making.Stories;
using MetaSync.Testing.Opds;
using MetaSync.Testing.OpenLibrary;
using static MetaSync.Testing.Opds.Atom;

namespace MetaSync.Tests.Opds;

public sealed class OpdsDownloadTests : OpdsTest
{
    [Fact]
    public async Task Named_books_are_saved_and_join_the_catalog_and_all_takes_only_the_rest()
    {
        var named = await Get(0, Start, "All series", "Tin Harbor", "1", "Tin Harbor 003");
        Assert.Equal($"{Bench.PathOf("Tin Harbor 001.cbz")}\n{Bench.PathOf("Tin Harbor 003.cbz")}\n", named.Out);
        Assert.Equal(2, (await List()).Count);

        var all = await Get(0, Start, "1", "1", "--all", "--json");

        Assert.Equal([false, true, false], all.Json().Select(book => (bool)book["saved"]));
        Assert.Equal(["/files/1", "/files/3", "/files/2"], Site.Asked.Where(path => path.Contains("files")));
        AssertSaved("Tin Harbor 001.cbz", "Tin Harbor 002.cbz", "Tin Harbor 003.cbz");
    }

    [Fact]
    public async Task A_feed_of_several_books_needs_a_choice_and_a_feed_of_one_does_not()
    {
        Assert.Contains("pass --all", (await Get(2, Start, "1", "1")).Error);
        Assert.Contains("lists no book", (await Get(2, Start, "--all")).Error);
        await Get(0, Start, "--search", "002");

        AssertSaved("Tin Harbor 002.cbz");
    }

    [Fact]
    public async Task A_partial_entry_is_completed_and_the_preferred_format_is_taken_where_there_is_one()
    {
        var epub = Epubs.Write(Path.Combine(Bench.Folder, "salt.epub"), ("title", "Salt Choir"));
        var whole = Entry(
            "Salt Choir",
            Offer("/salt.mobi", "application/x-mobipocket-ebook", "/open-access"),
            Offer("/salt.epub", Epub, "/open-access")
        );
        Site.File("/salt.epub", File.ReadAllBytes(epub), Epub).File("/salt.mobi", [1, 2, 3], "application/x-mobi");
        Site.Serve("/salt", _ => new(200, whole, Atom.Type));
        var shelf = Shelf(Entry("Salt Choir", Link("alternate", "/salt", $"{Atom.Type};type=entry")));

        await Get(0, shelf, "--to", "pdf");
        AssertSaved("Salt Choir.epub");
        await Get(0, shelf, "--format", "mobi");
        AssertSaved("Salt Choir.epub", "Salt Choir.mobi");
    }

    [Fact]
    public async Task A_title_cannot_leave_the_folder_and_two_books_of_one_title_are_both_kept()
    {
        var (one, other) = (Site.Comic("Chapter 1", "/a"), Site.Comic("Chapter 1", "/b"));
        Bench.Write("Mine.cbz", "my own");

        await Get(0, Shelf(one, Site.Comic("../../up: a/b?", "/c"), Site.Comic("Mine", "/d")), "--all");
        await Get(0, Shelf(other));
        var again = await Get(0, Shelf(other, one), "--all");

        Assert.Empty(again.Out);
        AssertSaved("Chapter 1 (2).cbz", "Chapter 1.cbz", "Mine.cbz", "up - a - b.cbz");
        Assert.Equal("my own", File.ReadAllText(Bench.PathOf("Mine.cbz")));
    }

    [Fact]
    public async Task Kavitas_marks_of_progress_make_no_second_copy()
    {
        await Get(0, Shelf(Site.Comic("⭘ Salt Choir 1", "/a")));
        await Get(
            0,
            Shelf(Site.Comic("Continue Reading: ◑ Salt Choir 1", "/a"), Site.Comic("◑ Salt Choir 1", "/a")),
            "--all"
        );

        AssertSaved("Salt Choir 1.cbz");
    }

    [Theory]
    [InlineData("application/vnd.adobe.adept+xml", "", "", "drm", "locked with DRM")]
    [InlineData(Atom.Type, "/borrow", "application/vnd.readium.lcp.license.v1.0+json", "drm", "locked with DRM")]
    [InlineData("text/html", "/buy", Epub, "sale", "for sale")]
    [InlineData(Epub, "/borrow", "", "loan", "for loan")]
    [InlineData(Epub, "/sample", "", "sample", "only a sample")]
    [InlineData("application/zip", "", Epub, "indirect", "only through another page")]
    public async Task A_book_that_is_not_simply_given_says_why_and_is_not_asked_for(
        string type,
        string way,
        string inside,
        string obstacle,
        string line
    )
    {
        var inner = inside is "" ? "" : $"""<opds:indirectAcquisition type="{inside}"/>""";
        var shelf = Shelf(Entry("Salt Choir", Offer("/salt", type, way, inner)));

        Assert.Equal([obstacle], await Browse("obstacle", shelf));
        Assert.Contains(line, Assert.Single((await Get(1, shelf)).ErrorLines));
        Assert.DoesNotContain("/salt", Site.Asked);
    }

    [Fact]
    public async Task Each_bad_book_gets_a_line_leaves_nothing_and_does_not_stop_the_rest()
    {
        var good = Zip(Comics.Pages("cover", "inside"));
        var (damaged, locked) = (good.ToArray(), good.ToArray());
        damaged[100] ^= 0xFF;
        locked[locked.AsSpan().IndexOf("PK\u0001\u0002"u8) + 8] |= 1;
        var drm = File.ReadAllBytes(Epubs.WriteLocked(Bench.PathOf("../locked.epub")));
        Site.File("/damaged", damaged, Cbz).File("/locked", locked, Cbz).File("/drm", drm, Epub);
        Site.File("/bare", Zip(Comics.Text("a.txt", "a")), Cbz).Page("/page", "<!doctype html><p>Sign in");
        Site.Serve("/closed", _ => new(403)).Serve("/failing", _ => new(500)).Serve("/empty", _ => new(200));
        (string Name, string Cause)[] bad =
        [
            ("damaged", "damaged"),
            ("locked", "needs a password"),
            ("drm", "DRM"),
            ("bare", "no pages"),
            ("page", "web page"),
            ("closed", "without a login"),
            ("failing", "500"),
            ("empty", "is empty"),
            ("gone", "404"),
        ];
        var shelf = Shelf([.. bad.Select(book => Entry(book.Name, Offer(book.Name))), Site.Comic("Good", "/good")]);

        var lines = (await Get(3, shelf, "--all")).ErrorLines;

        Assert.Equal(bad.Length, lines.Length);
        Assert.All(bad.Zip(lines), each => Assert.Matches($"^{each.First.Name}: .*{each.First.Cause}", each.Second));
        AssertSaved("Good.cbz");
    }

    [Fact]
    public async Task A_server_that_fails_at_every_book_pauses_the_batch_and_what_is_saved_is_kept()
    {
        Site.Serve("/down", _ => new(503));
        var down = Enumerable.Range(1, 5).Select(number => Entry($"Down {number}", Offer($"/down?n={number}")));

        var outcome = await Get(75, Shelf([Site.Comic("Good", "/good"), .. down]), "--all");

        Assert.DoesNotContain("Down 4", outcome.Error);
        Assert.Equal(Bench.PathOf("Good.cbz"), (string)Assert.Single(await List())["path"]);
    }

    [Fact]
    public async Task A_book_may_be_larger_than_a_feed_and_is_neither_cached_nor_recorded()
    {
        var (bytes, recordings) = (new byte[40 << 20], Path.Combine(Bench.Folder, "recordings"));
        Site.Serve("/large", _ =>
            new(200, ContentType: "image/vnd.djvu") { Bytes = bytes, Headers = { ["ETag"] = "\"1\"" } }
        );
        var shelf = Shelf(Entry("Atlas", Offer("/large", "image/vnd.djvu")));

        await Get(0, shelf, "--record", recordings);
        File.Delete(Bench.PathOf("Atlas.djvu"));
        await Get(0, shelf);

        var files = new DirectoryInfo(Bench.Folder).GetFiles("*", SearchOption.AllDirectories);
        var large = Assert.Single(files, file => file.Length > 9 << 20);
        Assert.Equal(("Atlas.djvu", bytes.LongLength), (large.Name, large.Length));
    }

    /// <summary>WireMock sends only whole answers, so a bare socket sends this one.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_download_that_breaks_off_or_falls_silent_leaves_nothing(bool closes)
    {
        Bench.Variables["METASYNC_Http__Timeout"] = closes ? "60s" : "5s";
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var getting = Get(75, Shelf(Entry("Salt", Offer($"http://{listener.LocalEndpoint}/salt", "text/plain"))));
        using var socket = await listener.AcceptSocketAsync(TestHost.Token);
        await socket.ReceiveAsync(new byte[4096], TestHost.Token);
        socket.Send("HTTP/1.1 200 OK\r\nContent-Length: 1000\r\n\r\nThe first words"u8);
        socket.Shutdown(closes ? SocketShutdown.Send : SocketShutdown.Receive);

        Assert.Contains("broke the download off", (await getting).Error);
        AssertSaved();
    }

    [Fact]
    public async Task A_full_device_stops_the_batch_with_one_line_and_no_part_of_a_book()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");
        var second = Bench.PathOf("Tin Harbor 002.cbz");
        File.CreateSymbolicLink(Bench.PathOf($".metasync-{Chapter.KeyOf(second)}.part"), "/dev/full");

        var outcome = await Get(1, Start, "1", "1", "--all");

        Assert.Equal([$"{second} is not saved, since the disk is full."], outcome.ErrorLines);
        AssertSaved("Tin Harbor 001.cbz");
    }
}
