using System.Text;
using MetaSync.Core.Text;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Sites;

public sealed class DefinitionTests : SiteTest
{
    private const string Sample = """
        <meta property="og:title" content="From a tag"><h1> Tin
        Harbor </h1>
          <ul><li><label>Scénario :</label> <a>One, A</a> <a>Two</a><li><label>ISBN :</label><li>Year: 1984</ul>
        <dl><dt>Genre<dd>Noir, Sea<dt>Other<dd>x</dl>
          <table><tr><th>Out</th><td>03/1984</td></table><p><b>By:</b> Three<br>rest
        <script>window.data = {"name": "A } brace", "list": "<i>In JSON</i>"}; other()</script>
        <script type="application/ld+json">
          {"@graph": [{"@type": ["Book"], "author": [{"name": "Four"}, "Five"]}]}</script>
        """;

    [Theory]
    [InlineData(""" "h1" """, "Tin Harbor")]
    [InlineData(""" ["h2", "meta@content"] """, "From a tag")]
    [InlineData(""" { "meta": "og:title", "pattern": "a (.+)", "format": "<{value}>" } """, "<tag>")]
    [InlineData(""" { "label": "scenario", "then": "a", "replace": ["(.+), (.+)", "$2 $1"] } """, "A One, Two")]
    [InlineData(""" { "label": "Genre", "split": "," } """, "Noir, Sea")]
    [InlineData(""" [{ "label": "ISBN" }, { "label": "Year" }] """, "1984")]
    [InlineData(""" { "label": "By" } """, "Three")]
    [InlineData(""" { "label": "Out", "date": "MM/yyyy" } """, "1984-03")]
    [InlineData(""" { "css": "li a", "containing": "^T" } """, "Two")]
    [InlineData(""" { "variable": "window.data", "json": "$.name" } """, "A } brace")]
    [InlineData(""" { "variable": "data", "json": "$.list", "then": "i" } """, "In JSON")]
    [InlineData(""" { "ld": "Book", "json": "$.author" } """, "Four, Five")]
    [InlineData(""" { "from": "url", "pattern": "[a-z]+$" } """, "page")]
    public async Task A_rule_finds_its_values(string rule, string expected)
    {
        Site.Page("/page", Sample);
        Define($$""" "issue": { "fields": { "tag": {{rule}} } } """);

        var lines = (await Run("providers", "test", "tales", Site.Url("/page"), "--json")).Json();

        Assert.Equal(expected, (string)lines.Single(line => (string)line["part"] is "tag")["found"]);
    }

    [Theory]
    [InlineData(""" "next": "a.next" """)]
    [InlineData(""" "url": "/list?p={page}" """)]
    [InlineData(""" "parameter": "p" """)]
    [InlineData(""" "parameter": "from", "first": 0, "step": 20 """)]
    [InlineData(""" "parameter": "p", "cursor": "a.next@data-after" """)]
    [InlineData(""" "parameter": "p", "last": "#last" """)]
    [InlineData(""" "pages": "option" """)]
    public async Task Each_kind_of_paging_reads_every_page_once_and_ends_where_a_site_goes_round(string paging)
    {
        Site.Story(3)
            .Serve("/list", call =>
            {
                var page =
                    (
                        (
                            (call.Query.GetValueOrDefault("p").AsInteger() ?? 1)
                            - 1
                            + ((call.Query.GetValueOrDefault("from").AsInteger() ?? 0) / 20)
                        ) % 3
                    ) + 1;
                var options = string.Concat(Enumerable.Range(1, 3).Select(each => $"<option value=?p={each}>"));
                return FakeSite.Html(
                    $"<h1>Ebb</h1><ol><a href=/story/{page}>c</a></ol>"
                        + $"<a class=next data-after={page + 1} href=?p={page + 1}></a>"
                        + $"<b id=last>3</b><select>{options}</select>"
                );
            });
        Define(
            $$"""
            "kind": "story", "series": { "issues": { "items": "ol a", "paging": { {{paging}} } } },
            "issue": { "text": "#text" }
            """
        );

        await Get("/list");

        Assert.Equal(Enumerable.Range(1, 3).Select(part => $"The tide rose, part {part}."), Chapters());
        Assert.InRange(Site.Asked.Count(path => path is "/list"), 3, 4);
    }

    [Fact]
    public async Task A_list_with_no_end_stops_at_its_limit()
    {
        Site.Serve("/list", _ => FakeSite.Html($"<a href=/story/{Site.Log.Count}>c</a>"));
        Define(""" "kind": "story", "series": { "issues": { "items": "a", "paging": { "parameter": "p" } } } """);

        Assert.Contains("limit of 1000 pages", (await Get("/list", 1)).Error);
    }

