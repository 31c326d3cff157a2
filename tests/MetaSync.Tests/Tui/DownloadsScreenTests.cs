using MetaSync.Testing.Terminals;

namespace MetaSync.Tests.Tui;

public sealed class DownloadsScreenTests : UiTest
{
    [Fact]
    public async Task A_story_is_previewed_corrected_saved_followed_and_continued()
    {
        await SyncedRun();
        var site = Bench.NewSite();
        Bench.Provide("tales.json", site.Story(3).StoryProvider());
        using var ui = Open();

        ui.Press("8")
            .Shows("Nothing has been downloaded")
            .Press("p")
            .Answer(site.Url("/story"))
            .Shows("Save 3 chapters", "Format: epub");
        ui.Answer("Chapters:")
            .Answer("2-")
            .Answer("Title")
            .Answer("Ebb")
            .Shows("Save 2 chapters")
            .Press("Enter")
            .Shows("Ebb: 2 chapters saved.", "done");
        site.Story(4);
        ui.Press("f Enter").Shows("Ebb: 3 chapters saved.", "✓");

        Assert.True(File.Exists(Bench.PathOf("Ebb 2-3.epub")));
    }

    [Fact]
    public async Task A_book_is_converted_to_the_format_that_is_chosen()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        using var ui = Open();

        ui.Press(":").Answer("Convert").Answer("pdf").Shows("Moth 001.pdf").Press("y");

        Assert.True(File.Exists(Bench.PathOf("Moth 001.pdf")));
    }

    [Fact]
    public async Task An_offline_sync_leaves_a_followed_work_as_it_is()
    {
        await SyncedRun();
        var site = Bench.NewSite();
        Bench.Provide("tales.json", site.Story(3).StoryProvider());
        await Run("follow", site.Url("/story"), "--out", Bench.Library);
        using var ui = new HeadlessUi(Bench, 80, 24, "tui", "--offline");

        ui.Press(":").Answer("Sync").Shows("3 matched");

        Assert.Equal(["done"], Each(await Rows("downloads"), "state"));
    }
}
