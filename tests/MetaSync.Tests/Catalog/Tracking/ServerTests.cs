using MetaSync.Testing.Servers;

namespace MetaSync.Tests.Catalog.Tracking;

/// <summary>What holds for Komga and Kavita alike.</summary>
public abstract class ServerTests : ReadingTest
{
    protected ServerTests() => Server = Bench.Use(Create());

    protected ServerStandIn Server { get; }

    private string Name => Server.Name.ToLowerInvariant();

    [Fact]
    public async Task Reads_and_progress_come_with_their_dates_through_a_proposed_mapping()
    {
        var books = Own(Data.AddRun("Tin Harbor", 1984, 3).Issues);
        Bench.Comic("Other/Gone.cbz");
        Server.Scan();
        Directory.Delete(Bench.PathOf("Other"), recursive: true);
        await Scan();
        Server["Other/Gone.cbz"].Finish(Noon("2026-01-01"));
        Server[books[0]].Finish(At("2026-03-04T20:15:30"));
        Server[books[1]].Turn(2, Noon("2026-05-05"));

        var trial = await Run("reads", "import", Name, "--dry-run");
        Assert.Empty(await List("read:true"));
        var (first, second) = (await Rows("reads", "import", Name), await Rows("reads", "import", Name));

        Assert.Contains($"/data/comics/ is {Bench.Library}/ here (proposed, 3 files)", trial.Out);
        Assert.Contains("/data/comics/Other/Gone.cbz", trial.Error);
        Assert.Equal(["1 1", "0 0"], Each([.. first, .. second], "reads", "begun"));
        Assert.Equal([At("2026-03-04T20:15:30")], await ReadsOf(books[0]));
        Assert.Equal(2, await PageOf(books[1]));
    }

    [Fact]
    public async Task A_rule_of_the_users_finds_what_no_evidence_could()
    {
        string[] books = [Bench.Comic("A/Run/01.cbz"), Bench.Comic("B/Run/01.cbz")];
        Server.Root = @"D:\Comics";
        Server.Scan();
        await Scan();
        Server.Books.ForEach(book => book.Size = 1);
        Server[books[1]].Finish(Noon("2026-03-04"));

        await Run("reads", "import", Name);
        Assert.Empty(await List("read:true"));
        Bench.Variables[$"METASYNC_Sources__{Server.Name}__Paths"] = $@"D:\Comics\={Bench.Library}";
        await Run("reads", "import", Name);

        Assert.Equal([books[1]], Each(await List("read:true"), "path"));
    }

