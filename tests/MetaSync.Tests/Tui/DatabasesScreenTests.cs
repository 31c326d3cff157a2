namespace MetaSync.Tests.Tui;

public sealed class DatabasesScreenTests : UiTest
{
    [Fact]
    public async Task A_walk_leads_from_publisher_to_issue_and_on_to_its_creator_and_arc()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        series.Issues.ForEach(issue => issue.Credits.Add(("A Writer", "Writer")));
        series[1].Arcs.Add("Low Tide");
        var books = Own(series.Issues[..2]);
        await Sync();
        await Run("read", books[0]);
        using var ui = Open();

        ui.Press("4")
            .Shows("Lantern Press")
            .Press("Enter")
            .Shows("Tin Harbor (1984)", "2 owned, 1 read")
            .Press("Enter");
        Assert.Matches(@"#1 +read[^#]*\n.*#2 +owned.*\n.*#3 +missing", ui.Text);
        ui.Press("Enter").Shows("A Writer", "Low Tide").Press("Enter").Shows("› A Writer", "Tin Harbor (1984) #2");
        ui.Press("Esc Esc Esc Esc").Shows("Publishers");
    }

    [Fact]
    public async Task A_series_is_found_at_the_source_and_then_followed_and_mirrored()
    {
        await SyncedRun();
        Data.AddRun("Salt Choir", 1990, 2);
        using var ui = Open();

        ui.Press("4 /").Answer("salt").Shows("Salt Choir (1990)").Press("f m").Shows("★ ◆");
        ui.Press("Enter").Shows("#2 ").Press("Esc Esc").Shows("◆ Salt Choir");
    }

    [Fact]
    public async Task An_address_is_resolved_into_the_other_ids()
    {
        await SyncedRun();
        var issue = Data.AddRun("Salt Choir", 1990, 1)[1];
        issue.ComicVineId = 4410;
        using var ui = Open();

        ui.Press("4 ] p").Answer("https://comicvine.gamespot.com/salt-choir-1/4000-4410/").Shows($"metron:{issue.Id}");
    }
}
