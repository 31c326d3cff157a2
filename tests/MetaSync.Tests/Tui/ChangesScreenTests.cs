using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Tests.Tui;

public sealed class ChangesScreenTests : UiTest
{
    [Fact]
    public async Task A_plan_is_a_coloured_diff_of_which_only_the_parts_that_are_on_are_applied()
    {
        var (issue, first) = FirstIssue("<Title>Low Tide</Title>");
        var second = Own([issue.Series[2]])[0];
        await Sync();
        await Run("edit", first, "title=Ebb");
        var before = Bench.Snapshot();
        using var ui = OpenWide();

        ui.Press("3").Shows("No plan is pending").Press("w").Shows("3 of 3", "Low Tide", "Ebb");
        var (removed, added) = (ui.Find("− Title"), ui.Find("+ Title"));
        Assert.NotEqual(ui.Cells[removed.Y, removed.X].Attribute, ui.Cells[added.Y, added.X].Attribute);
        Assert.Equal(before, Bench.Snapshot());
        ui.Press("G Space k Space")
            .Shows("1 of 3", $"[ ] {Path.GetFileName(second)}")
            .Press("y")
            .Shows("1 file changed");

        Assert.Equal("Ebb", Tag(first, "Title"));
        Assert.Single(Bench.Snapshot().Except(before));
    }

    [Fact]
    public async Task A_batch_of_the_history_is_undone_after_its_plan_was_shown()
    {
        var (_, books) = await SyncedRun();
        var before = Bench.Snapshot();
        using var ui = Open();

        ui.Press("a o").Shows("3 of 3").Press("y");
        Assert.NotEqual(before, Bench.Snapshot());
        await Run("read", "tin");
        ui.Press("3 ]").Shows("organize", "read").Press("j Enter").Shows("undo 1 (organize)").Press("y");

        Assert.Equal(before, Bench.Snapshot());
        Assert.True(await IsRead(books[0]));
    }

    [Fact]
    public async Task A_plan_that_is_discarded_changes_nothing()
    {
        await SyncedRun();
        var before = Bench.Snapshot();
        using var ui = Open();

        ui.Press("w").Shows("2 of 2").Press("Esc y u").Shows("There is nothing to undo");

        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task A_plan_that_would_cost_Komga_its_progress_says_so()
    {
        await SyncedRun();
        await Apply("write");
        using var ui = OpenWide();

        ui.Press("a o").Shows("Komga loses the reading progress");
    }

    [Fact]
    public async Task An_undo_first_settles_what_a_killed_command_left_open()
    {
        var book = Bench.Comic("a.cbz");
        var before = Bench.Snapshot();
        await ScanAndEdit("title=Low Tide");
        await Apply("write");
        using (var catalog = new CatalogContext(SqliteCatalog.Options(Path.Combine(Bench.Home, "catalog.db"))))
        {
            catalog
                .Changes.Where(change => change.Kind == ChangeKind.Write)
                .ExecuteUpdate(set => set.SetProperty(change => change.State, ChangeState.Ready));
        }

        using var ui = Open();

        ui.Press("u").Shows("undo 2 (write)").Press("y");

        Assert.Equal(before, Bench.Snapshot());
        Assert.Equal("Low Tide", await Shown(book, "title"));
    }

    [Fact]
    public async Task An_edit_outranks_what_another_program_wrote_before_it()
    {
        var book = Bench.Comic("a.cbz");
        await ScanAndEdit("title=Low Tide");
        await Apply("write");
        Retag(book, "Title", "Flow");
        using (var ui = Open())
        {
            ui.Press("e").Answer("title=Ebb");
        }

        await Scan();

        Assert.Equal("Ebb", await Shown(book, "title"));
    }
}
