using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Catalog.Linking;

public sealed class LinkingTests : SourcesTest
{
    public LinkingTests() => Bench.Variables["METASYNC_Sources__ComicVine__FetchCredits"] = "false";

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
