using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Catalog.Linking;

public sealed class LinkingTests : SourcesTest
{
    public LinkingTests() => Bench.Variables["METASYNC_Sources__ComicVine__Credits"] = "false";

    [Fact]
    public async Task A_sync_makes_a_book_known_in_every_database_that_has_it_and_the_next_only_refreshes()
    {
        var (series, volume) = InBoth(8, isStated: false);
        var listed = Gcd.Data.AddRun("Tin Harbor", 1984, 8);
        Gcd.Data.AddRun("Tin Harbor", 1984, 8, "Éditions du Phare", "fr");
        var books = Own(series.Issues);

        await Sync();

        await AssertAre(series.Issues, books);
        Assert.Equal(volume.Issues.Select(issue => $"{issue.Id}"), await IdsOfBooks("comicvine"));
        Assert.Equal(listed.Issues.Select(issue => $"{issue.Id}"), await IdsOfBooks("gcd"));
        var before = (Requests, Vine.Requests.Count, Gcd.Log.Count);
        await Sync();
        Assert.Equal(
            (before.Requests + 2, before.Item2 + 2, before.Item3),
            (Requests, Vine.Requests.Count, Gcd.Log.Count)
        );
    }

    [Fact]
    public async Task Stated_ids_are_fetched_from_Comic_Vine_in_one_batch_with_no_search()
    {
        var (series, volume) = InBoth(30);
        var book = Own(series.Issues)[0];

        await Sync();

        Assert.Equal(["/api/issues/", "/api/volumes/"], Vine.Requests.Select(call => call.Path));
        Assert.Equal($"{volume.Id}", (string)(await Show(book))["seriesIds"]["comicvine"]);
    }

    [Theory]
    [InlineData("publisher")]
    [InlineData("dates")]
    [InlineData("twins")]
    public async Task A_series_of_the_same_name_and_year_is_not_linked_if_anything_speaks_against_it(string doubt)
    {
        var (series, volume) = InBoth(5, isStated: false);
        volume.Publisher = doubt is "publisher" ? "Harbor House" : volume.Publisher;
        volume.Issues.ForEach(issue => issue.CoverDate = issue.CoverDate?.AddMonths(doubt is "dates" ? 3 : 0));
        _ = doubt is "twins" ? Vine.Data.Copy(series, link: false) : null;
        Own(series.Issues);

        await Sync();

        Assert.All(await IdsOfBooks("comicvine"), Assert.Null);
    }

    [Fact]
    public async Task A_number_that_the_other_database_has_twice_is_left_unlinked()
    {
        var (series, volume) = InBoth(4, isStated: false);
        series.ComicVineId = volume.Id;
        Vine.Data.AddIssue(volume, "2", volume[2].CoverDate);
        Own(series.Issues);

        await Sync();

        Assert.Equal([false, true, false, false], (await IdsOfBooks("comicvine")).Select(id => id is null));
    }

    [Fact]
    public async Task Where_a_stated_link_shows_other_numbering_numbers_link_nothing()
    {
        var (series, volume) = InBoth(5);
        volume.Issues.ForEach(issue => issue.Number = $"{volume.Issues.IndexOf(issue)}");
        series[3].ComicVineId = null;
        Own(series.Issues);

        await Sync();

        Assert.Null((await IdsOfBooks("comicvine"))[2]);
    }

    [Fact]
    public async Task An_id_in_a_files_tags_is_an_inferred_link_until_the_book_is_unmatched()
    {
        var (series, volume) = InBoth(3, isStated: false);
        Bench.SwitchOff(Vine);
        var book = Bench.Comic("a.cbz", series[2].Cover, comicInfo: ComicTaggerTags.Of(volume[2]));
        await Identify();
        var before = AllRequests;

        var resolved = Assert.Single(await Resolve($"comicvine:{volume[2].Id}"));

        Assert.Equal(
            ($"{series[2].Id}", "metron", before),
            ((string)resolved["ids"]["metron"], Assert.Single(Texts(resolved["inferred"])), AllRequests)
        );
        await Run("unmatch", book);
        await Run(2, "resolve", $"comicvine:{volume[2].Id}");
    }

