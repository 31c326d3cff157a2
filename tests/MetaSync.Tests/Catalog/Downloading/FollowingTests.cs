using MetaSync.Testing.Books;
using MetaSync.Tests.Sites;

namespace MetaSync.Tests.Catalog.Downloading;

public sealed class FollowingTests : SiteTest
{
    public FollowingTests() => Bench.Provide("tales.json", Site.Story(3).StoryProvider());

    public static bool HasCheckers => Checkers.ArePresent;

    [Fact]
    public async Task After_a_pause_no_page_is_fetched_twice_not_even_of_a_list_or_a_split_chapter()
    {
        Define(
            """
            "kind": "story", "series": { "issues": "ol a" }, "issue": { "text": "#text", "paging": { "next":
            "a.more" } }
            """
        );
        Site.Page("/story/2", "<p id=text>Half.</p><a class=more href=/story/2b>More</a>")
            .Serve("/story/2b", _ => new(503));
        await Get("/story", 75);
        Assert.Empty(Saved);
        Assert.Equal("paused", (string)Assert.Single((await Run("downloads", "--json")).Json())["state"]);

        Site.Page("/story/2b", "<p id=text>Whole.</p>").Log.Clear();
        await Run("downloads", "--resume");

        Assert.Equal(["/story/2b", "/story/3"], Site.Asked);
        Assert.Equal("Half. Whole.", Chapters()[1]);
    }

    [Fact(Skip = Checkers.Absent, SkipUnless = nameof(HasCheckers))]
    public async Task Sync_adds_only_new_chapters_to_the_same_book_wherever_it_has_gone()
    {
        await Run("follow", Site.Url("/story"), "--out", Bench.Library);
        var id = (string)Assert.Single(await List())["id"];
        await Run("edit", id, "publisher=Lantern");
        await Run("write", "--yes");
        File.Move(Bench.PathOf("Tin Harbor.epub"), Bench.PathOf("Renamed.epub"));
        await Scan();
        Site.Story(5).Page("/story/5", "<p id=text>Five<img src=/5.png>").Pictures("/5.png").Log.Clear();

        await Run("sync");
        await Run("sync");

        Assert.Equal(["/story", "/story/4", "/story/5", "/5.png", "/story"], Site.Asked);
        Assert.Equal(5, Chapters().Count);
        Assert.Equal((id, "Lantern"), ((string)Assert.Single(await List())["id"], await Shown(id, "publisher")));
        Assert.All(["nav.xhtml", "toc.ncx"], contents => Assert.Contains("Chapter 5", Text(contents)));
        Assert.Equal("", await Checkers.ComplaintsAsync(Bench.PathOf("Renamed.epub")));
    }

    [Fact]
    public async Task New_chapters_can_be_undone_and_are_never_added_twice()
    {
        await Get("/story");
        var before = Bench.Snapshot();
        Site.Story(4);
        await Get("/story");
        await Run("downloads", "1", "--forget");
        await Get("/story");
        Assert.Equal(4, Chapters().Count);

        await Run("undo", "--yes");

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Chapters_that_were_passed_over_or_deleted_are_no_news()
    {
        await Get("/story", 0, "--last", "1", "--per", "chapter", "--follow");
        File.Delete(Bench.PathOf(Assert.Single(Saved)));
        Site.Story(4);

        await Run("sync");
        Assert.Equal(["Tin Harbor 004 - Chapter 4.epub"], Saved);

        await Run("follow", Site.Url("/story"), "--stop");
        Site.Story(5);
        await Run("sync");
        Assert.Single(Saved);
    }

    [Fact]
    public async Task A_chapter_that_is_missing_leaves_the_book_as_it_was_until_it_can_be_had()
    {
        await Get("/story", 0, "--follow");
        Site.Story(5).Serve("/story/4", _ => new(404));

        Assert.Contains("no such page", (await Run(3, "sync")).Error);
        Assert.Equal(3, Chapters().Count);

        Site.Story(5);
        await Run("sync");
        Assert.Equal(Enumerable.Range(1, 5).Select(number => $"The tide rose, part {number}."), Chapters());
    }

    [Fact]
    public async Task A_picture_that_is_cut_short_is_a_missing_page()
    {
        Define(""" "kind": "comic", "issue": { "images": "img" } """);
        Site.Page("/strip", "<h1>Ebb</h1><img src=/a.jpg>").File("/a.jpg", Pictures.Of("a")[..^200], "image/jpeg");

        Assert.Contains("a.jpg is cut short", (await Get("/strip", 1)).Error);
        Assert.Empty(Saved);
    }

    [Fact]
    public async Task A_chapter_that_was_undone_comes_again_and_leaves_no_hole()
    {
        await Get("/story", 0, "--follow");
        Site.Story(4);
        await Run("sync");
        await Run("undo", "--yes");
        Site.Story(5);

        await Run("sync");

        Assert.Equal(Enumerable.Range(1, 5).Select(number => $"The tide rose, part {number}."), Chapters());
    }

    [Theory]
    [InlineData("text", "Tin Harbor 4.txt")]
    [InlineData("epub", "Tin Harbor.epub")]
    public async Task A_file_that_other_options_saved_is_not_taken_to_hold_more_than_it_does(
        string format,
        string holder
    )
    {
        await Get("/story", 0, "--to", format);
        Site.Story(4);

        var saved = (await Get("/story", 0, "--to", format, "--chapters", "1-9", "--json")).Json()[0];

        Assert.Equal((Bench.PathOf(holder), 1), ((string)saved["path"], (int)saved["chapters"]));
    }

    [Fact]
    public async Task A_chapter_that_belongs_earlier_makes_a_new_book_in_the_sites_order()
    {
        Site.Page("/story", "<h1>Tin Harbor</h1><ol><a href=/story/1>1</a><a href=/story/3>3</a></ol>");
        await Get("/story");
        Site.Story(3);

        await Get("/story");

        Assert.Equal("The tide rose, part 2.", Chapters("Tin Harbor (2).epub")[1]);
    }
}
