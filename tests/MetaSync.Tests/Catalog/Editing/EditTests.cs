namespace MetaSync.Tests.Catalog.Editing;

public sealed class EditTests : ChangeTest
{
    [Theory]
    [InlineData("tag+=genre:horror", "tag:genre")]
    [InlineData("tag+=genre:horror", "tag:horror")]
    [InlineData("tag+=genre:horror", "tag:genre:horror")]
    [InlineData("rating=4", "rating:4..")]
    [InlineData("category=Novels", "category:novels")]
    [InlineData("language=French", "language:fr")]
    [InlineData("author=Writer A", "author:writer")]
    [InlineData("artist=Artist A", "artist:artist")]
    [InlineData("circle=Night Shift", "circle:night")]
    [InlineData("character+=The Pilot", "character:pilot")]
    [InlineData("world=Port", "world:port")]
    [InlineData("custom.shelf=Attic", "custom.shelf:attic")]
    public async Task What_is_set_can_be_searched(string assignment, string query)
    {
        var book = Bench.Comic("a.cbz");
        Bench.Comic("b.cbz");
        await Scan();

        await Run("edit", book, assignment);

        Assert.Equal(book, (string)Assert.Single(await List(query))["path"]);
    }

    [Fact]
    public async Task Fields_are_copied_removed_and_reverted()
    {
        var (model, book) = (
            Bench.Comic("a.cbz", comicInfo: "<Publisher>Lantern</Publisher><Genre>Noir, Sea</Genre>"),
            Bench.Comic("b.cbz", comicInfo: "<Publisher>Other</Publisher>")
        );
        await Scan();

        await Run("edit", book, "--copy-from", model, "--fields", "publisher,genre", "genre-=noir");
        Assert.Equal(
            ("Lantern", """["Sea"]"""),
            (await Shown(book, "publisher"), (await Show(book))["fields"]["genre"].ToJsonString())
        );

        await Run("edit", book, "--revert", "publisher");
        Assert.Equal("Other", await Shown(book, "publisher"));
    }

    [Theory]
    [InlineData("titel=x", "titel")]
    [InlineData("rating=9", "rating=9")]
    [InlineData("date=2021-02-30", "2021-02-30")]
    [InlineData("count=many", "count=many")]
    [InlineData("title+=x", "title+=x")]
    [InlineData("yeer:1986", "yeer")]
    public async Task One_bad_word_is_named_and_nothing_changes(string word, string named)
    {
        var book = Bench.Comic("a.cbz");
        await Scan();

        Assert.Contains(named, Assert.Single((await Run(2, "edit", book, "publisher=Lantern", word)).ErrorLines));

        await Run(2, "edit", "publisher=Lantern");
        Assert.Null(await Shown(book, "publisher"));
    }

    [Fact]
    public async Task Page_ranges_become_books_and_the_file_stays_as_it_is()
    {
        var book = Bench.Comic("Tin Harbor 001-002.cbz", pages: 6);
        await Scan();
        var before = Bench.Snapshot();
        await Run(2, "split", book, "1-7");

        var parts = (await Run("split", book, "1-2", "3-6", "--json")).Json();

        Assert.Equal(["1: 2", "2: 4"], parts.Select(part => $"{part["number"]}: {part["pages"]}"));
        await Scan();
        Assert.Equal(3, (await List()).Count);
        await Run("undo");
        Assert.Single(await List());
        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Duplicates_name_the_better_copy_and_merged_formats_are_none()
    {
        var (issue, first) = FirstIssue();
        var fuller = Bench.Comic("More/Tin Harbor 001 (1984).cbz", issue.Cover, pages: 5);
        var zip = Comics.Zip(Bench.PathOf("b.cbz"), Comics.Pages("x", "x"));
        var tar = Comics.Tar(Bench.PathOf("a.cbt"), Comics.Pages("x", "x"));
        await Sync();

        var sets = (await Run("duplicates", "--json")).Json();

        Assert.Equal(["pages", "issue"], sets.Select(set => (string)set["same"]));
        Assert.Equal(
            [zip, tar, fuller, first],
            sets.SelectMany(set => set["books"].AsArray(), (_, book) => (string)book["path"])
        );
        await Run("merge", zip, tar);
        Assert.Equal(2, (await Show(tar))["files"].AsArray().Count);
        Assert.Single((await Run("duplicates", "--json")).Json());
    }

    [Fact]
    public async Task A_damaged_copy_is_never_the_better()
    {
        var (damaged, sound) = (
            Comics.Zip(Bench.PathOf("a.cbz"), Comics.Pages("x", "x")),
            Comics.Zip(Bench.PathOf("b.cbz"), Comics.Pages("x", "x"))
        );
        Damage(damaged);
        await Scan();

        Assert.Equal(sound, (string)Assert.Single((await Run("duplicates", "--json")).Json())["books"][0]["path"]);
    }
}
