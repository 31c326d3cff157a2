namespace MetaSync.Tests.Catalog.Reading;

public sealed class ReadTests : ReadingTest
{
    [Fact]
    public async Task A_read_is_recorded_offline_by_path_id_or_query()
    {
        var (series, books) = await SyncedRun(5);
        var before = Requests;

        await Run("read", books[0], "--offline");
        await Run("read", $"metron:{series[2].Id}");
        await Run("read", "series:tin", "number:3..4", "--date", "yesterday", "--rating", "4");

        Assert.Equal(["true -", "true -", "true 4", "true 4", "false -"], Each(await List(), "read", "rating"));
        Assert.Equal(["5"], Each(await List("read:false"), "number"));
        Assert.Equal(before, Requests);
    }

    [Fact]
    public async Task A_reread_is_kept_and_the_same_day_twice_is_one_read()
    {
        var (_, books) = await SyncedRun();

        await Run("read", books[0], "--date", "2020-01-05");
        await Run("read", books[0], "--date", "2026-03-04");
        var repeated = await Run("read", books[0], "--date", "4 March 2026");
        await Run("read", books[0], "--date", "2026-03-04", "--again");

        Assert.Contains("already read", repeated.Out);
        Assert.Equal([Noon("2020-01-05"), Noon("2026-03-04"), At("2026-03-04T12:00:01")], await ReadsOf(books[0]));
    }

    [Theory]
    [InlineData("en_US.UTF-8", "Wednesday, 4 March 2026", "2026-03-04")]
    [InlineData("en_GB.UTF-8", "Friday, 3 April 2026", "2026-04-03")]
    public async Task An_ambiguous_date_follows_the_culture_and_is_echoed_in_full(
        string locale,
        string echo,
        string day
    )
    {
        var (_, books) = await SyncedRun();
        (Bench.Variables["LANG"], Bench.Variables["LC_TIME"]) = ("C.UTF-8", locale);

        Assert.Contains(echo, (await Run("read", books[0], "--date", "03/04/2026")).Out);
        Assert.Contains(echo, (await Run("read", books[1], "--date", "03/04/2026", "--json")).Error);
        Assert.Equal([Noon(day)], await ReadsOf(books[0]));
    }

    [Theory]
    [InlineData("read", "--date", "2026-02-30")]
    [InlineData("read", "--date", "2026-06-02")]
    [InlineData("read", "--rating", "6")]
    [InlineData("read", "--rating", "4.5")]
    [InlineData("read", "--page", "4")]
    [InlineData("rate", "0")]
    [InlineData("rate", "-1")]
    public async Task What_is_impossible_is_refused_by_name_and_nothing_is_recorded(
        string command,
        params string[] rest
    )
    {
        var (_, books) = await SyncedRun();

        var refusal = await Run(2, [command, books[0], .. rest]);

        Assert.Contains(rest[^1], Assert.Single(refusal.ErrorLines));
        Assert.Equal(["false -"], Each(await List(books[0]), "read", "rating"));
    }

    [Fact]
    public async Task A_book_counts_once_when_it_is_finished_and_not_at_every_turn()
    {
        var book = Bench.Comic("Salt Choir 001.cbz", pages: 10);
        await Scan();

        await Turn(3, 9);
        Assert.Equal((false, 9), (await IsRead(book), await PageOf(book)));
        await Turn(10, 9, 10, 7, 10);
        Assert.Single(await ReadsOf(book));
        await Turn(1, 6, 10);
        Assert.Equal(2, (await ReadsOf(book)).Count);

        async Task Turn(params int[] pages)
        {
            foreach (var page in pages)
            {
                Later();
                await Run("read", book, "--page", $"{page}");
            }
        }
    }

    [Fact]
    public async Task Bookmarks_are_set_listed_and_removed()
    {
        var (_, books) = await SyncedRun();

        await Run("bookmark", books[0], "--page", "3", "--note", "The map");
        await Run("bookmark", books[0], "--page", "1");
        await Run("bookmark", books[0], "--page", "3", "--note", "The chart");
        Assert.Equal(["1 -", "3 The chart"], Each(await Rows("bookmark"), "page", "note"));
        await Run("bookmark", books[0], "--page", "1", "--remove");

        Assert.Equal(["3 The chart"], Each((await Show(books[0]))["bookmarks"].AsArray(), "page", "note"));
    }

    [Fact]
    public async Task Undo_takes_back_a_read_with_its_rating_and_brings_back_what_was_unread()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--date", "2026-03-04");
        await Run("unread", books[0]);
        Assert.False(await IsRead(books[0]));
        await Run("undo");
        await Run("read", books[1], "--rating", "5");
        await Run("undo");

