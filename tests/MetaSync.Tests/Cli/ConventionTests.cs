using MetaSync.Tests.Catalog;

namespace MetaSync.Tests.Cli;

/// <summary>What holds for every command alike.</summary>
public sealed class ConventionTests : ReadingTest
{
    [Theory]
    [InlineData("roots")]
    [InlineData("providers")]
    [InlineData("catalogs")]
    [InlineData("lists")]
    public async Task A_group_alone_lists(string group)
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();

        Assert.Equal(await Run(group, "list"), await Run(group));
    }

    [Theory]
    [InlineData("split", "1", "1-2")]
    [InlineData("bookmark", "1", "--page", "2")]
    [InlineData("roots", "remove", "~.")]
    [InlineData("publish", "~../made")]
    [InlineData("make", "~../essays", "--out", "~../made")]
    [InlineData("providers", "remove", "tales")]
    public async Task A_dry_run_keeps_nothing(params string[] words)
    {
        Bench.Comic("Moth 001.cbz");
        Bench.Write("../essays/one.md", "# Ebb\n\nThe tide went out.");
        var provider = Bench.Provide("tales.json", Bench.NewSite().Story(1).StoryProvider());
        await Scan();
        var before = (await Run("export")).Out;

        var outcome = await Run([
            .. words.Select(word => word is ['~', .. var path] ? Bench.PathOf(path) : word),
            "--dry-run",
        ]);

        Assert.Contains("would", outcome.Out + outcome.Error);
        Assert.Equal(
            (before, false, true),
            ((await Run("export")).Out, Path.Exists(Bench.PathOf("../made")), File.Exists(provider))
        );
    }

    [Fact]
    public async Task A_batch_is_a_text_a_time_is_in_utc_and_a_link_has_no_path()
    {
        var lines = await Rows("link", "metron:1", "gcd:2");

        Assert.Equal((null, null, "1"), (lines[0]["path"], lines[0]["series"], (string)lines[1]["batch"]));
        Assert.Contains("gcd:2", (string)lines[0]["label"]);
        Assert.Equal(["1 2026-06-01T12:00:00Z"], Each(await Rows("history"), "batch", "at"));
    }

    [Fact]
    public async Task A_command_that_forgets_something_prints_it()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        await Run("lists", "add", "Tides", "1");

        Assert.Equal(["Tides"], Each(await Rows("lists", "forget", "tides"), "name"));
        Assert.Equal(["metron false"], Each(await Rows("logout", "metron"), "source", "stored"));
        Assert.Equal([$"{Bench.Library} 1"], Each(await Rows("roots", "remove", Bench.Library), "path", "books"));
    }
}
