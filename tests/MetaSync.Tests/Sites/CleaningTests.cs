using MetaSync.Testing.Books;

namespace MetaSync.Tests.Sites;

public sealed class CleaningTests : SiteTest
{
    private const string Before = "The tide came in over the flats, as it always had.";

    public static bool HasCheckers => Checkers.ArePresent;

    [Theory]
    [InlineData("<div class='ad-slot'>Buy boots</div><ins class=adsbygoogle>Buy</ins><p>Advertisement")]
    [InlineData("<p style='DISPLAY: none !important'>Seen by none</p><span style='font-size:0px'>Nor this</span>")]
    [InlineData("<p class=x9>Hidden by the page's sheet</p>")]
    [InlineData("<p>Read the latest chapters at ｔａｌｅｓ.ｃｏｍ!<p>This story has been stolen; please report it.")]
    [InlineData("<p><a href=/1>Previous Chapter</a> | <a href=/>Index</a> | <a href=/3>Next</a>")]
    [InlineData($"<p>{Before}")]
    [InlineData("<p>[mark <b>77</b>]")]
    public async Task What_is_not_the_story_goes(string clutter) =>
        Assert.Equal($"{Before} Ebb.", await Cleaned($"<h2>Chapter 1</h2><p>{Before}</p>{clutter}<p>Ebb[mark 1]."));

    [Theory]
    [InlineData("<p>No.<p>No.", "No. No.")]
    [InlineData("<p class='shadow reader add'>* * *", "* * *")]
    [InlineData("<p>“Read it at tales.com,” she said.", "“Read it at tales.com,” she said.")]
    [InlineData("<p class=print>On paper too.", "On paper too.")]
    [InlineData("<p><a href=#n>1</a><div id=n hidden>A note.</div>", "1 A note.")]
    [InlineData("<p>Next", "Next")]
    [InlineData("<p>This morning she read it on tales.com.", "This morning she read it on tales.com.")]
    [InlineData("<p>New York was free, wrote tom@mail.com.", "New York was free, wrote tom@mail.com.")]
    [InlineData("<p>The tale was taken, with his permission.", "The tale was taken, with his permission.")]
    [InlineData($"<p>Ebb<br>{Before}<br>{Before}", $"Ebb{Before}{Before}")]
    public async Task What_only_looks_like_it_stays(string html, string text) =>
        Assert.Equal($"{Before} {text}", await Cleaned($"<p>{Before}</p>{html}"));

    [Fact]
    public async Task Emphasis_breaks_and_notes_stay_and_nothing_can_run()
    {
        await Cleaned(
            "<p><span class=it>Low</span> tide<a href='/story/1#n'>1</a><hr><b><p align=center>Deep</p></b><p "
                + "id=n onclick=a()><a href=javascript:a()>Note</a>"
        );

        Assert.Contains(
            """<p><em>Low</em> tide<a href="#n1">1</a></p><hr /><p class="center"><b>Deep</b></p><p id="n1">Note</p>""",
            Text("chapter-0001.xhtml")
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_line_in_every_chapter_goes_and_the_user_is_told(bool keeps)
    {
        const string Plea = "Support us, and vote for this work!";
        Bench.Provide("tales.json", Site.Story(3).StoryProvider());
        Enumerable
            .Range(1, 3)
            .ToList()
            .ForEach(number => Site.Page($"/story/{number}", $"<div id=text>{number} {Before}<br>* * *<br>{Plea}"));

        var said = (await Get("/story", 0, keeps ? ["--keep-lines"] : [])).Error;

        Assert.Equal(
            (keeps, !keeps, true),
            (Chapters()[2].Contains(Plea), said.Contains(Plea), Chapters()[2].Contains("* * *"))
        );
    }

    [Fact(Skip = Checkers.Absent, SkipUnless = nameof(HasCheckers))]
    public async Task Any_soup_of_tags_makes_a_sound_epub_and_loses_no_word()
    {
        string[] tags =
        [
            .. "p div b i ul ol li dl dt dd table tr td th caption h1 h3 pre".Split(' '),
            .. "ruby rt blockquote figure figcaption font br hr sup details".Split(' '),
            "a href=#a",
            "a href=#none",
            "a name=a",
            "p id=a",
            "td id=a colspan=x",
            "a href='http://a_b.example/[x]|%zz#a#b'",
            "a href='http://a.example/ [é]?{a}'",
            "span style=font-style:italic",
            "div style=font-weight:700",
            "ul style=font-style:italic",
            "tr style=font-weight:bold",
            "img src=/a.webp",
        ];
        var random = new Random(8);
        var links = Enumerable.Range(1, 150).Select(number => $"<a href=/story/{number}>&lt;{number}</a>");
        Bench.Provide(
            "tales.json",
            Site.Story(150).Page("/story", $"<h1>A &amp; \u0001B 𝒳</h1><ol>{string.Concat(links)}").StoryProvider()
        );
        Site.File("/a.webp", Pictures.Of("a", ".webp"), "image/webp");
        foreach (var number in Enumerable.Range(1, 150))
        {
            var soup = random
                .GetItems(tags, 30)
                .Select(
                    (tag, index) => random.Next(4) == 0 ? $"</{tag.Split(' ')[0]}>w{index}; " : $"<{tag}>w{index}; "
                );
            Site.Page($"/story/{number}", $"<main id=text>{string.Concat(soup)}");
        }

        await Get("/story");

        Assert.Equal("", await Checkers.ComplaintsAsync(Bench.PathOf(Saved[0])));
        Assert.All(Chapters(), text => Assert.Equal(30, text.Count(letter => letter == ';')));
    }

    private async Task<string> Cleaned(string html)
    {
        Define(
            """
            "kind": "story", "series": { "issues": "ol a" },
            "issue": { "text": "#text", "watermarks": "\\[mark \\d+]" }
            """
        );
        Site.Story(1)
            .Page(
                "/story/1",
                "<style>.x9 { display: none } @media print { .print { display: none } } "
                    + $"#text .it {{ font-style: italic }}</style><div id=text>{html}"
            );
        await Get("/story");
        return Assert.Single(Chapters());
    }
}
