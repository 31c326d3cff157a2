using System.IO.Compression;
using System.Text;
using MetaSync.Testing.Terminals;

namespace MetaSync.Tests.Sites;

public sealed class SiteMatchingTests : SiteTest
{
    private const string Steps = """
        "search": { "url": "/find?q={query}", "results": "a" },
        "series": { "match": "/series/", "fields": { "series": "h1", "date": "time" },
          "issues": { "items": "li", "title": "a", "fields": { "date": "i" } } },
        "issue": { "match": "/issue/(?<id>[0-9]+)", "url": "/issue/{id}", "series": "a.up",
          "fields": { "series": "a.up", "number": "b", "title": "h1", "writer": { "label": "By" } },
          "ids": { "any": "a.out" } }
        """;

    public SiteMatchingTests()
    {
        Site.Page(
            "/find",
            "<a href=/series/tin-harbor-annual>Tin Harbor Annual</a><a href=/series/tin-harbor>Tin Harbor</a>"
        );
        Site.Page(
            "/series/tin-harbor",
            "<h1>Tin Harbor</h1><time>1984</time><li><a href=/issue/11>#1</a><i>1984-04</i>"
                + "<li><a href=/issue/12>#2</a><i>1984-05</i>"
        );
        Site.Page("/issue/11", Issue(1, "Ebb"))
            .Page("/issue/12", Issue(2, "Flow"))
            .Page("/issue/12/flow", Issue(2, "Flow"));
        Define(Steps);
    }

    [Fact]
    public async Task A_provider_that_asks_to_match_serves_a_sync_after_the_databases_and_a_second_costs_nothing()
    {
        Define($""" "matches": ["comics"], {Steps} """);
        var books = new[] { Bench.Comic("Tin Harbor 001 (1984).cbz"), Bench.Comic("Tin Harbor 002 (1984).cbz") };

        await Sync();
        await Sync();

        Assert.Equal(
            ["matched Ebb 11", "matched Flow 12"],
            (await List()).Select(book => $"{book["status"]} {book["title"]} {book["ids"]["site.tales"]}")
        );
        Assert.Equal(["/find", "/series/tin-harbor", "/issue/11", "/issue/12"], Site.Asked);
        Assert.Single(await List("site.tales:11"));
        await Run("providers", "remove", "tales", "--yes");
        await Run("write", "--yes");
        Assert.Equal("Flow", await Shown(books[1], "title"));
    }

    [Fact]
    public async Task A_book_is_matched_as_an_issues_address_and_a_run_as_a_series()
    {
        var (one, run) = (Bench.Comic("scan.cbz"), Bench.Comic("Run/Harbour 001.cbz"));
        await Sync();
        Assert.Empty(Site.Log);

        await Run("match", one, "--as", Site.Url("/issue/12/flow"));
        await Run("match", run, "--as", Site.Url("/series/tin-harbor"));

        Assert.Equal(
            ["Tin Harbor 1 matched", "Tin Harbor 2 matched"],
            (await List()).Select(book => $"{book["series"]} {book["number"]} {book["status"]}")
        );
        Assert.Single(await List("writer:one", "title:flow"));
    }

    [Fact]
    public async Task An_address_resolves_to_the_ids_that_its_page_links_to()
    {
        var resolved = Assert.Single((await Run("resolve", Site.Url("/issue/11"), "--json")).Json());

        Assert.Equal(("11", "901"), ((string)resolved["ids"]["site.tales"], (string)resolved["ids"]["gcd"]));
        Assert.Contains("is no issue's or series' page", (await Run(2, "resolve", Site.Url("/about"))).Error);
    }

    [Fact]
    public async Task A_provider_for_given_addresses_fetches_no_other_page()
    {
        Define($""" "givenUrlsOnly": true, "matches": ["comics"], {Steps} """);
        var book = Bench.Comic("Tin Harbor 002.cbz");
        await Sync();

        await Run("match", book, "--as", Site.Url("/issue/12/flow"));
        await Run("resolve", Site.Url("/issue/12/flow"));
        await Sync();

        Assert.Equal(["/issue/12/flow"], Site.Asked);
        Assert.Equal("Flow", await Shown(book, "title"));
    }

    [Fact]
    public async Task A_sitemap_is_indexed_in_parts_and_answers_searches_with_no_request()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(
                Encoding.UTF8.GetBytes(
                    Map("urlset", "/series/tin-harbor-annual", "/issue/11", "/series/the-tin-harbor")
                )
            );
        }

        Site.Page("/robots.txt", $"Sitemap: {Site.Url("/maps")}")
            .File("/old.xml.gz", packed.ToArray(), "application/gzip");
        Site.Page("/maps", Map("sitemapindex", "/old.xml.gz"));
        await Run("providers", "index", "tales");
        Site.Page("/maps", Map("sitemapindex", "/old.xml.gz", "/new.xml"))
            .Page("/new.xml", Map("urlset", "/series/salt-choir"));

        Assert.StartsWith("3 works, 1 of them new", (await Run("providers", "index", "tales")).Out);

        Assert.Equal(["the tin harbor", "tin harbor annual"], await Search("tales", "Tin Harbor"));
        Assert.Equal(["/maps", "/old.xml.gz", "/maps", "/new.xml"], Site.Asked);

        await Run("providers", "index", "tales", "--forget");
        Assert.Equal(["Tin Harbor Annual", "Tin Harbor"], await Search("tales", "Tin Harbor"));

        Site.Page("/maps", Map("urlset", "/series/101", "/series/102"));
        Assert.Contains("no titles", (await Run(1, "providers", "index", "tales")).Error);
        Assert.Equal(["Tin Harbor Annual", "Tin Harbor"], await Search("tales", "Tin Harbor"));

        string Map(string root, params string[] paths) =>
            $"<{root} xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'>"
            + string.Concat(paths.Select(path => $"<url><loc>{Site.Url(path)}</loc><lastmod>2026</lastmod></url>"))
            + $"</{root}>";
    }

    [Fact]
    public async Task The_terminal_UI_adds_searches_and_tests_a_provider_and_resolves_its_address()
    {
        File.Move(
            Define($$""" "name": "Tales", "example": { "search": "tin" }, {{Steps}} """),
            Bench.PathOf("../tales.json")
        );
        await Scan();
        using var ui = new HeadlessUi(Bench, 120, 30, "tui");

        ui.Press("4 [")
            .Shows("xkcd")
            .Lacks("Tales")
            .Press("p")
            .Answer(Bench.PathOf("../tales.json"))
            .Shows("Added: Tales");
        ui.Click("Tales  ")
            .Press("/")
            .Answer("tin")
            .Shows("Tin Harbor Annual")
            .Press("Enter")
            .Shows("has no such page");
        ui.Press("[ p").Answer(Site.Url("/issue/11")).Shows("gcd:901");
    }

    private static string Issue(int number, string title) =>
        $"<a class=up href=/series/tin-harbor>Tin Harbor</a><b>{number}</b><h1>{title}</h1><p>By: One</p>"
        + $"<a class=out href=https://www.comics.org/issue/90{number}/></a>";
}
