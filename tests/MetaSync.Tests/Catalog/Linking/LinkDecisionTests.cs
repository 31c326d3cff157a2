namespace MetaSync.Tests.Catalog.Linking;

public sealed class LinkDecisionTests : SourcesTest
{
    public LinkDecisionTests() => Bench.Variables["METASYNC_Sources__ComicVine__FetchCredits"] = "false";

    [Fact]
    public async Task A_conflict_is_shown_to_the_user_and_neither_id_is_given_until_one_is_chosen()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        series.Issues.ForEach(issue => issue.GcdId = 77);
        Own(series.Issues);

        Assert.Contains("links conflicts", (await Sync()).Error);

        string[] rivals = [$"metron:{series[1].Id}", $"metron:{series[2].Id}"];
        var resolved = Assert.Single(await Resolve("gcd:77"));
        Assert.Null(resolved["ids"]["metron"]);
        Assert.Equal(rivals, Texts(resolved["conflicts"][0]));
        Assert.Equal(rivals, Texts(Assert.Single((await Run("links", "conflicts", "--json")).Json())["conflict"]));
        Assert.All(await IdsOfBooks("gcd"), Assert.Null);

        await Run("link", rivals[1], "gcd:77");

        Assert.Equal([null, "77"], await IdsOfBooks("gcd"));
        Assert.Empty((await Run("links", "conflicts", "--json")).Json());
    }

    [Fact]
    public async Task No_sync_brings_back_what_was_unlinked_and_undo_does()
    {
        var (series, volume) = InBoth(1);
        volume[1].Name = "Low Tide";
        var book = Own(series.Issues)[0];
        await Sync();

        await Run("unlink", $"metron:{series[1].Id}", $"https://comicvine.gamespot.com/x/4000-{volume[1].Id}/");
        Clock.Advance(TimeSpan.FromDays(40));
        Data.Save(series[1]);
        await Sync();

        Assert.Equal((null, null), ((await IdsOfBooks("comicvine"))[0], await Shown(book, "title")));
        await Run("undo");
        Assert.Equal(($"{volume[1].Id}", "Low Tide"), ((await IdsOfBooks("comicvine"))[0], await Shown(book, "title")));
    }

    [Fact]
    public async Task The_users_link_outranks_a_stated_one_and_replaces_their_own_earlier_word()
    {
        var (series, volume) = InBoth(1);
        var id = $"metron:{series[1].Id}";
        await Resolve(id);

        await Run("link", id, "comicvine:7");
        await Run("link", id, "comicvine:8");

        Assert.Equal("8", await IdIn("comicvine", id));
        await Run("unlink", id, "comicvine:8", "--forget");
        Assert.Equal($"{volume[1].Id}", await IdIn("comicvine", id));
    }

    [Theory]
    [InlineData("metron:1", "metron:2", "of one database")]
    [InlineData("metron:1", "comicvine:series:2", "different kinds")]
    [InlineData("metron:1", "2", "Say whose")]
    public async Task Ids_that_cannot_be_one_thing_are_not_linked(string one, string other, string cause) =>
        Assert.Contains(cause, (await Run(2, "link", one, other)).Error);

    [Theory]
    [InlineData]
    [InlineData("--json")]
    public async Task Exported_links_answer_in_another_catalog_as_they_did_here(params string[] format)
    {
        var (series, _) = InBoth(4);
        string[] ids = [.. series.Issues.Select(issue => $"comicvine:{issue.ComicVineId}"), "gcd:5"];
        await Run("link", "gcd:5", $"metron:{series[1].Id}");
        await Run("unlink", "gcd:6", $"metron:{series[2].Id}");
        var expected = (await Run(["resolve", "--json", .. ids])).Out;
        var export = Bench.Write("../links", (await Run(["links", "export", .. format])).Out);
        Bench.Variables["METASYNC_HOME"] += "-new";

        await Run("links", "import", export);

        Assert.Equal(expected, (await Run(["resolve", "--json", "--offline", .. ids])).Out);
        Assert.Contains("Nothing to change", (await Run("links", "import", export)).Out);
    }

    [Fact]
    public async Task A_table_of_ids_is_imported_as_decisions_and_a_bad_line_stops_no_other()
    {
        var table = Bench.Write("../ids.csv", "Title;Metron ID;cv_id\r\nOne;1;11\r\nTwo;2;x\r\nThree;3;33\r\n");

        var outcome = await Run(3, "links", "import", table);

        Assert.Contains($"{table}, line 3", outcome.Error);
        Assert.Equal(
            ["11", "33"],
            (await Resolve("metron:1", "metron:3")).Select(each => (string)each["ids"]["comicvine"])
        );
    }

    [Fact]
    public async Task The_users_word_on_two_series_links_or_unlinks_their_whole_runs()
    {
        var (series, namesake) = InBoth(4, isStated: false);
        var right = Vine.Data.AddRun("Harbor of Tin", 1984, 4);
        Own(series.Issues);
        await Sync();

        await Run("unlink", $"metron:series:{series.Id}", $"comicvine:series:{namesake.Id}");
        await Sync();
        Assert.All(await IdsOfBooks("comicvine"), Assert.Null);

        await Run("link", $"metron:series:{series.Id}", $"comicvine:series:{right.Id}");
        await Sync();
        Assert.Equal(right.Issues.Select(issue => $"{issue.Id}"), await IdsOfBooks("comicvine"));
    }

    [Fact]
    public async Task A_stated_id_whose_record_is_another_comic_waits_for_the_user_and_lends_no_field()
    {
        var (issue, other) = (Data.AddRun("Tin Harbor", 1984, 1)[1], Vine.Data.AddRun("Salt Choir", 2021, 1)[1]);
        (issue.ComicVineId, other.Name) = (other.Id, "High Tide");
        var book = Own([issue])[0];

        Assert.Contains("links conflicts", (await Sync()).Error);

        Assert.Equal((null, null), ((await IdsOfBooks("comicvine"))[0], await Shown(book, "title")));
        Assert.Contains("Salt Choir (2021) #1", (await Run("links", "conflicts")).Out);
        Assert.Contains("Tin Harbor (1984) #1", (await Run("link", $"metron:{issue.Id}", $"comicvine:{other.Id}")).Out);
        Assert.Equal("High Tide", await Shown(book, "title"));
        Assert.Empty((await Run("links", "conflicts", "--json")).Json());
    }

    [Fact]
    public async Task Series_that_were_told_apart_are_not_joined_again_through_a_third_database()
    {
        var (series, volume) = InBoth(1, isStated: false);
        var listed = Gcd.Data.AddRun("Tin Harbor", 1984, 1);
        string[] ids = [$"metron:{series[1].Id}", $"comicvine:{volume[1].Id}"];
        await Resolve(ids);

        await Run("unlink", $"metron:series:{series.Id}", $"comicvine:series:{volume.Id}");

        var resolved = await Resolve([.. ids, "--thorough"]);
        Assert.Equal((null, null), (resolved[0]["ids"]["comicvine"], resolved[1]["ids"]["metron"]));
        Assert.Equal($"{listed[1].Id}", (string)resolved[0]["ids"]["gcd"]);
    }

    [Fact]
    public async Task Undoing_an_import_leaves_what_a_source_has_since_stated_itself()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        issue.GcdId = 77;
        await Run("links", "import", Bench.Write("../links.csv", $"from,to,basis\nmetron:{issue.Id},gcd:77,stated\n"));
        Own([issue]);
        await Sync();

        await Run("undo");

        Assert.Equal(["77"], await IdsOfBooks("gcd"));
    }

    [Fact]
    public async Task A_thorough_resolve_finds_a_dispute_and_it_stands_in_a_catalog_that_lacks_the_other_record()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 1)[1];
        issue.ComicVineId = Vine.Data.AddRun("Salt Choir", 2021, 1)[1].Id;

        Assert.Single((await Resolve($"metron:{issue.Id}", "--thorough"))[0]["conflicts"].AsArray());

        var export = Bench.Write("../links", (await Run("links", "export")).Out);
        Bench.Variables["METASYNC_HOME"] += "-new";
        Bench.SwitchOff(Vine);
        await Run("links", "import", export);
        Own([issue]);
        await Sync();
        Assert.All(await IdsOfBooks("comicvine"), Assert.Null);
    }
}
