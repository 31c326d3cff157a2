using System.Text;
using MetaSync.Sources.Opds;
using MetaSync.Testing.Opds;
using static MetaSync.Testing.Opds.Atom;

namespace MetaSync.Tests.Opds;

public sealed class OpdsBrowsingTests : OpdsTest
{
    [Fact]
    public async Task A_catalog_is_added_listed_walked_by_title_or_number_and_removed()
    {
        await Run("catalogs", "add", "Lantern Library", Start);

        Assert.Equal(Start, (string)Assert.Single((await Run("catalogs", "list", "--json")).Json())["url"]);
        Assert.Equal(["feed", "feed"], await Browse("kind", "lantern library"));
        Assert.Equal(["Tin Harbor 001", "Tin Harbor 002"], await Browse("title", "lantern library", "all", "1"));
        await Run("catalogs", "remove", "Lantern Library");
        Assert.Contains("No catalog has that name", (await Run(2, "catalogs", "browse", "Lantern Library")).Error);
        Assert.Empty(Directory.GetFiles(Path.Combine(Bench.Home, "state", "credentials")));
    }

    [Fact]
    public async Task Numbers_run_on_over_the_pages_and_a_title_is_found_on_any()
    {
        var first = await Run("catalogs", "browse", Start, "1", "1");

        Assert.Matches(@"2 +Tin Harbor 002 +cbz", first.Out);
        Assert.Contains("--page 2", first.Error);
        Assert.Equal(["3"], await Browse("entry", Start, "1", "1", "--page", "2"));
        Assert.Equal(["1", "2", "3"], await Browse("entry", Start, "1", "1", "--all"));
        Assert.Equal(["3"], await Browse("entry", Start, "1", "1", "tin harbor 003"));
        Assert.Contains("no page 3", (await Run(2, "catalogs", "browse", Start, "1", "1", "--page", "3")).Error);
    }

    [Theory]
    [InlineData("series", "fits 2 entries. Give a number: 1 (All series), 2 (New series).")]
    [InlineData("7", "has no \"7\" among its 2 entries")]
    public async Task A_step_that_names_no_one_entry_is_refused(string step, string line) =>
        Assert.Contains(line, (await Run(2, "catalogs", "browse", Start, step)).Error);

    [Fact]
    public async Task Pages_that_lead_in_a_circle_end()
    {
        var shelf = Shelf(Link("next", "/shelf"), Section("Only", "/new"));

        Assert.Equal(["Only"], await Browse("title", shelf, "--all"));
    }

    [Fact]
    public async Task A_search_goes_through_a_description_or_a_template_in_the_link()
    {
        Site.Feed("/find/соль & tin", "Found", Section("Salt Choir", "/new"));

        Assert.Equal(["Tin Harbor 002"], await Browse("title", Start, "--search", "Harbor 002"));
        Assert.Equal("/find?q=Harbor 002&page=", $"{Site.Log[^1].Call}");
        Assert.Equal(
            ["Salt Choir"],
            await Browse("title", Shelf(Link("search", "/find/{searchTerms}")), "--search", "соль & tin")
        );
        Assert.Contains("has no search", (await Run(2, "catalogs", "browse", Shelf(), "--search", "x")).Error);
    }

    [Fact]
    public async Task A_feed_is_read_whatever_its_encoding_dates_and_text_types_and_links_follow_its_base()
    {
        var feed = $"""

            <?xml version="1.0" encoding="windows-1251"?>
            <feed xmlns="http://www.w3.org/2005/Atom" xml:base="/series/"><updated>last week</updated>
              <entry xml:base="1/"><title type="text/html">Гавань&#x1b;[31m</title><updated>0-0-0</updated>
                <link href="more" type="{Atom.Type}" length="unknown"/>
                <content type="html">&lt;p&gt;Low &lt;b&gt;tide&lt;/b&gt;.&lt;/p&gt;</content></entry>
              <entry><content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>A</p><p>note</p></div></content>
                <link rel="subsection" href="file:///books"/></entry>
            </feed>
            """;
        Site.File("/odd", CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(feed), "text/xml");
        Site.Serve("/old", _ => new(301) { Headers = { ["Location"] = "/odd" } });

        Assert.Equal(["Low tide.", "A note"], await Browse("summary", Site.Url("/odd")));
        Assert.Equal(["feed", "note"], await Browse("kind", Site.Url("/odd")));
        Assert.Contains("Гавань\uFFFD[31m", (await Run("catalogs", "browse", Site.Url("/odd"))).Out);
        Assert.Equal(["Tin Harbor 003"], await Browse("title", Site.Url("/old"), "Гавань"));
    }

