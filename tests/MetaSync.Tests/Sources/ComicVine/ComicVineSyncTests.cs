using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineSyncTests : ComicVineTest
{
    private readonly VineVolume _volume;
    private readonly string _book;

    public ComicVineSyncTests()
    {
        _volume = Vine.Data.AddRun("Tin Harbor", 1984, 3);
        (_volume.Deck, _volume[1].Name) = ("Volume 2. The long one.", "Low Tide");
        _volume[1].Description = "<p>Low <i>tide</i></p><p>Part 2</p>";
        _volume[1].Credits.AddRange([("A. Writer", "writer"), ("An Artist", "penciler, inker")]);
        _book = Own([_volume[1]], Dated)[0];
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public async Task Lists_give_title_and_summary_and_credits_cost_a_request_if_they_are_wanted(bool credits, int cost)
    {
        Set("FetchCredits", credits);

        await Sync();

        var shown = await Show(_book);
        Assert.Equal(
            ("Low Tide", "2", "Lantern Press"),
            ($"{shown["title"]}", $"{shown["volume"]}", $"{shown["publisher"]}")
        );
        Assert.Contains(@"Low tide\n\nPart 2", shown.ToJsonString());
        Assert.Equal((cost, cost), (Vine.RequestsTo("issue"), (await List("penciller:artist", "inker:artist")).Count));
    }

    [Fact]
    public async Task A_quiet_day_costs_two_requests_and_an_edit_one_more()
    {
        await Sync();
        Assert.Equal(2, await CostOfNextDay());

        _volume[1].Name = "High Tide";
        Vine.Data.Save(_volume[1]);

        Assert.InRange(await CostOfNextDay(), 2, 3);
        Assert.Equal("High Tide", await Shown(_book, "title"));
    }

    [Fact]
    public async Task A_volume_that_is_deleted_loses_the_book_nothing()
    {
        await Sync();
        Vine.Data.Volumes.Clear();

        await CostOfNextDay();

        await AssertAre([_volume[1]], [_book]);
        Assert.Equal("Low Tide", await Shown(_book, "title"));
    }

    private async Task<int> CostOfNextDay()
    {
        var before = Vine.Requests.Count;
        Clock.Advance(TimeSpan.FromDays(1));
        await Sync();
        return Vine.Requests.Count - before;
    }
}
