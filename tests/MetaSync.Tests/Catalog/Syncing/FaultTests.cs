namespace MetaSync.Tests.Catalog.Syncing;

public sealed class FaultTests : BenchTest
{
    [Fact]
    public async Task A_404_that_is_a_web_page_deletes_nothing()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 2).Issues);
        await Identify();
        Metron.Intercept = call => call.Query.Count == 0 ? Reply.Page(404, "Not Found") : null;

        Assert.Contains("web page", Assert.Single((await Sync(75)).ErrorLines));
        Metron.Intercept = _ => null;
        await Sync();

        Assert.Equal(2, (await List("publisher:lantern")).Count);
    }

    [Fact]
    public async Task A_search_that_always_fails_holds_up_neither_other_titles_nor_their_details_nor_wait_for_ever()
    {
        Own(Data.AddRun("Anchor", 1984, 3).Issues);
        Own(Data.AddRun("Tin Harbor", 1984, 2).Issues);
        Metron.Intercept = call =>
            call.Query.GetValueOrDefault("series_q") is "anchor" ? Reply.Page(500, "Error") : null;

        await Run(75, "sync", Bench.Library, "--wait");

        Assert.Equal(2, (await List("publisher:lantern")).Count);
    }

    [Fact]
    public async Task A_book_whose_issue_was_merged_into_another_follows_it()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 2);
        var (book, old) = (Own(series.Issues)[0], series[1]);
        await Identify();
        series.Issues.Remove(old);
        var successor = Data.AddIssue(series, "1", old.CoverDate);
        successor.Paint(old.Cover);
        Data.Save(successor);

        await Sync();

        await AssertIs(successor, book);
    }
}
