namespace MetaSync.Tests.Catalog.Tracking;

public sealed class ScrobbleTests : ReadingTest
{
    [Theory]
    [InlineData("scrobble")]
    [InlineData("sync")]
    public async Task Reads_are_sent_once_and_oldest_first_with_their_dates(string command)
    {
        var (series, books) = await SyncedRun();
        await Run("read", books[0], "--date", "2026-03-04 20:15+02:00");
        await Run("read", books[2], "--date", "2026-01-02");
        await Run("read", books[0], "--date", "2025-12-24");

        await Run(command);
        Later();
        await Run(command);

        Assert.Equal(
            [(series[1], Noon("2025-12-24")), (series[3], Noon("2026-01-02")), (series[1], At("2026-03-04T18:15"))],
            Account.Reads
        );
        Assert.Equal((3, 3), (Scrobbles, (await Rows("reads")).Count));
    }

    [Fact]
    public async Task What_a_scrobble_does_to_ratings_is_said_before_the_first_and_not_again()
    {
        var (_, books) = await SyncedRun();

        Assert.Contains("public", (await Run("read", books[0])).Error);
        Assert.Matches("public.*erases", (await Run("scrobble")).Error);
        await Run("read", books[1]);

        Assert.DoesNotContain("public", (await Run("scrobble")).Error);
    }