    [Fact]
    public async Task A_comic_becomes_a_tagged_CBZ_an_issue_with_its_lazy_pictures_and_a_broken_issue_costs_no_other()
    {
        Site.Page("/series", "<h1>Tin Harbor</h1><a href=/3>Ch. 3</a><a href=/2>Ch. 2</a><a href=/1>Ch. 1: ../Ebb</a>")
            .Pictures("/a.png", "/b.png", "/c.png");
        Site.Page("/1", "<img src='data:,' data-src=/a.png><img srcset='/none.png 1x, /b.png 2x'>")
            .Page("/2", "<img src=/series>")
            .Page("/3", "<img src=/c.png>");
        Site.Intercept = call => call.Path.Contains(".png") && call.Header("Referer") is null ? new(403) : null;
        Define(
            """
            "kind": "comic", "language": "en", "series": { "issues": { "items": "a", "reverse": true } },
            "issue": { "images": "img" }
            """
        );

        Assert.Contains("is no picture", (await Get("/series", 3)).Error);

        AssertPages(Saved[0], "/a.png", "/b.png");
        await Scan();
        Assert.Equal(
            ["Tin Harbor 1 Ch. 1: ../Ebb", "Tin Harbor 3 Ch. 3"],
            (await List()).Select(book => $"{book["series"]} {book["number"]} {book["title"]}")
        );
        Assert.Contains("is there already", (await Get("/series", 3)).Error);
    }

    [Fact]
    public async Task A_story_keeps_its_emphasis_and_pictures_and_nothing_that_could_run()
    {
        Site.Story(1)
            .Pictures("/a.png")
            .Page(
                "/story/1",
                "<div id=text><p onclick=x()>A <i>high</i>&nbsp;tide\u0001<script>x()</script>"
                    + "<a href=javascript:x()>.</a>"
                    + "<img data-src=/a.png><p class=ad>Buy</div>"
            );
        Define(
            """
            "kind": "story", "series": { "fields": { "author": { "value": "A <Writer>" } }, "issues": "ol a" },
            "issue": { "text": "#text", "remove": ".ad" }
            """
        );

        await Get("/story");

        var chapter = Encoding.UTF8.GetString(Entries().Single(entry => entry.Name.Contains("chapter-")).Content);
        Assert.Matches("""<p>A <i>high</i>\u00A0tide.?\.<img src="picture-0001.png" alt="" /></p></div>""", chapter);
        await Scan();
        Assert.Single(await List("title:=tin harbor", "writer:writer"));
    }

    [Fact]
    public async Task A_wrong_part_is_named_by_file_line_and_field_and_the_rest_goes_on()
    {
        Site.Story(1).Page("/story", $"<h1>Ebb</h1><p>{new string('a', 40)}!</p><ol><a href=/story/1>1</a></ol>");
        var broken = Bench.Provide("broken.json", "{\n\"url\": \"https://example.org/\"\n\"kind\"");
        var file = Define(
            """
            "kind": "story", "issue": { "text": "#text" }, "series": { "issues": "ol a", "fields": {
              "title": "h1",
              "writer": "p[",
              "colour": "p", "date": "h1",
              "tag": { "css": "p", "pattern": "^(a+)+\\1$" } }, "cvoer": "img" }
            """
        );

        var (listed, got) = (await Run("providers", "list"), await Get("/story"));

        Assert.Contains($"{broken}, line 3: it is not valid JSON", listed.Error);
        Assert.Contains($"{file}, line 3, series.fields.writer: \"p[\" is no CSS selector.", listed.ErrorLines);
        Assert.Matches(
            "(?s)line 4, series.fields.colour.*line 5, series.cvoer.*\"Ebb\" is no date.*tag is left out: The pattern",
            got.Error
        );
        Assert.Equal(["Ebb.epub"], Saved);
    }

    [Fact]
    public async Task A_site_extends_an_engine_whose_file_is_read_anew_when_it_changes()
    {
        Site.Page("/page", "<h1>Ebb</h1><h2>Flow</h2><i>A Writer</i>");
        Bench.Provide("press.json", """{ "engine": true, "issue": { "fields": { "title": "h1", "writer": "b" } } }""");
        Define(""" "extends": "press", "issue": { "fields": { "writer": "i" } } """);
        await using var sites = Registry.Of(Bench);
        Assert.Equal("Ebb A Writer", await ReadAsync());

        Bench.Provide("press.json", """{ "engine": true, "issue": { "fields": { "title": "h2" } } }""");
        Assert.Equal("Flow A Writer", await ReadAsync());

        Bench.Provide("press.json", """{ "engine": true, "extends": "tales" }""");
        Assert.Contains("in a circle", Assert.Single(sites.Problems).Message);

        async Task<string> ReadAsync() =>
            string.Join(
                ' ',
                (await sites.Open("tales").ReadAsync(Site.Url("/page"), TestHost.Token))
                    .Metadata.Values.OrderBy(field => field.Key)
                    .Select(field => field.Value[0])
            );
    }

