namespace MetaSync.Tests.Catalog.Collecting;

public sealed class AdviceTests : ReadingTest
{
    [Fact]
    public async Task Gaps_come_from_the_lists_that_are_held_and_a_leap_in_the_numbers_is_none()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 8);
        Data.AddIssue(series, "500", new(1985, 1, 1));
        Data.AddIssue(series, "500.1", new(1985, 2, 1));
        Data.AddIssue(series, "501", new(2026, 9, 1));
        Own([series[2], series[3], series[7], series[500]]);
        await Sync();
        var before = Requests;

        Assert.Matches(@"Tin Harbor \(1984\) +4 of 11 +1, 4-6, 8, 500.1\n", (await Run("gaps")).Out);
        Assert.Equal(["4", "5", "6", "8"], Each(await Rows("gaps", "tin", "--inside"), "number"));
        Assert.Equal($"{series[1].Id}", (string)(await Rows("gaps"))[0]["ids"]["metron"]);
        Assert.Equal(before, Requests);
    }

    [Fact]
    public async Task A_pack_and_a_printed_copy_fill_gaps_and_a_trade_or_a_vanished_file_does_not()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 7);
        var trade = Data.AddRun("Tin Harbor", 1984, 1, "Trade Paperback");
        var books = Own(series.Issues[1..3].Append(series[7]));
        var volume = Bench.Comic("Tin Harbor v01 (1984).cbz", trade[1].Cover, pages: 150);
        Bench.Comic("Tin Harbor/Tin Harbor 004-005 (1984).cbz");
        Account.Collect(series[6]);
        await Sync();
        await AssertIs(trade[1], volume);
        File.Delete(books[1]);
        await Scan();
        await Apply("collection", "number:2");

        Assert.Equal(["1", "3"], Each(await Rows("gaps"), "number"));
    }

    [Fact]
    public async Task A_list_that_is_held_in_part_is_said_to_be_and_can_be_completed()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        Own([series[2]]);
        await Sync();

        Assert.Contains("--fetch", (await Run("gaps")).Error);
        var fetched = await Run("gaps", "--fetch");

        Assert.Contains("1, 3", fetched.Out);
        Assert.Empty(fetched.Error);
    }

    [Fact]
    public async Task Next_gives_each_begun_series_its_open_book_or_the_issue_after_the_last_read()
    {
        var (tin, salt, moth) = (
            Data.AddRun("Tin Harbor", 1984, 4),
            Data.AddRun("Salt Choir", 2021, 3),
            Data.AddRun("Moth Courier", 2011, 2)
        );
        Own([.. tin.Issues, salt[1], salt[3], .. moth.Issues, .. Data.AddRun("Ash Ember", 1999, 2).Issues]);
        Array.ForEach(["Zine/Zine 01.cbz", "Zine/Zine 02.cbz"], name => Bench.Comic(name));
        await Sync();
        await Run("read", "zine", "number:1", "--date", "2026-01-01");
        await Run("read", "tin", "number:2", "--date", "2026-02-02");
        await Run("read", "salt", "number:1", "--date", "2026-03-03");
        await Run("read", "moth", "--date", "2026-04-04");

        Assert.Equal(
            ["Salt Choir 2 missing", "Tin Harbor 3 owned", "Zine 2 owned"],
            Each(await Rows("next"), "series", "number", "state")
        );
        await Run("read", "tin", "number:4", "--page", "2");
        Assert.Matches(@"#4 +page 2 of 3", (await Run("next", "tin")).Out);
        await Run("read", "tin", "number:3..4");
        Assert.Equal(["1"], Each(await Rows("next", "tin"), "number"));
    }

    [Fact]
    public async Task Upcoming_shows_what_a_sync_learns_of_the_followed_series_with_or_without_files()
    {
        var (tin, books) = await SyncedRun();
        var salt = Data.AddRun("Salt Choir", 2021, 1);
        Announce(tin, "4", new(2026, 5, 27));
        Announce(Data.AddRun("Moth Courier", 2011, 1), "2", new(2026, 6, 10));
        Assert.Contains("follow no series", (await Run("upcoming")).Error);

        await Run("follow", books[0]);
        await Run("follow", $"metron:series:{salt.Id}");
        Later();
        Announce(salt, "2", new(2026, 7, 1));
        await Sync();

        Assert.Equal(
            ["Tin Harbor 4 new 2026-05-27", "Salt Choir 2 announced 2026-07-01"],
            Each(await Rows("upcoming"), "series", "number", "release", "storeDate")
        );
        await Run("follow", "tin", "--stop");
        Assert.Single(await Rows("upcoming"));
    }

    [Fact]
    public async Task A_series_that_does_not_exist_is_not_followed()
    {
        Assert.Contains("metron:series:99", (await Run(2, "follow", "metron:series:99")).Error);

        Assert.Empty(await Rows("follow"));
    }

    private void Announce(FakeSeries series, string number, DateOnly onSale)
    {
        var issue = Data.AddIssue(series, number, new DateOnly(onSale.Year, onSale.Month, 1).AddMonths(2));
        issue.StoreDate = onSale;
        Data.Save(issue);
    }
}
