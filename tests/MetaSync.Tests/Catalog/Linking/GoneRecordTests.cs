namespace MetaSync.Tests.Catalog.Linking;

public sealed class GoneRecordTests : SourcesTest
{
    public GoneRecordTests() => Bench.Variables["METASYNC_Sources__ComicVine__FetchCredits"] = "false";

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
}