    [Fact]
    public async Task A_tagged_id_that_names_another_comic_is_no_link_and_is_not_shown()
    {
        var (series, other) = (Data.AddRun("Tin Harbor", 1984, 2), Vine.Data.AddRun("Salt Choir", 2021, 1)[1]);
        var book = Bench.Comic(
            "a.cbz",
            series[1].Cover,
            comicInfo: ComicTaggerTags.Of(other.Id, "Tin Harbor", "1", series[1].CoverDate)
        );

        await Sync();

        await AssertIs(series[1], book);
        Assert.Null((await Show(book))["ids"]["comicvine"]);
        Assert.Contains("names another issue", await Shown(book, "remarks"));
        Assert.Null(await IdIn("metron", $"comicvine:{other.Id}"));
    }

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
        Assert.Equal(rivals, Texts(Assert.Single((await Run("links", "conflicts", "--json")).Json())["ids"]));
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
    public async Task An_issue_that_was_deleted_upstream_is_noticed_by_a_refresh_and_loses_nothing()
    {
        var (series, volume) = InBoth(3);
        series[2].Stories.Add("Low Tide");
        var books = Own(series.Issues);
        await Sync();
        await Run("edit", books[1], "rating=5");
        var deleted = series[2];
        Clock.Advance(TimeSpan.FromDays(1));
        Data.Save(deleted);
        series.Issues.Remove(deleted);
        volume.Issues.Remove(volume[3]);

        var outcome = await Sync();

        Assert.Contains($"{books[1]}: metron:{deleted.Id} has been deleted or merged", outcome.Error);
        Assert.Contains($"{books[2]}: comicvine:{series[3].ComicVineId} has been deleted or merged", outcome.Error);
        Assert.Equal(("Low Tide", "5"), (await Shown(books[1], "title"), await Shown(books[1], "rating")));
        await AssertIs(deleted, books[1]);
        Assert.DoesNotContain("deleted", (await Sync()).Error);
    }

    [Fact]
    public async Task Books_follow_their_issues_when_a_volume_is_merged_into_another()
    {
        Bench.SwitchOff(Metron);
        var (series, old) = InBoth(3);
        var book = Own(series.Issues)[0];
        await Sync();
        Vine.Data.Volumes.Remove(old);
        (series.ComicVineId, series.Name) = (null, "Tin Harbor Tales");
        var merged = Vine.Data.Copy(series);

        await Sync();

        var shown = await Show(book);
        Assert.Equal(
            ("matched", "Tin Harbor Tales", $"{merged.Id}"),
            ((string)shown["status"], (string)shown["series"], (string)shown["seriesIds"]["comicvine"])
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
    public async Task A_run_that_is_counted_from_zero_elsewhere_is_not_linked_by_its_numbers()
    {
        var (series, volume) = InBoth(8, isStated: false);
        volume.Issues.ForEach(issue => issue.Number = $"{volume.Issues.IndexOf(issue)}");
        series.ComicVineId = volume.Id;

        var resolved = await Resolve($"metron:series:{series.Id}", "--issues");

        Assert.All(resolved.Skip(1), issue => Assert.Null(issue["ids"]["comicvine"]));
    }

    [Fact]
    public async Task One_inference_that_is_refuted_takes_the_others_of_its_run_with_it()
    {
        var (series, volume) = InBoth(6);
        volume.Issues.ForEach(issue => (issue.Number, issue.CoverDate) = ($"{volume.Issues.IndexOf(issue)}", null));
        await Resolve(volume.Issues.Select(issue => $"comicvine:{issue.Id}"));

        await Resolve($"metron:{series[2].Id}", "--thorough");

        Assert.Equal($"{series[4].ComicVineId}", await IdIn("comicvine", $"metron:{series[4].Id}"));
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

    [Fact]
    public async Task Numbers_and_dates_that_a_statement_has_refuted_are_not_trusted_again()
    {
        var (series, volume) = InBoth(6);
        series.Issues.ForEach(issue => issue.ComicVineId = volume.Issues[series.Issues.IndexOf(issue) ^ 1].Id);
        await Resolve($"metron:series:{series.Id}", "--issues");
        await Resolve($"metron:{series[1].Id}", "--thorough");

        var resolved = await Resolve(series.Issues.Select(issue => $"metron:{issue.Id}"));

        Assert.Equal(
            series.Issues.Select(issue => $"{issue.ComicVineId}"),
            resolved.Select(each => (string)each["ids"]["comicvine"])
        );
    }
}
