using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Catalog.Syncing;

public sealed class SideBySideTests : SourcesTest
{
    [Fact]
    public async Task What_the_first_source_lacks_is_matched_in_the_next_and_nothing_else_is_asked_of_it()
    {
        var (listed, absent) = (InBoth(4).Metron, InBoth(4, name: "Salt Choir"));
        Data.Series.Remove(absent.Metron);
        var books = Own(listed.Issues);
        Own(absent.Metron.Issues);

        await Identify();

        await AssertAre(listed.Issues, books);
        Assert.Equal(
            absent.Vine.Issues.Select(issue => $"{issue.Id}"),
            (await List("salt", "status:matched")).Select(book => (string)book["ids"]["comicvine"])
        );
        Assert.DoesNotContain(Vine.Requests, call => $"{call}".Contains("harbor", StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task The_users_order_decides_which_source_is_asked_first()
    {
        var (series, volume) = InBoth(4);
        Own(series.Issues);
        Bench.Write(
            "../home/appsettings.json",
            """{ "Matching": { "Order": { "Comics": ["Comic Vine", "metron"] } } }"""
        );

        await Identify();

        Assert.Equal(volume.Issues.Select(issue => $"{issue.Id}"), await IdsOfBooks("comicvine"));
        Assert.Equal(0, Requests);
    }

    [Theory]
    [InlineData(503, 75, "Metron is failing")]
    [InlineData(401, 2, "Correct METRON_TOKEN")]
    public async Task A_source_that_has_stopped_holds_up_no_other_and_catches_up_later(
        int answer,
        int status,
        string message
    )
    {
        var (series, volume) = InBoth(6);
        var books = Own(series.Issues);
        Bench.Variables["METRON_TOKEN"] = "an-earlier-token";
        Metron.Intercept = _ => Reply.Error(answer, "No.");

        Assert.Contains(message, (await Sync(status)).Error);
        Assert.Equal(volume.Issues.Select(issue => $"{issue.Id}"), await IdsOfBooks("comicvine"));

        (Metron.Intercept, Bench.Variables["METRON_TOKEN"]) = (_ => null, MetronGate.Token);
        await Sync();
        await AssertAre(series.Issues, books);
    }

    [Fact]
    public async Task A_book_that_one_source_could_not_be_asked_about_is_asked_of_it_at_the_next_run()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        var books = Own(series.Issues);
        Metron.Intercept = _ => Reply.Page(503, "Down");
        await Sync(75);
        var spent = Vine.Requests.Count(call => call.Path.Contains("search"));

        Metron.Intercept = _ => null;
        await Run("match");

        await AssertAre(series.Issues, books);
        Assert.Equal(spent, Vine.Requests.Count(call => call.Path.Contains("search")));
    }

    [Fact]
    public async Task Waiting_finishes_the_work_of_a_source_whose_quota_ran_out_without_refreshing_the_other_each_time()
    {
        var (series, _) = InBoth(12);
        Own(series.Issues);
        await Run("sync", Bench.Library, "--offline");
        Vine.RequestsPerHour = 4;
        Bench.Variables["METASYNC_Sources__ComicVine__RequestsPerHour"] = "4";

        await Run("sync", "--wait");

        Assert.Equal((12, 0), (Vine.RequestsTo("issue"), Vine.Count(420)));
        Assert.DoesNotContain(Metron.Log, exchange => exchange.Call.Query.ContainsKey("modified_gt"));
    }

    [Fact]
    public async Task A_source_that_lacks_the_rival_does_not_settle_what_another_left_in_doubt()
    {
        var (series, _) = InBoth(1, name: "The Long Tin Harbor Night");
        Data.AddIssue(Data.AddSeries(series.Name, 1983), "1", new(1984, 1, 1));
        var book = Bench.Comic($"{series.Name} 001 (1984).cbz");

        await Identify();

        Assert.Equal("review", await Shown(book, "status"));
    }

    [Fact]
    public async Task A_series_chosen_in_one_database_is_not_overruled_by_another()
    {
        var other = Data.AddRun("Tin Harbor", 1984, 3);
        var chosen = Vine.Data.AddRun("Harbor of Tin", 1984, 2);
        var books = Own(other.Issues);
        await Scan();

        await Run("match", Bench.Library, "--as", $"comicvine:series:{chosen.Id}");
        await Run("match", "--again");

        Assert.Equal([$"{chosen[1].Id}", $"{chosen[2].Id}", null], await IdsOfBooks("comicvine"));
        await AssertNoIssue("series", books[2]);
    }

    [Fact]
    public async Task Without_an_account_GCD_helps_as_far_as_its_quota_goes_and_pauses_nothing()
    {
        Gcd.Intercept = _ => Reply.Page(503, "Down");
        Bench.Variables.Remove("GCD_USER");
        Bench.Variables.Remove("GCD_PASS");
        Bench.Comic("Tin Harbor 001 (1984).cbz");

        Assert.Contains("GCD", (await Sync()).Error);
    }

    [Theory]
    [InlineData("Manga", "manga")]
    [InlineData("My eBooks", "books")]
    [InlineData("Comic Books", "comics")]
    public async Task A_new_root_is_of_the_kind_that_its_name_says(string folder, string kind)
    {
        Bench.Comic($"{folder}/a.cbz");

        await Run("scan", Bench.PathOf(folder));

        Assert.Equal(kind, (string)(await Run("roots", "list", "--json")).Json()[0]["kind"]);
    }

    [Theory]
    [InlineData("""{"Matching":{"Order":{"Comics":["metron","comixvine"]}}}""", "comixvine")]
    [InlineData("""{"Merging":{"Fields":{"Blurb":"metron"}}}""", "Merging:Fields:Blurb names no field")]
    public async Task A_wrong_order_names_the_setting(string json, string cause)
    {
        var file = Bench.Write("../home/appsettings.json", json);

        var error = Assert.Single((await Run(2, "ls")).ErrorLines);

        Assert.StartsWith(file, error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public async Task A_book_that_one_source_lacks_is_waiting_while_the_next_is_down()
    {
        var book = Bench.Comic("Tin Harbor 001 (1984).cbz");
        Vine.Intercept = _ => Reply.Page(503, "Down");
        await Sync(75);
        Assert.Equal("waiting", await Shown(book, "status"));

        Vine.Intercept = _ => null;
        await Sync();

        Assert.Equal("unmatched", await Shown(book, "status"));
    }

    [Fact]
    public async Task Spent_searches_hold_up_neither_books_with_ids_nor_the_other_resources()
    {
        var (listed, tagged) = (InBoth(1).Metron[1], Vine.Data.AddRun("Salt Choir", 2021, 2)[2]);
        Vine.Data.Issues.First().Name = "Low Tide";
        var (linked, book) = (Own([listed])[0], Bench.Comic("a.cbz", comicInfo: ComicTaggerTags.Of(tagged)));
        Bench.Comic("Moth Courier 001 (2001).cbz");
        Vine.Intercept = call => call.Path.Contains("search") ? new(420, """{"status_code":107,"results":[]}""") : null;

        await Sync(75);

        Assert.Equal(("matched", "Low Tide"), (await Shown(book, "status"), await Shown(linked, "title")));
    }

    [Fact]
    public async Task On_a_terminal_each_source_has_a_bar_of_its_own()
    {
        Own(InBoth(3).Metron.Issues);
        Bench.ShowsBars = true;

        var screen = (await Sync()).Error;

        Assert.Contains("(Metron)", screen);
        Assert.Contains("(Comic Vine)", screen);
    }

    [Theory]
    [InlineData(ComicVineStandIn.Key, "comicvine")]
    [InlineData(GcdStandIn.Password, "gcd", "--user", GcdStandIn.User)]
    public async Task Each_source_is_logged_in_to_in_its_own_way_and_a_wrong_secret_is_not_stored(
        string secret,
        params string[] arguments
    )
    {
        Gcd.Credentials.Concat(Vine.Credentials).ToList().ForEach(variable => Bench.Variables.Remove(variable.Name));
        var stored = Path.Combine(Bench.Home, "state", "credentials", $"{arguments[0]}.json");

        var wrong = await Bench.RunAsync(["login", .. arguments], "not-the-secret", TestHost.Token);
        Assert.Equal((2, false), (wrong.Status, File.Exists(stored)));

        Clock.Advance(TimeSpan.FromMinutes(1));
        (await Bench.RunAsync(["login", .. arguments], secret, TestHost.Token)).EnsureDone();
        Assert.Contains(
            $"{arguments[0]} {(arguments[0] is "gcd" ? Gcd : (StandIn)Vine).BaseUrl} accepts",
            string.Join(' ', (await Run("doctor")).Out.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        );
    }

    [Theory]
    [InlineData("gcd", "--user NAME")]
    [InlineData("mangadex", "needs no account")]
    [InlineData("a-pasted-token", "The sources are metron, comicvine")]
    public async Task A_login_that_cannot_work_says_what_would(string source, string advice) =>
        Assert.Contains(advice, (await Run(2, "login", source)).Error);

    [Fact]
    public async Task A_book_does_not_wait_for_a_source_that_was_switched_off()
    {
        var book = Bench.Comic("Tin Harbor 001 (1984).cbz");
        Metron.Intercept = _ => Reply.Page(503, "Down");
        await Sync(75);

        Bench.SwitchOff(Metron);
        await Run("match");

        Assert.Equal("unmatched", await Shown(book, "status"));
    }
}