    [Theory]
    [InlineData(200, "<!DOCTYPE html><html><body><p>Sign in", 1, "sent a web page")]
    [InlineData(200, """{"metadata":{}}""", 1, "OPDS 2 is not read")]
    [InlineData(200, "<feed><entry>", 1, "sent a damaged feed (line 1)")]
    [InlineData(200, "<rss/>", 1, "no OPDS feed")]
    [InlineData(404, "", 1, "answered 404")]
    [InlineData(401, "", 2, "needs a login")]
    [InlineData(503, "", 75, "Run again later")]
    public async Task What_is_no_feed_gets_one_line_and_is_not_added(int answer, string body, int status, string line)
    {
        Site.Serve("/opds", _ => new(answer, body, "text/plain"));

        Assert.Contains(line, Assert.Single((await Run(status, "catalogs", "add", "lantern", Start)).ErrorLines));
        Assert.Empty((await Run("catalogs", "list")).Out);
    }

    [Fact]
    public async Task A_feed_past_a_limit_is_refused_by_its_name()
    {
        Site.File("/long", new byte[33 << 20], Atom.Type);
        var deep = Shelf(string.Concat(Enumerable.Repeat("<a>", 100_000)));

        Assert.Contains("limit of 32 MiB", (await Run(1, "catalogs", "browse", Site.Url("/long"))).Error);
        Assert.Contains("64 levels", (await Run(1, "catalogs", "browse", deep)).Error);
    }

    [Fact]
    public async Task Requests_are_honest_and_paced_and_offline_there_are_none()
    {
        Bench.Variables["METASYNC_Sites__MinInterval"] = "5s";
        await Browse("title", Start, "1", "1");

        Assert.Equal(TimeSpan.FromSeconds(10), Clock.Elapsed);
        Assert.Equal(["Tin Harbor"], await Browse("title", Start, "1", "--offline"));
        Assert.Contains("while offline", (await Get(75, Start, "1", "1", "1", "--offline")).Error);
        Assert.Equal(3, Site.Log.Count);
        Assert.All(Site.Log, each => Assert.StartsWith("MetaSync/", each.Call.Header("User-Agent")));
    }

    [Theory]
    [InlineData("/1/file/Tin.zip", "application/zip", "cbz")]
    [InlineData("/1/file", "application/x-rar-compressed; version=4", "cbr")]
    [InlineData("/download/Tin.cbz", "application/x-cbz", "cbz")]
    [InlineData("/get/azw3/7/library", "application/octet-stream", "azw3")]
    [InlineData("/tin.azw3", "application/x-mobipocket-ebook", "azw3")]
    [InlineData("/tin.kepub.epub", "application/kepub+zip", "kepub")]
    [InlineData("/7.epub3.images", "application/epub+zip", "epub")]
    [InlineData("/tin.exe", "application/octet-stream", null)]
    public void A_format_is_told_by_the_type_and_then_by_the_address(string path, string type, string format) =>
        Assert.Equal(format, Acquisitions.Of(new(Site.Url(path)), Acquisitions.Relation, [type]).Format);

    [Fact]
    public void A_feed_from_another_machine_cannot_link_to_this_one()
    {
        var body = Encoding.UTF8.GetBytes(Feed("Far", [Section("Near", Start)]).Body);

        Assert.Null(new FeedReader(new("https://books.example/opds")).Feed(body).Entries[0].Link);
    }
}
