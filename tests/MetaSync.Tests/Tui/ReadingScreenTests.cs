namespace MetaSync.Tests.Tui;

public sealed class ReadingScreenTests : UiTest
{
    [Fact]
    public async Task What_is_next_moves_on_as_it_is_read_and_the_statistics_follow()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0]);
        using var ui = Open();

        ui.Press("5").Shows("Tin Harbor (1984) #2", "1/3").Press("r").Shows("Tin Harbor (1984) #3", "2/3");
        ui.Press("[").Shows("2 reads", "3 books: 2 read", "■■■");
        ui.Press("] Enter").Shows("All books", "1 book");
    }

    [Fact]
    public async Task A_list_is_imported_and_shows_what_is_owned()
    {
        await SyncedRun();
        var list = Bench.Write(
            "tide.cbl",
            "<ReadingList><Name>Low Tide</Name><Books>"
                + "<Book Series='Tin Harbor' Number='2'/><Book Series='Moth' Number='7'/></Books></ReadingList>"
        );
        using var ui = Open();

        ui.Press("5 ]").Shows("There is no list").Press("p").Answer(list).Shows("Low Tide", "0/2", "owned", "missing");
        ui.Press("Enter r").Shows("1/2");
    }

    [Fact]
    public async Task Gaps_lead_to_their_series_and_upcoming_has_what_is_followed()
    {
        var series = Data.AddRun("Tin Harbor", 2025, 16);
        series[16].StoreDate = new(2026, 6, 10);
        Own([series[1], series[4]]);
        await Sync();
        using var ui = Open();

        ui.Press("5 ] ]").Shows("2-3, 5-").Press("Enter").Shows("Tin Harbor (2025)", "#3 ");
        await Run("follow", $"metron:series:{series.Id}");
        ui.Press("5 ]").Shows("2026-06-10 Tin Harbor (2025) #16");
    }

    [Fact]
    public async Task The_outbox_is_sent_only_once_the_warning_is_agreed_to()
    {
        await SyncedRun();
        using var ui = Open();

        ui.Press("r 5 [ [")
            .Shows("pending", "Tin Harbor (1984) #1")
            .Press("y")
            .Shows("A rating is public")
            .Press("Enter");
        Assert.Equal(0, Scrobbles);
        ui.Press("y CursorDown Enter").Shows("sent");

        Assert.Single(Account.Reads);
    }
}
