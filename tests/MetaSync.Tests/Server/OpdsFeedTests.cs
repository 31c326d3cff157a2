using System.Xml.Linq;
using MetaSync.Testing.Books;
using MetaSync.Testing.Serving;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Server;

public sealed class OpdsFeedTests : ServingTest
{
    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XNamespace Streaming = "http://vaemendis.net/opds-pse/ns";

    public static bool HasParser =>
        Machine.Find("node") is not null && Directory.Exists(Repository.PathOf("node_modules/r2-opds-js"));

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact(Skip = "Node.js, or the package r2-opds-js, is not installed.", SkipUnless = nameof(HasParser))]
    public async Task Every_feed_that_can_be_reached_parses_in_a_real_library()
    {
        var (_, books) = await SyncedRun(52);
        await Run("edit", books[0], "title=<b>Ebb & \u0001flow</b>", "writer=Ann Weller");
        await Run("lists", "add", "Tides", books[1]);
        await using var server = await Serve();
        await server.SendAsync("PUT", "api/books/1/progress", """{ "page": 2 }""");

        var feeds = (await Bench.RunProcessAsync("node", Repository.PathOf("tests/opds/walk.js"), $"{server.Url}opds"))
            .EnsureDone()
            .Json()
            .ToDictionary(feed => (string)feed["path"]);

        Assert.Equal(
            [6, 1, 50, 2, 1, 1],
            "/opds /opds/series /opds/series/1 /opds/series/1?page=2 /opds/reading /opds/lists/1"
                .Split(' ')
                .Select(path => feeds[path]["entries"].AsArray().Count)
        );
        Assert.Equal(
            ["Tin Harbor (1984) #001: <b>Ebb & flow</b> Ann Weller 2 application/vnd.comicbook+zip"],
            Each(feeds["/opds/reading"]["entries"].AsArray(), "title", "author", "covers", "type")
        );
    }

    [Fact]
    public async Task A_search_leads_to_a_book_whose_pages_stream_as_jpeg_from_zero_without_counting_as_read()
    {
        Comics.Zip(
            Bench.PathOf("Moth 001.cbz"),
            ("1.png", Pictures.Of("1", ".png")),
            ("2.webp", Pictures.Of("2", ".webp"))
        );
        Bench.Comic("Tin 001.cbz");
        await using var server = await ScanAndServe();
        var template = (await Load(server, "opds/search.xml")).Descendants().Attributes("template").Single().Value;

        var stream = Link(
            Assert.Single((await Load(server, template.Replace("{searchTerms}", "moth"))).Elements(Atom + "entry")),
            "/stream"
        );

        Assert.Equal(2, (int)stream.Attribute(Streaming + "count"));
        var page = await server.Http.GetByteArrayAsync(
            ((string)stream.Attribute("href")).Replace("{pageNumber}", "1"),
            Token
        );
        Assert.Equal(0xD8, page[1]);
        Assert.InRange(Pictures.Difference(Pictures.Of("2", ".webp"), page), 0, 4);
        Assert.False(await IsRead("1"));
    }

    [Fact]
    public async Task A_download_has_its_true_name_a_head_and_ranges()
    {
        var book = Rar.Write(Bench.PathOf("Мотылёк #1.cbz"), Comics.Pages("a", "a"));
        await using var server = await ScanAndServe();
        var link = Link((await Load(server, "opds/books")).Element(Atom + "entry"), "/acquisition");
        var address = (string)link.Attribute("href");

        using var head = await server.Http.SendAsync(new(HttpMethod.Head, address), Token);
        using var part = await server.Http.SendAsync(
            new(HttpMethod.Get, address) { Headers = { Range = new(5, 9) } },
            Token
        );

        Assert.Equal(
            ("Мотылёк #1.cbr", "application/vnd.comicbook-rar"),
            (head.Content.Headers.ContentDisposition.FileNameStar, (string)link.Attribute("type"))
        );
        Assert.Equal(File.ReadAllBytes(book)[5..10], await part.Content.ReadAsByteArrayAsync(Token));
        Assert.Contains(
            "range bytes=900000- is not within",
            (string)(await server.SendAsync("GET", address, null, ("Range", "bytes=900000-"))).Body["detail"]
        );
    }

    private static async Task<XElement> Load(RunningServer server, string path) =>
        XElement.Parse(await server.Http.GetStringAsync(path, Token));

    private static XElement Link(XElement entry, string ending) =>
        entry
            .Elements(Atom + "link")
            .Single(link => ((string)link.Attribute("rel")).EndsWith(ending, StringComparison.Ordinal));
}
