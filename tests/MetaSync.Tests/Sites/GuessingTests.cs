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
}
