using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineCoverTests : ComicVineTest
{
    [Fact]
    public async Task A_run_with_no_year_is_told_from_another_volume_by_a_few_covers()
    {
        Vine.Data.AddRun("Tin Harbor", 1984, 30);
        var issues = Vine.Data.AddRun("Tin Harbor", 2011, 30).Issues[..20];
        var books = Own(issues, Bare);

        await Identify();

        await AssertAre(issues, books);
        Assert.InRange(Vine.Pictures, 2, 5);
    }

    [Fact]
    public async Task Two_volumes_in_one_folder_each_get_their_own_books()
    {
        List<VineIssue> issues =
        [
            .. Vine.Data.AddRun("Tin Harbor", 1984, 20).Issues[..7],
            .. Vine.Data.AddRun("Tin Harbor", 2011, 20).Issues[7..],
        ];
        var books = Own(issues, Bare);

        await Identify();

        await AssertAre(issues, books);
    }

    [Fact]
    public async Task A_variant_cover_at_the_end_of_a_run_does_not_lose_the_run()
    {
        Vine.Data.AddRun("Tin Harbor", 1984, 12);
        var issues = Vine.Data.AddRun("Tin Harbor", 2011, 12).Issues;
        var books = Own(issues, Bare);
        issues[^1].Cover = "the regular cover";

        await Identify();

        await AssertAre(issues, books);
    }

    [Theory]
    [InlineData("Tin Harbor", false)]
    [InlineData("Tin Harbor", true)]
    [InlineData("Night Ferry of Tin Harbor", false)]
    [InlineData("Night Ferry of Tin Harbor", true)]
    public async Task A_series_that_is_absent_is_not_matched_to_another_volume_of_its_title(string title, bool refused)
    {
        Vine.Data.AddRun(title, 1984, 30);
        var absent = Vine.Data.AddRun(title, 2011, 12);
        var books = Own(absent.Issues, Bare);
        Vine.Data.Volumes.Remove(absent);
        Vine.RefusesPictures = refused;

        await Identify();

        await AssertNoIssues("review", books);
        Assert.InRange(Vine.Pictures, 1, 6);
    }

    [Fact]
    public async Task Where_pictures_are_refused_dates_still_match_and_the_rest_wait_for_review()
    {
        var dated = Vine.Data.AddRun("Tin Harbor", 1984, 6).Issues;
        var (sure, doubtful) = (Own(dated, Dated), Own(Vine.Data.AddRun("Salt Choir", 2021, 6).Issues, Bare));
        Vine.RefusesPictures = true;

        await Identify();

        await AssertAre(dated, sure);
        await AssertNoIssues("review", doubtful);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_title_that_ends_in_a_year_is_not_taken_for_the_volume_of_that_year(bool refused)
    {
        Vine.Data.AddRun("Tin Harbor", 2020, 3);
        var issues = Vine.Data.AddRun("Tin Harbor 2020", 2020, 3).Issues;
        var books = Own(issues, Dated);
        Vine.RefusesPictures = refused;

        await Identify();

        await (refused ? AssertNoIssues("review", books) : AssertAre(issues, books));
    }

    [Fact]
    public async Task The_placeholder_is_never_fetched()
    {
        var issues = Vine.Data.AddRun("Tin Harbor", 1984, 4).Issues;
        Own(issues, Bare);
        issues.ForEach(issue => issue.Cover = null);

        await Identify();

        Assert.Equal((1, 0), (Vine.RequestsTo("issues"), Vine.Pictures));
    }
}
