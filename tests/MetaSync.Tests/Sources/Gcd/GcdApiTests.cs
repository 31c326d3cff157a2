using MetaSync.Clients.Gcd;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Gcd.Api;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Sources.Gcd;

public sealed class GcdApiTests : GcdTest
{
    [Fact]
    public async Task A_run_costs_a_search_its_own_pages_of_the_overview_and_each_publisher_once()
    {
        var (harbor, choir) = (Gcd.AddRun("Tin Harbor", 1984, 160), Gcd.AddRun("Salt Choir", 2021, 4));
        Gcd.AddRun("Tin Harbor", 2015, 160, "Another Press");
        harbor[105].Stories.Add(new("Low Tide") { Script = "A. Writer" });
        var books = Own([.. harbor.Issues[104..120], .. choir.Issues]);

        await Sync();
        await Sync();

        Assert.Equal(
            [
                "/api/series/name/tin harbor/?",
                $"/api/series/{harbor.Id}/overview/?page=3",
                "/api/publisher/1/?",
                "/api/series/name/salt choir/?",
                $"/api/series/{choir.Id}/overview/?",
            ],
            Asked
        );
        Assert.Equal("Low Tide", await Shown(books[0], "title"));
        Assert.Single(await List("writer:writer"));
    }

    [Fact]
    public async Task A_common_title_is_narrowed_by_number_and_year_and_not_read_whole()
    {
        Enumerable.Range(1, 400).ToList().ForEach(each => Gcd.AddRun($"All About Tin Harbor {each}", 1950, 1));
        var series = Gcd.AddRun("Tin Harbor", 1984, 30);
        var books = Own(series.Issues[20..]);

        await Identify();

        await AssertAre(series.Issues[20..], books);
        Assert.InRange(Api.Log.Count, 1, 6);
    }

    [Fact]
    public async Task An_issue_is_found_when_variants_without_a_name_shift_the_pages()
    {
        var series = Gcd.AddRun("Tin Harbor", 1984, 60);
        series.Issues.ToList().ForEach(issue => Gcd.AddVariant(issue, ""));
        var books = Own([series[45], series[60]]);

        await Identify();

        await AssertAre([series[45], series[60]], books);
    }

    [Fact]
    public async Task Details_are_fetched_only_where_the_settings_ask_for_credits()
    {
        var issue = Gcd.AddRun("Tin Harbor", 1984, 1)[1];
        issue.Stories.Add(new("", "cover") { Credits = { ("A. Painter", "pencils") } });
        Own([issue]);

        await Sync();
        Assert.Empty(await List("coverartist:painter"));
        Set("FetchCredits", "true");
        await Sync();

        Assert.Single(await List("coverartist:painter"));
        Assert.Equal($"/api/issue/{issue.Id}/?", Asked.Last());
    }

    [Fact]
    public async Task Without_an_account_work_pauses_at_the_hourly_limit_and_asks_nothing_twice()
    {
        Bench.Variables.Remove("GCD_USER");
        Bench.Variables.Remove("GCD_PASS");
        Own(Enumerable.Range(0, 20).Select(each => Gcd.AddRun($"Harbor {(char)('A' + each)}town", 2020, 1)[1]));
        await Scan();

        await Run(75, "match");
        Assert.Equal(30, Api.Log.Count);
        Clock.Advance(TimeSpan.FromMinutes(62));
        await Run("match");

        Assert.Equal((20, 0), ((await List("status:matched")).Count, Api.Count(429)));
        Assert.Equal(Asked.Distinct(), Asked);
    }

    [Fact]
    public async Task Without_an_account_a_spent_quota_pauses_no_job_that_another_source_shares()
    {
        Bench.Variables.Remove("GCD_USER");
        Bench.Variables.Remove("GCD_PASS");
        Bench.Variables.Remove("METASYNC_Sources__Metron__Enabled");
        Set("AnonymousRequestsPerHour", "1");
        Own(Gcd.AddRun("Tin Harbor", 1984, 2).Issues);

        await Identify();

        Assert.Single(Api.Log);
    }

