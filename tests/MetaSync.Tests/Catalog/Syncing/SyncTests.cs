namespace MetaSync.Tests.Catalog.Syncing;

public sealed class SyncTests : BenchTest
{
    private IEnumerable<string> Asked => Metron.Log.Select(exchange => exchange.Call.Path);

    [Fact]
    public async Task Details_come_after_all_identities_and_fill_the_catalog()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        series[1].Stories.AddRange(["Ebb", "Flow"]);
        series[1].Credits.Add(("Artist One", "Artist"));
        series[1].ComicVineId = 4410;
        var book = Own(series.Issues)[0];
        Own(Data.AddRun("Salt Choir", 2021, 2).Issues);

        await Sync();

        Assert.Equal(5, Asked.Count(path => path is not ("/api/issue/" or "/api/collection/")));
        Assert.DoesNotContain("/api/issue/", Asked.TakeLast(5));
        Assert.Equal(
            $$"""
            {"id":"3","path":"PATH","status":"matched","series":"Tin Harbor","seriesYear":1984,
            "volume":"1","number":"1","year":1984,
            "title":"Ebb; Flow","publisher":"Lantern Press","pages":3,
            "ids":{"metron":"{{series[1].Id}}","comicvine":"4410"},"read":false,"rating":null,"tags":[]}
            """.ReplaceLineEndings(""),
            (await Run("ls", "inker:one", "--json")).Out.Trim().Replace(book.Replace(@"\", @"\\"), "PATH")
        );
    }

    [Fact]
    public async Task A_write_before_the_details_have_come_says_so()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 3).Issues);
        await Identify();

        Assert.Contains("yet to come for 3 files", (await Run("write", "--dry-run")).Error);

        await Sync();
        Assert.DoesNotContain("yet to come", (await Run("write", "--dry-run")).Error);
    }

    [Fact]
    public async Task A_second_sync_costs_two_requests_whatever_is_unsettled()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 12).Issues);
        Data.AddRun("Salt Choir", 2021, 2);
        Array.ForEach(["Tin Harbor/Tin Harbor 013.cbz", "Salt Choir 001.cbz", "Nowhere 001.cbz"], name =>
            Bench.Comic(name, name)
        );
        await Sync();
        var first = Requests;

        await Run("sync");

        Assert.All(Metron.Log.Skip(first), exchange => Assert.Contains("modified_gt", exchange.Call.Query.Keys));
        Assert.Equal(2, Requests - first);
    }

    [Fact]
    public async Task Credits_entered_after_release_day_come_with_the_next_sync_for_one_more_request()
    {
        var series = Data.AddRun("Tin Harbor", 2026, 3);
        Own(series.Issues);
        var unowned = Data.AddRun("Salt Choir", 2026, 1)[1];
        await Sync();
        Clock.Advance(TimeSpan.FromHours(5));
        series[2].Credits.Add(("Writer One", "Writer"));
        Array.ForEach([series[2], unowned], Data.Save);
        var before = Requests;

        await Run("sync");
        Assert.Equal(("2", 3), ((string)Assert.Single(await List("writer:one"))["number"], Requests - before));

        await Run("sync");
        Assert.Equal(5, Requests - before);
    }

    [Fact]
    public async Task A_renamed_series_is_renamed_in_its_books_without_fetching_them()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        Own(series.Issues);
        await Sync();
        (series.Name, series.Modified) = ("Tin Harbour", Clock.GetUtcNow());
        var before = Requests;

        await Run("sync");

        Assert.Equal((3, 2), ((await List("series:harbour")).Count, Requests - before));
    }

    [Fact]
    public async Task What_was_not_listed_yet_is_matched_by_the_sync_after_it_is()
    {
        var series = Data.AddRun("Tin Harbor", 2025, 12);
        Own(series.Issues);
        string[] books =
        [
            Bench.Comic("Tin Harbor/Tin Harbor 013 (2026).cbz"),
            Bench.Comic("Salt Choir 001 (2026).cbz"),
        ];
        await Sync();
        FakeIssue[] added = [Data.AddIssue(series, "13", new(2026, 4, 1)), Data.AddRun("Salt Choir", 2026, 1)[1]];
        Array.ForEach(added, Data.Save);

        await Run("sync");

        await AssertAre(added, books);
    }

    [Fact]
    public async Task An_empty_answer_expires_soon_and_then_ever_more_slowly()
    {
        Bench.Comic("Salt Choir 001 (2026).cbz");
        await Identify();
        var asked = new List<bool>();

        for (var day = 1; day <= 7; day++)
        {
            Clock.Advance(TimeSpan.FromHours(24.1));
            var before = Requests;
            await Run("match");
            asked.Add(Requests > before);
        }

        Assert.Equal([true, false, true, false, false, false, true], asked);
    }

    [Fact]
    public async Task After_a_flood_of_edits_only_the_series_held_are_asked_about()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        Own(series.Issues);
        await Sync();
        series[1].Stories.Add("Ebb");
        Data.Save(series[1]);
        Data.AddRun("Anchor", 1940, 450).Issues.ForEach(Data.Save);
        var before = Requests;

        await Run("sync");

        Assert.Equal((1, 4), ((await List("title:ebb")).Count, Requests - before));
    }

    [Fact]
    public async Task An_issue_that_was_deleted_before_its_details_came_loses_nothing_and_is_asked_for_once()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        var (book, issue) = (Own(series.Issues)[0], series[1]);
        await Identify();
        series.Issues.Remove(issue);

        Assert.Contains("deleted or merged", (await Sync()).Error);
        await Sync();

        await AssertIs(issue, book);
        Assert.Equal(1, Metron.Count(404));
    }

    [Fact]
    public async Task A_spent_quota_says_when_it_resumes_leaves_the_rest_waiting_and_wastes_no_request()
    {
        var issues = Enumerable
            .Range(0, 5)
            .SelectMany(index => Data.AddRun($"Harbor{(char)('a' + index)}", 1984, 3).Issues)
            .ToList();
        var books = Own(issues);
        Metron.Gate.Daily.Preload(4997, Clock.GetUtcNow().AddHours(-21.5));

        var paused = await Sync(75);

        Assert.Equal(
            "Metron's daily quota is spent. 12 books wait to be identified. Run again after 14:30.",
            paused.ErrorLines[^1]
        );
        Assert.Equal((3, 12), ((await List("status:matched")).Count, (await List("status:waiting")).Count));
        Clock.Advance(TimeSpan.FromHours(3));
        await Sync();
        await AssertAre(issues, books);
        Assert.Equal(Requests, Metron.Log.DistinctBy(exchange => $"{exchange.Call}").Count());
    }

    [Fact]
    public async Task With_wait_it_goes_on_by_itself_through_days_of_quota_and_an_outage()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 30).Issues);
        Metron.Gate.Daily.Limit = 12;
        Metron.Intercept = _ => Requests is >= 5 and < 10 ? Reply.Page(503, "Down") : null;

        var outcome = await Run("sync", Bench.Library, "--wait");

        Assert.Equal((30, 0), ((await List("publisher:lantern")).Count, Metron.Count(429)));
        Assert.Contains("Metron's daily quota is spent. Going on at", outcome.Error);
        Assert.InRange(Clock.Elapsed.TotalDays, 2, 4);
    }

    [Fact]
    public async Task Long_work_shows_the_quota_left_and_the_time_it_will_take()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 60).Issues);

        Assert.Contains(
            "Details 0/60 (Metron), 4,997 left of the daily quota, about 3 minutes to go",
            (await Sync()).ErrorLines
        );
    }

    [Fact]
    public async Task An_issue_that_Metron_always_fails_on_does_not_hold_up_the_others()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        series.Issues.ForEach(issue => issue.Stories.Add("Ebb"));
        Own(series.Issues);
        Metron.Intercept = call => call.Path.Contains($"/{series[1].Id}/") ? Reply.Page(500, "Server Error") : null;

        await Sync(75);

        Assert.Equal(2, (await List("title:ebb")).Count);
    }

    [Fact]
    public async Task An_interruption_loses_nothing()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 8);
        Own(series.Issues);
        using var interrupt = new CancellationTokenSource();
        Metron.Intercept = _ =>
        {
            interrupt.CancelAfter(Requests == 4 ? TimeSpan.Zero : Timeout.InfiniteTimeSpan);
            SpinWait.SpinUntil(() => Requests != 4 || interrupt.IsCancellationRequested);
            return null;
        };

        var stopped = await Bench.RunAsync(["sync", Bench.Library], "", interrupt.Token);
        await Sync();

        Assert.Equal(130, stopped.Status);
        Assert.Equal(0, (int)(await Run("status", "--json")).Json()[0]["awaitingDetails"]);
        Assert.InRange(Asked.Count(path => path is not ("/api/issue/" or "/api/series/" or "/api/collection/")), 8, 9);
    }

    [Fact]
    public async Task With_no_account_a_sync_catalogs_what_the_files_say_and_tells_how_to_log_in()
    {
        Bench.Variables.Remove("METRON_TOKEN");
        var book = Bench.Comic("Tin Harbor 001 (1984).cbz");

        var outcome = await Sync();

        Assert.Contains("metasync login metron", outcome.Error);
        Assert.Equal(
            ("Tin Harbor", "waiting", 0),
            (await Shown(book, "series"), await Shown(book, "status"), Requests)
        );
    }

    [Fact]
    public async Task A_dead_server_or_a_web_page_pauses_with_one_line_and_marks_nothing_unmatched()
    {
        var book = Bench.Comic("Tin Harbor 001 (1984).cbz");
        Metron.Intercept = _ => Reply.Page(200, "Sign in to this network");
        Assert.Contains("web page", Assert.Single((await Sync(75)).ErrorLines));

        Metron.Dispose();
        Assert.Contains("cannot be reached", Assert.Single((await Sync(75)).ErrorLines));
        Assert.Equal("waiting", await Shown(book, "status"));
    }
}
