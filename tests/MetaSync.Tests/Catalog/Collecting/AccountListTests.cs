namespace MetaSync.Tests.Catalog.Collecting;

public sealed class AccountListTests : ReadingTest
{
    private int Changes => Metron.Log.Count(exchange => exchange.Call.Method is not "GET");

    [Fact]
    public async Task The_collection_gains_what_is_owned_after_a_preview_and_gives_its_ratings()
    {
        var (series, _) = await SyncedRun();
        Bench.Comic("scan0042.cbz");
        await Sync();
        Account.Collect(series[2]).Rating = 4;

        var preview = await Run("collection", "--dry-run");
        await Run(2, "collection");
        Assert.Equal(0, Changes);
        await Apply("collection");

        Assert.Matches(@"Add at Metron \(2\)\n  Tin Harbor \(1984\) #1\n", preview.Out);
        Assert.Matches("1 is left out(.|\n)*erases", preview.Error);
        Assert.Equal(["Digital", "Print", "Digital"], series.Issues.Select(issue => Account.Collection[issue].Format));
        Assert.Equal(["false 4"], Each(await List("rating:1..5"), "read", "rating"));
        Assert.Contains("Both sides agree", (await Run("collection")).Out);
        Assert.Equal(2, Changes);
    }

    [Fact]
    public async Task A_spent_quota_pauses_the_collection_and_the_next_run_adds_only_the_rest()
    {
        await SyncedRun(5);
        Metron.Gate.Daily.Limit = Requests + 3;

        await Run(75, "collection", "--yes");
        Later(2);
        await Apply("collection");

        Assert.Equal((5, 5), (Account.Collection.Count, Changes));
    }

    [Fact]
    public async Task The_pull_list_takes_the_changes_of_both_sides()
    {
        var (tin, _) = await SyncedRun();
        var (salt, moth) = (Data.AddRun("Salt Choir", 2021, 1), Data.AddRun("Moth Courier", 2011, 1));
        Account.PullList.AddRange([salt, moth]);
        await Run("follow", "tin");

        await Apply("pull-list");
        Assert.Equal([salt, moth, tin], Account.PullList);
        Assert.Equal(
            ["Moth Courier (2011)", "Salt Choir (2021)", "Tin Harbor (1984)"],
            Each(await Rows("follow"), "label")
        );
        await Run("follow", $"metron:series:{salt.Id}", "--stop");
        Account.PullList.Remove(tin);
        Assert.Equal(["remove", "drop"], Each((await Rows("pull-list", "--dry-run"))[..^1], "action"));
        await Apply("pull-list");

        Assert.Equal([moth], Account.PullList);
        Assert.Equal(["Moth Courier (2011)"], Each(await Rows("follow"), "label"));
    }

    [Fact]
    public async Task A_series_from_the_pull_list_is_listed_by_the_next_sync()
    {
        await SyncedRun();
        var salt = Data.AddRun("Salt Choir", 2026, 4);
        Account.PullList.Add(salt);

        await Run("pull-list");
        await Sync();

        Assert.Equal(["3", "4"], Each(await Rows("upcoming", "--days", "0"), "number"));
    }

    [Fact]
    public async Task Gaps_are_wished_for_and_a_wish_that_is_owned_is_acquired_as_a_file()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 5);
        Own([series[1], series[2], series[4]]);
        await Sync();
        Account.Wish(series[5]);

        await Apply("wish-list", "--gaps", "--inside");
        Assert.Equal(["3 true", "5 true"], Each(await Rows("gaps"), "number", "wished"));
        Own([series[3]]);
        await Sync();
        await Apply("wish-list", "--remove", $"metron:{series[5].Id}");

        Assert.Equal([(series[3], true)], Account.Wishes.Select(wish => (wish.Issue, wish.IsAcquired)));
        Assert.Equal("Digital", Account.Collection[series[3]].Format);
        Assert.Equal(["5 false"], Each(await Rows("gaps"), "number", "wished"));
        Assert.Contains("Both sides agree", (await Run("wish-list")).Out);
    }

    [Fact]
    public async Task An_issue_that_Metron_lacks_is_named_and_the_others_are_wished_for()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];

        var outcome = await Run(3, "wish-list", "--add", "metron:99", "--add", $"metron:{issue.Id}", "--yes");

        Assert.Contains("metron:99", outcome.Error);
        Assert.Single(Account.Wishes);
    }

    [Fact]
    public async Task Without_an_account_or_a_network_it_says_what_is_needed()
    {
        Assert.Contains("--offline", (await Run(2, "collection", "--offline")).Error);
        Bench.Variables.Remove("METRON_TOKEN");

        Assert.Contains("login metron", (await Run(2, "pull-list")).Error);
    }
}