    [Fact]
    public async Task An_account_is_held_to_the_daily_limit_only()
    {
        Own(Enumerable.Range(0, 20).Select(each => Gcd.AddRun($"Harbor {(char)('A' + each)}town", 2020, 1)[1]));

        await Identify();

        Assert.Equal(41, Api.Count(200));
        Assert.True(Clock.Elapsed < TimeSpan.FromMinutes(5));
    }

    [Fact]
    public async Task A_wrong_password_is_sent_once_and_never_shown()
    {
        Bench.Variables["GCD_PASS"] = "not-the-password";
        Own(Gcd.AddRun("Tin Harbor", 1984, 2).Issues);

        var outcome = await Sync(2);

        Assert.Contains("GCD refused", outcome.Error);
        Assert.DoesNotContain("not-the-password", outcome.Error + new GcdOptions { Password = "not-the-password" });
        Assert.Single(Api.Log);
    }

    [Fact]
    public async Task A_challenge_pauses_the_work_and_leaves_the_books_waiting()
    {
        Api.Intercept = _ => Reply.Page(403, "Just a moment...");
        var book = Own(Gcd.AddRun("Tin Harbor", 1984, 1).Issues)[0];

        Assert.Contains("dump", (await Sync(75)).Error);
        await Sync(75);

        await AssertNoIssue("waiting", book);
        Assert.Single(Api.Log);
    }

    [Fact]
    public async Task A_variants_id_finds_its_base_and_an_unknown_id_is_gone()
    {
        var issue = Gcd.AddRun("Tin Harbor", 1984, 1)[1];
        (issue.Barcode, issue.Editing) = ("76194124438900111", "An Editor (editor); An Owner (publisher)");
        var variant = Gcd.AddVariant(issue, "Cover B", "76194124438900121");

        var found = Assert.Single((await Gateway().FindAsync([ExternalId.From($"gcd:{variant.Id}")], Token)).Issues);
        var missing = await Gateway().FindAsync([ExternalId.From("gcd:9")], Token);

        Assert.Equal(
            $"gcd:{issue.Id} upc:76194124438900111 gcd:{variant.Id} upc:76194124438900121",
            string.Join(' ', found.Links.Prepend(found.Id))
        );
        Assert.Equal(["An Editor"], found.Describe().List(Field.Editor));
        Assert.Equal([ExternalId.From("gcd:9")], missing.Gone);
    }

    [Fact]
    public async Task A_search_gives_only_the_series_with_all_the_words()
    {
        Gcd.AddRun("Harbor Patrol: Low Tide", 1984, 2);
        Gcd.AddRun("Harbor Patrol", 1984, 2);

        var page = await Gateway()
            .SearchAsync(SeriesTitle.From("Harbor Patrol - Tide"), IssueNumber.Of(2), 1984, Token)
            .SingleAsync(Token);

        Assert.Equal(("Harbor Patrol: Low Tide", "2"), (page.Series.Single().Name, $"{page.Issues.Single().Number}"));
    }

    [Fact]
    public void A_publishers_series_need_the_dump() =>
        Assert.Contains(
            "Sources:Gcd:DumpPath",
            Assert
                .Throws<SourceException>(() => Gateway().SeriesOfAsync(ExternalId.From("gcd:publisher:1"), Token))
                .Message
        );

    [Fact]
    public async Task The_recordings_replay_with_no_request()
    {
        var books = GcdRecorder.Files.Select(name => Bench.Comic(name)).ToList();

        await Run("sync", Bench.Library, "--replay", Path.Combine(AppContext.BaseDirectory, "recordings", "gcd"));

        Assert.Equal("Absent Friends", await Shown(books[1], "title"));
        Assert.Empty(Api.Log);
    }

    private GcdGateway Gateway() => new(new(new() { BaseAddress = new(Api.BaseUrl) }), fetchesCredits: false);
}
