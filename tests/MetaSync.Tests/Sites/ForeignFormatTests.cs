using MetaSync.Core.Text;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Sites;

public sealed class ForeignFormatTests : SiteTest
{
    [Theory]
    [InlineData("all_pages", "")]
    [InlineData("full_url_option", "/manga/tin/c1/{0}.html")]
    [InlineData("num_page_option", "{0}")]
    public async Task A_MangaDLR_parser_searches_and_reads_in_each_mode(string mode, string option)
    {
        var values = "1 2 talk".Split(' ').Select(page => $"<option value={option.Replace("{0}", page)}>{page}");
        var options = $"<select>{string.Concat(values)}</select>";
        var first = $"{options}<img class=p data-url=/a.png>{(option is "" ? "<img class=p data-url=/b.png>" : "")}";
        Site.Page("/manga/tin/c1/", first)
            .Page("/manga/tin/c1/1.html", first)
            .Page("/manga/tin/c1/2.html", "<img class=p data-url=/b.png>")
            .Pictures("/a.png", "/b.png");
        Site.Page("/manga/tin/c2/", "<img class=p data-url=/b.png>");
        Site.Serve("/manga/tin/", call =>
            FakeSite.Html(
                call.Query.ContainsKey("page")
                    ? "<h1>Tin Harbor</h1><ul><a href=c1/><b>Tin Harbor 1</b> old</a></ul>"
                    : "<h1>Tin Harbor</h1><ul><a href=c2/><b>Tin Harbor 2</b></a></ul>"
            )
        );
        Site.Serve("/search", call =>
            FakeSite.Html(
                $"<p><a href=/manga/tin/>{call.Query["name"]} {call.Query["type"]} {call.Query["genres[sea]"]}</a></p>"
                    + "<a class=next href=javascript:void(0)></a>"
            )
        );
        await Add(
            "parser.json",
            $$"""
            { "version": 1, "title": "Tin Town", "code": "tintown", "host": "{{Site.BaseUrl}}", "language": "en",
              "online_search": { "url": "{{Site.BaseUrl}}search?advopts=1",
                "search_criteria": ["name", "type", "genres"],
                "search_name": "name=%1$s", "search_type": "type=%1$s",
                "type_code": ["", "mw"], "type_label": ["All", "Manhwa"],
                "genres_code": ["all", "genres[sea]"], "genres_label": ["All", "Sea"], "css_path": "p a",
                "next_page_css_path": "a.next", "no_more_page_value": "javascript:void(0)",
                "manga_id": "{{Site.BaseUrl}}manga/{manga_id}/" },
              "chapters": { "url": "{{Site.BaseUrl}}manga/%1$s/", "chapters_css_path": "ul a",
                "chapters_css_path_name": "b", "next_page_generator": "?page=%1$s" },
              "chapter_page": { "pages_css_path": "option", "selector_mode": "{{mode}}", "ignore_last_option": "true",
                "next_page": "%1$s.html", "image_css_path": "img.p", "image_src_attr": "data-url" } }
            """
        );

        Assert.Equal(
            ["tin & co mw 1"],
            await Search("tintown", "tin & co", "--all", "--filter", "type=Manhwa", "--filter", "genres=Sea")
        );
        var saved = (await Get("/manga/tin/")).Out.Split('\n');

        Assert.EndsWith("Tin Harbor 001 - Tin Harbor 1.cbz", saved[0]);
        AssertPages(saved[0], "/a.png", "/b.png");
        AssertPages(saved[1], "/b.png");
    }

    [Theory]
    [InlineData(""" "strategy": "url-pattern", "pageParam": "p" """)]
    [InlineData(""" "strategy": "next-link", "nextPageSelector": "a.next" """)]
    public async Task StoryCove_joins_a_storys_pages_lists_an_author_and_refuses_only_the_site_with_an_unknown_strategy(
        string paging
    )
    {
        Site.Serve("/s/1", call =>
            (call.Query.GetValueOrDefault("p").AsInteger() ?? 1) is <= 3 and var page
                ? FakeSite.Html(
                    $"<h1>Ebb</h1>WRITTEN BY One.<div>Another long block</div>"
                        + $"<div class=story-text>This is page {page}.</div>"
                        + (page < 3 ? $"<a class=next href=?p={page + 1}></a>" : "")
                )
                : new(404)
        );
        Site.Page("/by/one", "<a class=s href=/s/1>Ebb</a>");

        var added = await Add(
            "sites.json",
            $$"""
            { "sites": {
                "odd.example": { "story": { "title": "h1", "content": { "strategy": "guess-hard" } } },
                "127.0.0.1": { "story": { "title": "h1",
                  "author": { "strategy": "text-pattern", "pattern": "written by (\\w+)" },
                    "content": { "strategy": "text-blocks", "minLength": 15, "containerHints": ["story"] },
                      "multiPage": { "enabled": true, {{paging}} } },
                  "authorPage": { "storyLinks": "a.s" } } },
              "globalOptions": { "userAgent": "Mozilla/5.0", "rateLimitMs": 10 } }
            """
        );
        await Get("/s/1");

        Assert.Contains(
            "line 2, sites.odd.example.story.content.strategy: the strategy guess-hard is not supported",
            added.Error
        );
        Assert.Equal(["This is page 1. This is page 2. This is page 3."], Chapters());
        Assert.Contains(Site.Url("/s/1"), (await Get("/by/one")).Out);
        await Scan();
        Assert.Single(await List("writer:=one"));
    }