    [Theory]
    [InlineData("n\n", 0)]
    [InlineData("y\n", 1)]
    public async Task On_a_terminal_the_first_scrobble_waits_for_an_answer(string answer, int sent)
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0]);
        Bench.IsAttended = true;

        await Sync();
        Assert.Empty(Account.Reads);
        await Bench.RunAsync(["scrobble"], answer, TestHost.Token);

        Assert.Equal(sent, Account.Reads.Count);
    }

    [Fact]
    public async Task A_read_of_a_book_that_is_not_matched_waits_and_says_why()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        var book = Bench.Comic("scan0042.cbz");
        await Sync();
        await Run("read", book, "--date", "2026-03-04");

        await Run("scrobble");
        var entry = Assert.Single(await Rows("scrobble", "--list"));
        Assert.Equal(("waiting", 0), ((string)entry["state"], Scrobbles));
        Assert.Contains("unmatched", (string)entry["reason"]);
        await Run("match", book, "--as", $"metron:{series[2].Id}");
        await Run("scrobble");

        Assert.Equal([(series[2], Noon("2026-03-04"))], Account.Reads);
    }

    [Fact]
    public async Task A_read_of_a_book_in_review_waits_although_its_tags_name_an_issue()
    {
        var (first, second) = (Data.AddRun("Tin Harbor", 1984, 2), Data.AddRun("Tin Harbor", 1991, 2));
        var book = Bench.Comic("Tin Harbor 001.cbz");
        await Sync();
        Assert.Equal("review", await Shown(book, "status"));

        await Run("read", book);
        await Apply("scrobble");

        Assert.Contains("review", (await Run("scrobble", "--list")).Out);
        Assert.DoesNotContain(Account.Reads, read => read.Issue == first[1] || read.Issue == second[1]);
    }

    [Fact]
    public async Task Reads_from_before_the_login_are_offered_and_sent_only_when_asked()
    {
        var (series, books) = await SyncedRun();
        await LoggedOut(() => Run("read", books[0], books[1], "--date", "2025-05-05"));
        await Run("read", books[2]);

        Assert.Contains("2 earlier reads", (await Run("scrobble")).Error);
        await Apply("sync");
        Assert.Equal([series[3]], Account.Reads.Select(read => read.Issue));
        Assert.Equal(["offered", "offered", "sent"], await Outbox());
        await Run("scrobble", "--backlog");

        Assert.Equal([(series[1], Noon("2025-05-05")), (series[2], Noon("2025-05-05"))], Account.Reads[1..]);
    }

    [Fact]
    public async Task A_backlog_is_compared_with_the_collection_before_it_is_sent()
    {
        var (series, books) = await SyncedRun();
        await LoggedOut(() => Run("read", books[0], books[1], "--date", "2025-05-05"));
        Account.Scrobble(series[1], At("2025-05-05T21:03:07.123456"));

        await Apply("scrobble");
        await Run("reads", "import", "metron");

        Assert.Equal((1, 2), (Scrobbles, (await Rows("reads")).Count));
    }

    [Fact]
    public async Task A_backlog_that_is_dismissed_is_not_offered_again_until_it_is_retried()
    {
        var (_, books) = await SyncedRun();
        await LoggedOut(() => Run("read", books[0]));

        await Run("scrobble", "--dismiss");
        await Apply("scrobble");
        Assert.Equal(["dismissed"], await Outbox());
        await Run("scrobble", "--retry");

        Assert.Single(Account.Reads);
    }

    [Fact]
    public async Task A_read_that_is_taken_back_is_not_sent_and_one_that_was_sent_does_not_return()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--date", "2026-03-04");
        await Run("scrobble");
        await Run("read", books[1]);

        Assert.Contains("Metron keeps it", (await Run("unread", "tin")).Out);
        Later();
        await Apply("sync");
        await Apply("scrobble");
        Assert.Empty(await List("read:true"));
        await Run("read", books[0], "--date", "2026-03-04");
        await Run("scrobble");

        Assert.Equal((true, 1), (await IsRead(books[0]), Scrobbles));
    }

    [Fact]
    public async Task Two_copies_that_are_marked_together_are_one_read()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 2)[1];
        Own([issue]);
        Own([issue], _ => "Spare/Tin Harbor 001 (1984).cbz");
        await Sync();

        await Run("read", "tin");
        await Run("scrobble");

        Assert.Single(Account.Reads);
        Assert.Equal(["sent", "sent"], await Outbox());
    }

    [Fact]
    public async Task A_read_outlasts_its_file_and_is_offered_anew_when_its_match_is_corrected()
    {
        var (series, books) = await SyncedRun();
        await Run("read", books[0], books[1]);
        await Apply("remove", books[1]);
        await Run("scrobble");

        await Run("match", books[0], "--as", $"metron:{series[3].Id}");
        await Run("scrobble");

        Assert.Equal([series[1], series[2]], Account.Reads.Select(read => read.Issue));
        Assert.Contains("offered", await Outbox());
    }

    [Fact]
    public async Task A_rating_goes_with_the_read_or_afterwards_by_itself_and_is_never_a_read()
    {
        var (series, books) = await SyncedRun();
        await Run("rate", books[0], "4");
        await Run("scrobble");
        Assert.Equal(["waiting"], await Outbox());
        Assert.Empty(Account.Collection);

        await Run("read", books[0]);
        Assert.Equal(4, await Sent());
        await Run("edit", books[0], "rating=2");
        Assert.Equal(2, await Sent());
        await Run("rate", books[0], "--remove");
        Assert.Null(await Sent());
        Assert.Equal(1, Scrobbles);

        async Task<int?> Sent()
        {
            await Run("scrobble");
            return Account.Collection[series[1]].Rating;
        }
    }

    [Fact]
    public async Task A_rating_finds_an_item_that_was_collected_on_the_site()
    {
        var (series, books) = await SyncedRun();
        var item = Account.Collect(series[2]);

        await Run("rate", books[1], "5");
        await Run("scrobble");

        Assert.Equal((5, false), (item.Rating, item.IsRead));
    }

    [Fact]
    public async Task Reads_and_ratings_come_from_the_collection_once_and_are_not_sent_back()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 4);
        var books = Own(series.Issues[..3]);
        Account.Scrobble(series[1], At("2020-01-01T10:00:00.123456"), 4);
        Account.Scrobble(series[1], At("2020-01-01T10:00:00.123456"));
        Account.Scrobble(series[1], Noon("2024-02-02"));
        Account.Collect(series[2]).IsRead = true;
        Account.Scrobble(series[4], Noon("2021-03-03"));

        await Sync();
        var again = Assert.Single(await Rows("reads", "import", "metron"));
        await Apply("scrobble");

        Assert.Equal(["true 4", "true -", "false -"], Each(await List(), "read", "rating"));
        Assert.Equal([At("2020-01-01T10:00:00.123"), Noon("2024-02-02")], await ReadsOf(books[0]));
        Assert.Equal(["0 0"], Each([again], "reads", "ratings"));
        Assert.Equal((0, 4), (Scrobbles, (await Rows("reads")).Count));
    }

    [Fact]
    public async Task The_collection_is_walked_once_a_day_and_overrides_no_rating_that_was_typed()
    {
        var (series, books) = await SyncedRun();
        await Run("read", books[0], "--rating", "2");
        await Run("scrobble");
        Account.Collection[series[1]].Rating = 5;
        Account.Scrobble(series[2], null, 3);

        await Sync();
        Assert.False(await IsRead(books[1]));
        Later();
        await Sync();

        Assert.Equal(["true 2", "true 3", "false -"], Each(await List(), "read", "rating"));
    }

    [Fact]
    public async Task Nothing_is_sent_offline_or_in_a_replay()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0]);

        await Run(75, "scrobble", "--offline");
        await Run(75, "scrobble", "--replay", Bench.Library);
        await Run("sync", "--offline");

        Assert.Equal(["pending"], await Outbox());
    }

    [Fact]
    public async Task A_backup_does_not_send_again_what_was_sent_after_it()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0]);
        var backup = (string)Assert.Single(await Rows("backup"))["path"];
        await Run("scrobble");

        var home = Directory.CreateDirectory(Path.Combine(Bench.Folder, "other")).FullName;
        File.Copy(backup, Path.Combine(Bench.Variables["METASYNC_HOME"] = home, "catalog.db"));
        await Run("scrobble");

        Assert.Equal(["sent"], await Outbox());
        Assert.Equal(1, Scrobbles);
    }

    [Fact]
    public async Task Copies_that_are_read_together_and_merged_are_one_read_to_send_and_to_take_back()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 2)[1];
        string[] copies = [.. Own([issue]), .. Own([issue], _ => "Spare/Tin Harbor 001 (1984).cbz")];
        await Sync();
        await Run("read", copies[0], "--date", "2026-03-04 11:00");
        await Run("read", copies[1], "--date", "2026-03-04 12:00");
        await Run("read", "tin");
        await Apply(["merge", .. copies]);

        await Run("scrobble");
        await Run("unread", "tin");

        Assert.Equal(2, Scrobbles);
        Assert.Empty(await List("read:true"));
    }

    [Fact]
    public async Task A_dismissed_read_that_turns_up_in_the_collection_is_not_retried()
    {
        var (series, books) = await SyncedRun();
        await LoggedOut(() => Run("read", books[0], "--date", "2025-05-05"));
        await Run("scrobble", "--dismiss");
        Account.Scrobble(series[1], At("2025-05-05T15:00"));
        await Run("reads", "import", "metron");

        await Run("scrobble", "--retry");

        Assert.Equal(["sent"], await Outbox());
        Assert.Equal(0, Scrobbles);
    }

    [Fact]
    public async Task A_read_of_the_backlog_is_still_of_it_after_unread_and_undo()
    {
        var (_, books) = await SyncedRun();
        await LoggedOut(() => Run("read", books[0]));
        await Sync();

        await Run("unread", books[0]);
        await Run("undo");

        Assert.Equal(["offered"], await Outbox());
    }

    [Fact]
    public async Task A_rating_from_before_the_login_does_not_replace_that_of_an_unread_item()
    {
        var (series, books) = await SyncedRun();
        await LoggedOut(() => Run("rate", books[0], books[1], "2"));
        Account.Collect(series[1]).Rating = 5;

        await Run("read", books[0], books[1]);
        await Run("scrobble");

        Assert.Equal((5, 2), (Account.Collection[series[1]].Rating, Account.Collection[series[2]].Rating));
    }

    [Theory]
    [InlineData(true, 3)]
    [InlineData(true, null)]
    [InlineData(false, 3)]
    public async Task Undo_brings_back_the_rating_that_Metron_had(bool hasFile, int? former)
    {
        var (series, _) = await SyncedRun();
        var issue = hasFile ? series[1] : Data.AddRun("Salt Choir", 1990, 1)[1];
        var item = Account.Scrobble(issue, Noon("2020-01-05"), former);
        var seen = new List<int?>();

        foreach (var step in new[] { $"rate metron:{issue.Id} 5", $"rate metron:{issue.Id} 1", "undo", "undo" })
        {
            await Run(step.Split(' '));
            await Run("scrobble");
            seen.Add(item.Rating);
        }

        Assert.Equal([5, 1, 5, former], seen);
    }
}
