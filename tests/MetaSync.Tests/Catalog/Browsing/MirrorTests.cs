namespace MetaSync.Tests.Catalog.Browsing;

public sealed class MirrorTests : SourcesTest
{
    [Fact]
    public async Task A_mirrored_series_is_browsed_offline_and_follows_its_source_at_the_price_of_a_refresh()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 120);
        var id = $"metron:series:{series.Id}";
        await Run("mirror", id);
        Assert.Equal(3, Requests);

        Clock.Advance(TimeSpan.FromDays(1));
        Data.Save(Data.AddIssue(series, "121", new(1994, 4, 1)));
        var mirrored = Assert.Single((await Run("mirror", "--json")).Json());

        Assert.Equal((121, 5), ((int)mirrored["issueCount"], Requests));
        Assert.Equal(
            series.Issues.Select(issue => issue.Number),
            (await Run("mirror", "--list", id, "--json")).Json().Select(issue => (string)issue["number"])
        );
        Assert.Contains($"metron:{series[7].Id}", (await Run("search", "harbor", "--number", "7", "--offline")).Out);
        Assert.Equal(5, Requests);
        Assert.Empty(await List());
    }

    [Fact]
    public async Task A_mirrored_publisher_gains_its_new_series_and_lists_no_old_one_again()
    {
        Data.Subjects.Add(new("publisher", 9, "Another", null, null));
        List<FakeSeries> all = [Data.AddRun("Tin Harbor", 1984, 3), Data.AddRun("Salt Choir", 2021, 2)];
        Data.AddRun("Moth Courier", 2001, 2).Publisher = "Harbor House";
        all.ForEach(series => series.Publisher = "Marvel");
        await Run("mirror", "metron:publisher:1");
        Clock.Advance(TimeSpan.FromDays(8));
        Data.AddRun("Ash", 2026, 1).Publisher = "Marvel";

        await Run("sync", Bench.Library);

        Assert.Equal(
            ["Ash", "Salt Choir", "Tin Harbor"],
            (await Run("mirror", "--list", "metron:publisher:1", "--json"))
                .Json()
                .Select(series => (string)series["series"])
        );
        Assert.Equal(3, Metron.Log.Count(exchange => exchange.Call.Query.ContainsKey("series_id")));
        Assert.Equal(6, (int)(await Run("mirror", "--list", "--json")).Json()[0]["issueCount"]);
    }

    [Fact]
    public async Task A_mirror_that_ran_out_of_quota_goes_on_where_it_stopped()
    {
        Enumerable
            .Range(1990, 8)
            .Select(year => Data.AddRun("Tin Harbor", year, 2))
            .ToList()
            .ForEach(series => series.Publisher = "Marvel");
        Metron.Gate.Daily.Limit = 6;
        await Run(75, "mirror", "metron:publisher:1");

        await Run("mirror", "--wait");

        Assert.Equal(16, (int)(await Run("mirror", "--list", "--json")).Json()[0]["issueCount"]);
        Assert.Equal(
            (8, 0),
            (Metron.Log.Count(exchange => exchange.Call.Query.ContainsKey("series_id")), Metron.Count(429))
        );
    }

    [Fact]
    public async Task Comic_Vine_lists_a_publishers_series_together()
    {
        Enumerable.Range(1990, 10).ToList().ForEach(year => Vine.Data.AddRun("Tin Harbor", year, 9));

        var mirrored = (
            await Run("mirror", $"comicvine:publisher:{Vine.Data.IdOf("publisher", "Lantern Press")}", "--json")
        ).Json()[0];

        Assert.Equal(
            (10, 90, 1),
            ((int)mirrored["seriesCount"], (int)mirrored["issueCount"], Vine.RequestsTo("issues"))
        );
    }

    [Fact]
    public async Task Files_of_a_mirrored_series_are_identified_offline()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 5);
        await Run("mirror", $"metron:series:{series.Id}");
        var books = Own(series.Issues);

        await Run("sync", Bench.Library, "--offline");

        await AssertAre(series.Issues, books);
    }

    [Fact]
    public async Task What_is_removed_is_no_longer_kept_current()
    {
        var id = $"metron:series:{Data.AddRun("Tin Harbor", 1984, 2).Id}";
        await Run("mirror", id);

        await Run("mirror", "--stop", id);

        var before = Requests;
        Assert.Contains("Nothing is mirrored", (await Run("mirror")).Error);
        Assert.Equal(before, Requests);
        Assert.Contains("is not mirrored", (await Run(2, "mirror", "--stop", id)).Error);
        Assert.Contains("is no series or publisher", (await Run(2, "mirror", "metron:5")).Error);
    }
}