    [Fact]
    public async Task A_Rulia_plugin_runs_against_the_server_in_its_settings()
    {
        Site.Serve("/api", call => new(200, $$"""{"name": "Tin Harbor {{call.Query["n"]}}"}"""))
            .Page("/robots.txt", "User-agent: *\nDisallow: /");
        Site.Serve("/a.png", call => new(call.Query.ContainsKey("signed") ? 200 : 403) { Bytes = Comics.Picture("a") });
        await Run(
            "providers",
            "add",
            Plugin(
                "plugin.zip",
                (
                    "package.json",
                    """
                    { "name": "@rulia/tin", "title": "Tin",
                      "userConfig": { "serverUrl": { "displayName": "Server" } } }
                    """
                ),
                (
                    "index.js",
                    """
                    const server = () => window.Rulia.getUserConfig().serverUrl;
                    async function getMangaList(page, pageSize, keyword, filters) {
                        const n = `${typeof page} ${keyword} ${JSON.parse(filters).by}`;
                        const payload = new URLSearchParams({ n }).toString();
                        const request = { url: `${server()}/api`, method: "GET", payload, responseWithHeaders: true };
                        const { data } = JSON.parse(await Rulia.httpRequest(request));
                        Rulia.endWithResult({ list: [{ title: JSON.parse(data).name, url: "id-7" }] });
                    }
                    function setMangaListFilterOptions() {
                        Rulia.endWithResult([{ label: "By", name: "by", options: [{ label: "New", value: "n" }] }]);
                    }
                    function getMangaData(url) {
                        const chapterList = [{ title: "第1话", url: `${url}/1` }];
                        setTimeout(() => Rulia.endWithResult({ title: "Tin Harbor", chapterList }));
                    }
                    async function getChapterImageList() {
                        Rulia.endWithResult([{ url: `${server()}/a.png`, width: 1, height: 1 }]);
                    }
                    async function getImageUrl(url) { return `${url}?signed=1`; }
                    """
                )
            )
        );
        await Run("providers", "set", "tin", $"serverUrl={Site.Url("")}");

        Assert.Equal(["Tin Harbor string ebb n"], await Search("tin", "ebb", "--all", "--filter", "by=New"));
        await Get("id-7", 0, "--provider", "tin");

        AssertPages("Tin Harbor 001 - 第1话.cbz", "a");
    }

    [Fact]
    public async Task A_Novon_extension_is_asked_about_for_its_private_host_and_keeps_its_order_of_chapters()
    {
        Site.Story(2);
        var file = Plugin(
            "tin.novext",
            (
                "manifest.json",
                $$"""
                { "id": "org.tin", "name": "Tin", "apiVersion": "1", "lang": "en",
                  "baseUrl": "{{Site.Url("")}}", "domains": ["{{Site.Host}}"] }
                """
            ),
            (
                "source.js",
                $$"""
                const page = async (path) => {
                    try { return await http.get("{{Site.BaseUrl}}gone"); }
                    catch { return parseHtml(await http.get(new URL(path, "{{Site.BaseUrl}}"))); }
                };
                const title = async (url) => (await page(url)).querySelector("h1").text;
                globalThis.search = async () =>
                    ({ novels: [{ url: "/story", title: await title("/story") }], hasNextPage: false });
                globalThis.fetchNovelDetail = async (url) => ({ url, title: await title(url), genres: ["Sea"] });
                globalThis.fetchChapterList = async (url) => (await page(url)).querySelectorAll("a")
                    .map((a, at) => ({ url: a.attr("href"), name: a.text, number: 9 - at }));
                globalThis.fetchChapterContent = async (url) =>
                    ({ html: (await page(url)).querySelector("#text").innerHTML });
                """
            )
        );
        Assert.Contains("not granted", (await Run("providers", "add", file)).Error);
        await Run(1, "providers", "search", "org.tin", "tin");
        await Run("providers", "add", file, "--yes");

        Assert.Equal(["Tin Harbor"], await Search("org.tin", "tin"));
        await Get("/story");

        Assert.Equal(["The tide rose, part 1.", "The tide rose, part 2."], Chapters());
    }

    [Theory]
    [InlineData("package.json", """{ "name": "a" }""", "index.js", "/*! jQuery v3.7.1 */", "jQuery")]
    [InlineData("manifest.json", """{ "apiVersion": "2" }""", "source.js", "", "apiVersion 2 is not supported")]
    [InlineData("readme.md", "", "source.js", "", "it has no package.json")]
    public async Task What_cannot_be_run_is_refused_by_name(
        string manifest,
        string json,
        string script,
        string source,
        string expected
    )
    {
        Assert.Contains(
            expected,
            (await Run(2, "providers", "add", Plugin("a.zip", (manifest, json), (script, source)))).Error
        );

        Assert.False(Directory.Exists(Path.Combine(Bench.Home, "providers")));
    }

    private Task<Outcome> Add(string name, string json) => Run("providers", "add", Bench.Write($"../{name}", json));

    private string Plugin(string name, params (string Name, string Text)[] files) =>
        Comics.Zip(Bench.PathOf($"../{name}"), files.Select(file => Comics.Text(file.Name, file.Text)));
}