        await Run("scrobble");

        Assert.Equal(["true -", "false -", "false -"], Each(await List(), "read", "rating"));
        Assert.Equal([Noon("2026-03-04")], Account.Reads.Select(read => read.At));
    }

    [Fact]
    public async Task Only_the_latest_read_can_be_taken_back()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--date", "2020-01-05");
        await Run("read", books[0]);

        await Run("unread", books[0], "--latest");

        Assert.Equal([Noon("2020-01-05")], await ReadsOf(books[0]));
    }

    [Fact]
    public async Task A_book_can_be_finished_again_after_its_last_read_was_taken_back()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--page", "3");
        await Run("unread", books[0], "--latest");

        await Run("read", books[0], "--page", "3");

        Assert.True(await IsRead(books[0]));
    }

    [Fact]
    public async Task The_book_that_is_open_is_next_whatever_was_marked_since()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--page", "2");
        Later();
        await Run("read", books[1]);

        Assert.Equal([books[0]], Each(await Rows("next"), "path"));
    }

    [Fact]
    public async Task A_dry_run_records_nothing()
    {
        await SyncedRun();

        Assert.Equal(3, (await Rows("read", "tin", "--dry-run")).Count);

        Assert.Empty(await List("read:true"));
        Assert.Empty(await Outbox());
    }

    [Fact]
    public async Task A_read_of_an_issue_with_no_file_is_sent_and_counts_for_the_file_that_comes()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        await Run("read", $"metron:{series[2].Id}", "--date", "2026-03-04", "--rating", "3");
        await Run("scrobble");

        Own(series.Issues);
        await Sync();

        Assert.Equal([(series[2], Noon("2026-03-04"))], Account.Reads);
        Assert.Equal(["false -", "true 3"], Each(await List(), "read", "rating"));
    }

    [Fact]
    public async Task Reads_follow_a_file_into_a_merged_book_and_out_again()
    {
        var (kept, other) = (Bench.Comic("Salt Choir 001.cbz"), Bench.Comic("Salt Choir 001 (second scan).cbz"));
        await Scan();
        await Run("read", other);
        await Run("bookmark", other, "--page", "2");

        await Apply("merge", kept, other);
        Assert.Equal(["true"], Each(await List(), "read"));
        Assert.Single(await Rows("bookmark", kept));
        await Apply("undo");

        Assert.Equal((false, true), (await IsRead(kept), await IsRead(other)));
    }

    [Fact]
    public async Task An_export_carries_reads_into_another_catalog_which_sends_none_again()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0], "--date", "2026-03-04");
        await Run("scrobble");
        await Run("read", books[1], "--page", "2");
        await Run("rate", books[2], "4");
        var export = Path.Combine(Bench.Folder, "export.jsonl");
        await File.WriteAllTextAsync(export, (await Run("export")).Out, TestHost.Token);
        Bench.Variables["METASYNC_HOME"] = Path.Combine(Bench.Folder, "other");
        await Scan();
        await Run("scrobble");

        await Apply("restore", export);
        await Apply("restore", export);
        await Sync();
        await Apply("scrobble");

        Assert.Equal([Noon("2026-03-04")], await ReadsOf(books[0]));
        Assert.Equal((2, 1), (await PageOf(books[1]), Account.Reads.Count));
        Assert.Equal(["sent"], await Outbox());
    }

    [Fact]
    public async Task A_root_with_reads_is_not_forgotten_unasked()
    {
        var (_, books) = await SyncedRun();
        await Run("read", books[0]);

        await Run(2, "roots", "remove", Bench.Library);
        await Apply("roots", "remove", Bench.Library);

        Assert.Empty(await Rows("reads"));
    }

    [Fact]
    public async Task Stats_count_the_library_and_draw_bars_in_which_names_stay_text()
    {
        var (_, books) = await SyncedRun(4);
        await Run("edit", books[3], "publisher=[red]Ink");
        await Run("read", books[0], books[1], "--date", "2026-03-04");
        await Run("read", books[0], "--rating", "5");
        await Run("read", books[2], "--page", "2");

        var (stats, drawn) = (Assert.Single(await Rows("stats")), (await Run("stats")).Out);

        Assert.Equal(["4 2 1 3 1 9"], Each([stats], "books", "read", "begun", "reads", "rereads", "pagesRead"));
        Assert.Equal(["2 0 1"], Each([stats["readsByMonth"]], "2026-03", "2026-04", "2026-06"));
        Assert.Matches(@"2026-03 +█+ 2", drawn);
        Assert.Matches(@"\[red\]Ink +█+ 1", drawn);
    }
}