    [Fact]
    public async Task A_definition_as_people_save_it_reads_like_a_clean_one()
    {
        var file = Bench.PathOf("../My Site.JSON");
        var typed = Site.Story(1)
            .StoryProvider(""" "Referer": "True", "interval": "0.5", """)
            .Replace("\"kind\": \"story", "\"KIND\": \"Story")
            .Replace(" } }", ", }, }");
        File.WriteAllText(file, $"// mine\r\n{typed}", Encoding.Unicode);

        Assert.Empty((await Run("providers", "add", file)).Error);
        await Get("/story");

        Assert.Single(Chapters());
        await Run("providers", "remove", "tales", "--yes");
        await Get("/story", 2);
    }

    [Fact]
    public async Task A_search_posts_its_words_takes_filters_and_reads_JSON()
    {
        Site.Serve("/find", call =>
            new(
                200,
                $$"""{"hits": [{"to": "/a", "name": "{{call.Json["q"].ToString().Length}} {{call.Query["g"]}}"}]}"""
            )
        );
        Define(
            """
            "search": { "url": "/find", "body": "{\"q\": \"{query}\"}",
              "results": { "items": "$.hits", "link": "$.to", "title": "$.name" },
              "filters": { "genre": { "query": "g={value}", "options": { "Sea": "7&8" } } } }
            """
        );

        Assert.Equal(["6 7&8"], await Search("tales", "a \"b\" ", "--filter", "Genre=sea"));
        Assert.Contains("one of Sea", (await Run(2, "providers", "search", "tales", "--filter", "genre=x")).Error);
    }

    [Fact]
    public async Task Sidecars_beside_and_inside_archives_are_read_once_a_provider_describes_them()
    {
        var (beside, inside) = (
            Bench.Comic("a.cbz"),
            Comics.Zip(
                Bench.PathOf("b.cbz"),
                [.. Comics.Pages(null, "b"), Comics.Text("info.json", """{"name": "Flow", "on": "soon"}""")]
            )
        );
        Bench.Write("a.cbz.json", """{"name": "Ebb", "tags": {"artists": ["One", "Two", "Cut \ud83d"]}}""");
        await Scan();
        Bench.Provide(
            "mine.json",
            """
            { "sidecar": { "file": "info.json",
              "fields": { "title": "$.name", "date": "$.on", "artist": "$.tags.artists" } } }
            """
        );

        Assert.Contains("\"soon\" is no date", (await Scan()).Error);

        Assert.Equal(("Ebb", "Flow"), (await Shown(beside, "title"), await Shown(inside, "title")));
        Assert.Single(await List("artist:two"));
    }

    [Theory]
    [InlineData("q={query}&page={page}", "q=tin&page=2")]
    [InlineData("""{\"q\": \"{query}{id}\", \"page\": {page}}""", """{"q": "tin{id}", "page": 2}""")]
    public async Task A_search_by_POST_sends_its_words_for_each_page(string body, string second)
    {
        Site.Serve("/find", call => FakeSite.Html(call.Body == second ? "<a href=/b>Flow</a>" : "<a href=/a>Ebb</a>"));
        Define(
            $$"""
            "search": { "url": "/find", "body": "{{body}}",
              "results": { "items": "a", "paging": { "parameter": "page" } } }
            """
        );

        Assert.Equal(["Ebb", "Flow"], await Search("tales", "tin", "--all"));
    }

    [Fact]
    public async Task A_group_of_any_name_fills_a_template_and_a_wrong_format_of_dates_is_named()
    {
        Site.Story(1).Page("/s/story", "<h1>Tin</h1>");
        Define(
            """
            "kind": "story", "issue": { "text": "#text" }, "series": { "match": "/s/(?<work_Id2>.+)",
              "issues": { "url": "/{work_Id2}", "items": "ol a" }, "fields": { "date": { "css": "h1", "date": "%" } } }
            """
        );

        await Get("/s/story");

        Assert.Single(Chapters());
        Assert.Contains(
            "line 2, series.fields.date.date: it must be a date's format",
            (await Run("providers", "list")).Error
        );
    }
}
