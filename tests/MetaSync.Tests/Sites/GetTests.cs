namespace MetaSync.Tests.Sites;

public sealed class GetTests : SiteTest
{
    private const string Comic = """
        "kind": "comic", "series": { "match": "/series", "issues": "li a" }, "issue": { "images": "img" }
        """;

    [Theory]
    [InlineData("story", "epub")]
    [InlineData("comic", "cbz")]
    public async Task Another_book_of_the_same_name_is_saved_too_and_neither_twice(string kind, string extension)
    {
        Site.Page("/a", "<h1>Home</h1><p>One<img src=/a.png>")
            .Page("/b", "<h1>Home</h1><p>Two<img src=/a.png>")
            .Pictures("/a.png");
        Define($$""" "kind": "{{kind}}", "issue": { "text": "p", "images": "img" } """);

        foreach (var path in "/a /b /b /a".Split(' '))
        {
            await Get(path);
        }

        Assert.Equal([$"Home (2).{extension}", $"Home.{extension}"], Saved);
    }

    [Theory]
    [InlineData("Prologue|Chapter 1|Special", "Tin - Prologue|Tin - Special|Tin 001 - Chapter 1")]
    [InlineData("Ebb|Catch 22|Flow", "Tin 001 - Ebb|Tin 002 - Catch 22|Tin 003 - Flow")]
    public async Task An_issue_gets_its_place_for_a_number_only_where_the_site_gives_none(string titles, string names)
    {
        Series(titles.Split('|'));

        await Get("/series");

        Assert.Equal(names.Split('|').Select(name => $"{name}.cbz"), Saved);
    }

    [Fact]
    public async Task A_series_goes_on_past_locked_issues_and_past_one_whose_picture_is_down()
    {
        Series("1", "2", "3", "4", "5");
        Site.Page("/1", "Locked").Page("/2", "Locked").Page("/3", "Locked").Page("/4", "<img src=/down.png>");
        Site.Serve("/down.png", _ => new(500));

        await Get("/series", 75);
        Assert.Equal(["Tin 005 - 5.cbz"], Saved);

        Site.Pictures("/down.png");
        await Get("/series", 3);
        Assert.Equal(2, Saved.Count);
    }

    [Theory]
    [InlineData("data-src=/pictures/a.png")]
    [InlineData("srcset='/pictures/large.png 2x'")]
    public async Task A_page_that_is_saved_after_a_pause_takes_the_place_of_what_was_kept(string wanted)
    {
        Define(""" "kind": "comic", "issue": { "images": ["img@srcset", "img"] } """);
        Site.Page("/strip", "<h1>Ebb</h1><img src=/down.png>").Serve("/down.png", _ => new(500));
        await Get("/strip", 75);
        File.WriteAllBytes(Bench.Write("../Ebb_files/a.png", ""), Comics.Picture("a"));

        await Get(
            "/strip",
            0,
            "--from",
            Bench.Write("../Ebb.html", $"<h1>Ebb</h1><img src=./Ebb_files/a.png {wanted}>")
        );

        AssertPages("Ebb.cbz", "a");
    }

    [Fact]
    public async Task The_saved_placeholder_of_a_lazy_picture_is_not_taken_for_it()
    {
        Define(Comic);
        Site.Pictures("/a.png");
        File.WriteAllBytes(Bench.Write("../Ebb_files/wait.png", ""), Comics.Picture("wait"));

        await Get(
            "/strip",
            0,
            "--from",
            Bench.Write("../Ebb.html", "<h1>Ebb</h1><img src=./Ebb_files/wait.png data-src=/a.png>")
        );

        AssertPages("Ebb.cbz", "/a.png");
    }

    [Fact]
    public async Task A_blank_chapter_is_a_missing_one_and_a_picture_inside_the_page_is_kept()
    {
        Bench.Provide("tales.json", Site.Story(1).StoryProvider());
        Site.Page("/story/1", "<div id=text><p> </p><script>load()</script></div>");
        Assert.Contains("no text", (await Get("/story", 1)).Error);

        Site.Page(
            "/story/1",
            $"<p id=text><img src='data:image/png;base64,{Convert.ToBase64String(Comics.Picture("a"))}'>"
        );
        await Get("/story");

        Assert.Equal(Comics.Picture("a"), Entries().Single(entry => entry.Name.Contains("picture-")).Content);
    }

    private void Series(params string[] titles)
    {
        Define(Comic);
        var links = titles.Select((title, index) => $"<li><a href=/{index + 1}>{title}</a>");
        Site.Page("/series", $"<h1>Tin</h1>{string.Concat(links)}").Pictures("/a.png");
        Enumerable.Range(1, titles.Length).ToList().ForEach(number => Site.Page($"/{number}", "<img src=/a.png>"));
    }
}