    [Fact]
    public async Task A_first_import_is_a_backlog_and_later_reads_reach_Metron_by_themselves()
    {
        var (series, books) = await ServedRun(server => server.Books[0].Finish(Noon("2026-03-04")));
        Later();
        Server[books[1]].Finish(At("2026-06-01T22:30"));

        await Sync();
        Assert.Equal([(series[2], At("2026-06-01T22:30"))], Account.Reads);
        await Apply("scrobble");
        Later();
        await Sync();

        Assert.Equal((series[1], Noon("2026-03-04")), Account.Reads[1]);
        Assert.Equal((2, 2, 0), (Account.Reads.Count, (await Rows("reads")).Count, Server.Marks));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Our_read_is_marked_once_and_is_no_new_read_when_it_returns_under_the_servers_date(
        bool losesAnswer
    )
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0], "--date", "2020-01-05");
        Server.Spoil = _ => losesAnswer && Server.Marks == 1 ? Reply.None : null;

        await Run(losesAnswer ? 75 : 0, "scrobble");
        Server.Spoil = _ => null;
        Later(5);
        await Sync();
        await Sync();

        Assert.Equal((true, 1, 1), (Server[books[0]].IsRead, Server.Marks, Account.Reads.Count));
        Assert.Equal([Noon("2020-01-05")], await ReadsOf(books[0]));
    }

    [Fact]
    public async Task A_reread_on_the_server_is_another_read_and_leafing_back_is_not()
    {
        var (_, books) = await ServedRun();
        foreach (var (hours, page) in new[] { (1, 3), (1, 2), (1, 3), (900, 1), (30, 3) })
        {
            Clock.Advance(TimeSpan.FromHours(hours));
            Server[books[0]].Turn(page, Clock.GetUtcNow());
            await Run("scrobble");
        }

        Assert.Equal((2, 2), ((await ReadsOf(books[0])).Count, Account.Reads.Count));
    }

    [Fact]
    public async Task A_page_goes_to_the_server_unless_that_has_a_later_one()
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0], "--page", "2");
        await Run("read", books[1], "--page", "1");
        Later();
        Server[books[1]].Turn(2, Clock.GetUtcNow());

        await Run("scrobble");

        Assert.Equal(
            (2, 2, 2, 1),
            (Server[books[0]].Page, Server[books[1]].Page, await PageOf(books[1]), Server.Marks)
        );
    }

    [Fact]
    public async Task Unread_reaches_the_server_and_a_book_that_was_not_read_sends_nothing()
    {
        var (_, books) = await ServedRun(server => server.Books[0].Finish(Noon("2026-03-04")));

        await Run("unread", "tin");
        await Run("scrobble");
        await Sync();

        Assert.Equal((0, 1, false), (Server[books[0]].Page, Server.Marks, await IsRead(books[0])));
    }

    [Fact]
    public async Task A_book_that_is_marked_unread_there_is_unread_here_and_keeps_its_history()
    {
        var (_, books) = await ServedRun(server => server.Books[0].Finish(Noon("2026-03-04")));
        Server[books[0]].Turn(0, null);

        await Sync();
        await Apply("scrobble", "--tracker", Name);

        Assert.Equal((false, 0), (await IsRead(books[0]), Server.Marks));
        Assert.Single(await ReadsOf(books[0]));
    }

    [Fact]
    public async Task Reads_from_before_the_servers_login_are_offered_to_it()
    {
        var books = Own(Data.AddRun("Tin Harbor", 1984, 2).Issues);
        Server.Scan();
        Bench.SwitchOff(Server);
        await Sync();
        await Run("read", books[0]);
        Bench.Use(Server);

        await Sync();
        Assert.Equal(["offered"], await Outbox(Name));
        await Run("scrobble", "--backlog", "--tracker", Name);

        Assert.Equal([true, false], Server.Books.Select(book => book.IsRead));
    }

    [Fact]
    public async Task A_read_waits_until_the_server_has_the_file()
    {
        await ServedRun();
        var book = Bench.Comic("Salt Choir/Salt Choir 001.cbz");
        await Scan();
        await Run("read", book);

        await Run("scrobble");
        Assert.Equal(["waiting"], await Outbox(Name));
        Server.Scan();
        await Run("scrobble");

        Assert.True(Server[book].IsRead);
    }

    [Fact]
    public async Task A_write_starts_a_scan_and_one_that_could_not_be_started_is_made_up_for()
    {
        var (_, books) = await ServedRun();
        await Apply("write", books[0]);
        await Apply("write", books[0]);
        Assert.Equal(1, Server.Scans);

        Server.Intercept = _ => Reply.Page(503, "Down");
        Assert.Contains("next `metasync sync`", (await Apply("write", books[1])).Error);
        Server.Intercept = _ => null;
        await Sync();

        Assert.Equal(2, Server.Scans);
    }

    [Fact]
    public async Task A_server_that_is_down_pauses_the_sync_and_holds_up_nothing_else()
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0]);
        Server.Intercept = _ => Reply.Page(200, "Log in");

        Assert.Contains(Server.Name, (await Sync(75)).Error);

        Assert.Single(Account.Reads);
    }

    [Fact]
    public async Task The_key_is_checked_at_login_and_reaches_no_file_but_its_own()
    {
        Bench.Variables.Remove($"{Name.ToUpperInvariant()}_API_KEY");
        Bench.Variables[$"METASYNC_Sources__{Server.Name}__BaseUrl"] += "api/";
        var recordings = Path.Combine(Bench.Folder, "recordings");

        Assert.Equal(2, (await Bench.RunAsync(["login", Name], "a-wrong-key", TestHost.Token)).Status);
        (await Bench.RunAsync(["login", Name], ServerStandIn.Key, TestHost.Token)).EnsureDone();
        await Run("reads", "import", Name, "--record", recordings);

        var holding = Directory
            .GetFiles(Bench.Folder, "*.json", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains(ServerStandIn.Key));
        Assert.Equal($"{Name}.json", Path.GetFileName(Assert.Single(holding)));
        Assert.Matches($"ok +{Name}", (await Run("doctor")).Out);
    }

    [Theory]
    [InlineData(false, "undo")]
    [InlineData(true, "undo")]
    [InlineData(false, "read")]
    [InlineData(true, "read")]
    public async Task A_read_of_the_servers_that_is_taken_back_and_stands_again_ends_as_read_there(
        bool wasSent,
        string how
    )
    {
        var (_, books) = await ServedRun(server => server.Books[0].Finish(Noon("2026-03-04")));
        await Run("unread", books[0]);
        await Run("scrobble", wasSent ? "--json" : "--list");

        await Run(how is "undo" ? [how] : [how, books[0], "--date", "2026-03-04"]);
        await Run("scrobble");
        await Sync();

        Assert.Equal((true, wasSent ? 2 : 0), (Server[books[0]].IsRead, Server.Marks));
        Assert.Equal([Noon("2026-03-04")], await ReadsOf(books[0]));
    }

    [Fact]
    public async Task A_read_that_is_undone_before_it_is_sent_leaves_the_servers_own_reading_alone()
    {
        var (_, books) = await ServedRun();
        Server[books[0]].Turn(1, Clock.GetUtcNow());
        Server[books[1]].Finish(Clock.GetUtcNow());
        Clock.Advance(TimeSpan.FromHours(1));

        await Run("read", books[0], books[1]);
        await Run("undo");
        await Run("scrobble");

        Assert.Equal((0, 1, true), (Server.Marks, await PageOf(books[0]), await IsRead(books[1])));
        Assert.Equal(Noon("2026-06-01"), Assert.Single(Account.Reads).At, TimeSpan.FromMinutes(5));
    }

    [Theory]
    [InlineData("undo", false)]
    [InlineData("unread", false)]
    [InlineData("undo", true)]
    [InlineData("unread", true)]
    public async Task A_mark_whose_read_was_taken_back_is_unmarked_and_is_no_new_read(string how, bool losesAnswer)
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0], "--date", "2020-01-05");
        Server.Spoil = _ => losesAnswer && Server.Marks == 1 ? Reply.None : null;
        await Run(losesAnswer ? 75 : 0, "scrobble", "--tracker", Name);
        Server.Spoil = _ => null;
        Later();

        await Run(how is "undo" ? [how] : [how, books[0]]);
        await Sync();
        await Sync();

        Assert.Equal((false, false, 0), (Server[books[0]].IsRead, await IsRead(books[0]), Scrobbles));
    }

    [Fact]
    public async Task A_mark_for_an_issues_read_is_no_new_read_once_the_book_is_matched_otherwise()
    {
        var (series, books) = await ServedRun();
        Account.Scrobble(series[1], Noon("2020-01-05"));
        Later();
        await Run("reads", "import", "metron");
        await Run("scrobble");

        await Run("match", books[0], "--as", $"metron:{series[2].Id}");
        await Sync();

        Assert.Equal((1, 0), (Server.Marks, Scrobbles));
    }

    [Fact]
    public async Task A_book_that_is_unmarked_there_just_after_our_mark_is_unread_here()
    {
        var (_, books) = await ServedRun();
        await Run("read", books[0]);
        await Run("scrobble");

        Server[books[0]].Turn(0, null);
        await Sync();

        Assert.False(await IsRead(books[0]));
    }

    [Fact]
    public async Task A_look_back_on_another_day_is_no_reread()
    {
        var (_, books) = await ServedRun();
        foreach (var page in new[] { 3, 2, 3 })
        {
            Later();
            Server[books[0]].Turn(page, Clock.GetUtcNow());
            await Run("scrobble");
        }

        Assert.Equal((1, 1), ((await ReadsOf(books[0])).Count, Account.Reads.Count));
    }

    [Fact]
    public async Task A_read_of_long_ago_does_not_end_a_pass_that_is_open()
    {
        var (_, books) = await ServedRun(server => server.Books[0].Turn(1, Noon("2026-05-30")));

        await Run("read", books[0], "--date", "2020-01-05");
        await Run("scrobble");

        Assert.Equal((0, 1, 1), (Server.Marks, await PageOf(books[0]), Account.Reads.Count));
    }

    [Fact]
    public async Task A_server_whose_clock_is_ahead_gives_no_read_to_come()
    {
        var (_, books) = await ServedRun();
        Server[books[0]].Finish(Noon("2031-01-01"));

        await Sync();

        Assert.InRange(Assert.Single(Account.Reads).At, Noon("2026-06-01"), Clock.GetUtcNow());
    }

    protected abstract ServerStandIn Create();

    /// <param name="before">What has happened on the server before the first sync.</param>
    protected async Task<(FakeSeries Series, List<string> Books)> ServedRun(Action<ServerStandIn> before = null)
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        var books = Own(series.Issues);
        Server.Scan();
        before?.Invoke(Server);
        await Sync();
        return (series, books);
    }
}
