using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Sites;

public sealed class GuessingTests : SiteTest
{
    [Theory]
    [InlineData("<a href={0}>Next Chapter »</a>")]
    [InlineData("<a rel=next href={0}>Onward</a>")]
    [InlineData("<a class='btn next-chap' href={0}><i></i></a>")]
    [InlineData("<a href={0}>下一章</a>")]
    public async Task With_no_provider_the_text_and_the_next_link_are_found(string link)
    {
        Chain(3, link);

        await Get("/tin/1");

        Assert.Equal(["Tin Harbor.epub"], Saved);
        Assert.Equal(Enumerable.Range(1, 3).Select(number => Prose($"{number}")), Words());
        Assert.Equal(["/tin/1", "/tin/2", "/tin/3"], Site.Asked);
        Assert.All(["Ann Weller", ">en<"], part => Assert.Contains(part, Text("package.opf")));
        Assert.Contains("Chapter 3: Ebb", Text("nav.xhtml"));
    }

    [Theory]
    [InlineData("/tin/1/2")]
    [InlineData("/tin/1_2.html")]
    [InlineData("/tin/1/page/2")]
    public async Task A_chapter_over_several_pages_is_joined(string second)
    {
        Chain(2);
        Site.Page("/tin/1", Page(1, "1", $"<a href={second}>Next</a>"))
            .Page(second, Page(1, "1b", "<a href=/tin/2>Next</a>"));

        await Get("/tin/1");

        Assert.Equal([Prose("1") + Prose("1b"), Prose("2")], Words());
    }

    [Fact]
    public async Task A_page_of_contents_is_followed_in_the_order_of_its_numbers()
    {
        Chain(3);
        Site.Page(
            "/tin",
            "<title>Tin Harbor | Tales</title><h1>Tin Harbor</h1><p>Of tides.<ul><li><a href=/tin/3>Chapter "
                + "3</a><li><a href=/tin/2>Chapter 2</a><li><a href=/tin/1>Chapter 1</a></ul><a href=/about>About</a>"
        );

        await Get("/tin", 0, "--chapters", "2-");

        Assert.Equal([Prose("2"), Prose("3")], Words());
    }

    [Fact]
    public async Task A_chain_is_walked_only_as_far_as_is_wanted_and_followed_from_its_end()
    {
        Chain(3);
        await Get("/tin/1", 0, "--first", "2", "--list");
        Assert.DoesNotContain("/tin/3", Site.Asked);
        await Get("/tin/1", 0, "--follow");
        Chain(4);
        Site.Log.Clear();

        await Run("sync");

        Assert.Equal(4, Chapters().Count);
        Assert.DoesNotContain("/tin/2", Site.Asked);
    }

    [Fact]
    public async Task A_link_to_a_missing_chapter_makes_no_book()
    {
        Chain(3);
        Site.Serve("/tin/3", _ => new(404));

        Assert.Contains("--first 2", (await Get("/tin/1", 1)).Error);
        Assert.Empty(Saved);
        await Get("/tin/1", 0, "--first", "2");
        Assert.Equal(2, Chapters().Count);
    }

    private static string Paragraph(string mark, int number) =>
        $"On day {mark}.{number} the tide came in over the flats, slowly at first, "
        + "and the keeper wrote down its height, as she always had.";

    private static string Prose(string mark) =>
        string.Concat(Enumerable.Range(1, 4).Select(number => Paragraph(mark, number))).Replace(" ", "");

    private static string Page(int number, string mark, string next) =>
        $"""
            <html lang=en><title>Chapter {number}: Ebb - Tin Harbor - Tales</title>
            <meta name=author content="Ann Weller">
            <header><a href=/>Tales</a></header><div class=sidebar><a href=/top>Top stories</a></div>
            <div class=content><h1>Chapter {number}: Ebb</h1>{string.Concat(
                Enumerable.Range(1, 4).Select(each => $"<p>{Paragraph(mark, each)}</p>")
            )}
            <div class=ads>Buy boots, the best boots, for all weathers.</div></div>
            <div class=pager>{next}</div><footer>All rights reserved.</footer>
            """;

    private List<string> Words() => Chapters().ConvertAll(text => text.Replace(" ", ""));

    private void Chain(int count, string link = "<a href={0}>Next</a>") =>
        Enumerable
            .Range(1, count)
            .ToList()
            .ForEach(number =>
                Site.Page(
                    $"/tin/{number}",
                    Page(number, $"{number}", link.Replace("{0}", number < count ? $"/tin/{number + 1}" : "/tin/"))
                )
            );

    [Theory]
    [InlineData("<ul>{3}{2}</ul><ul>{1}{2}{3}</ul>")]
    [InlineData("<ul>{1}</ul><ul>{2}{3}</ul><ul><li><a href=/about>About</a></ul>")]
    [InlineData("<nav><ol>{1}{2}{3}</ol></nav>")]
    [InlineData("<ul>{1}{2}</ul><a rel=next href=/more>Next</a>")]
    [InlineData("<ol><li><a href=/tin/1>Ebb</a><li><a href=/tin/2>Flow</a><li><a href=/tin/3>Calm</a></ol>")]
    public async Task Contents_are_taken_whole_and_in_order_however_they_are_laid_out(string lists)
    {
        Chain(3);
        Site.Page("/tin", $"<title>Tin Harbor</title><p>Of tides.</p>{Filled(lists)}")
            .Page("/more", Filled("<ul>{3}</ul>"));

        await Get("/tin");

        Assert.Equal([Prose("1"), Prose("2"), Prose("3")], Words());

        static string Filled(string html) =>
            System.Text.RegularExpressions.Regex.Replace(html, @"\{(\d)}", "<li><a href=/tin/$1>Chapter $1</a>");
    }

    [Fact]
    public async Task A_page_in_the_query_is_joined_and_a_chapter_that_only_looks_like_a_page_is_not()
    {
        Site.Serve("/c1.html", call =>
            FakeSite.Html(
                call.Query.Count == 0
                    ? Page(1, "1", "<a href=?page=2>Next</a>")
                    : Page(1, "1b", "<a href=/c1-2.html>Next</a>")
            )
        );
        Site.Page("/c1-2.html", Page(2, "2", "<a href=/c3.html>Chapter 3 »</a>"))
            .Page("/c3.html", Page(3, "3", "<a href=/c3-2.html>Next post</a>"))
            .Page("/c3-2.html", Page(4, "4", ""));

        await Get("/c1.html");

        Assert.Equal([Prose("1") + Prose("1b"), Prose("2"), Prose("3"), Prose("4")], Words());
    }

    [Fact]
    public async Task Notes_and_alignment_outlast_the_guessing()
    {
        Site.Page(
            "/one",
            Page(1, "1", "")
                .Replace(
                    "<div class=ads>",
                    "<p style=text-align:center>The end</p><aside class=footnote>A word on tides.</aside><div "
                        + "class=ads>"
                )
        );

        Assert.Contains("only this page", (await Get("/one")).Error);

        Assert.All(["class=\"center\">The end", "A word on tides."], part =>
            Assert.Contains(part, Text("chapter-0001.xhtml"))
        );
    }
}
