using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineCostTests : ComicVineTest
{
    private static readonly string[] Titles =
    [
        "Tin Harbor",
        "Salt Choir",
        "Moth Courier",
        "Glass Orchard",
        "Ash Ferry",
    ];

    [Fact]
    public async Task Dated_runs_cost_a_search_each_and_one_list_between_them()
    {
        var issues = AddRuns(12);
        var books = Own(issues, Dated);

        await Identify();

        await AssertAre(issues, books);
        Assert.Equal((5, 6, 0), (Vine.RequestsTo("search"), Vine.Requests.Count, Vine.Pictures));
    }

    [Fact]
    public async Task Tagged_files_are_checked_a_hundred_a_request_and_need_no_search()
    {
        var issues = AddRuns(24);
        var books = Own(issues, Bare, tagged: true);

        await Identify();

        await AssertAre(issues, books);
        Assert.Equal((2, 1, 3), (Vine.RequestsTo("issues"), Vine.RequestsTo("volumes"), Vine.Log.Count));
    }

    [Fact]
    public async Task One_tagged_file_leads_its_siblings_to_their_volume()
    {
        Vine.Data.AddRun("Tin Harbor", 1984, 8);
        var issues = Vine.Data.AddRun("Tin Harbor", 2011, 8).Issues;
        List<string> books = [.. Own(issues[..1], Dated, tagged: true), .. Own(issues[1..], Dated)];

        await Identify();

        await AssertAre(issues, books);
        Assert.Equal(0, Vine.RequestsTo("search"));
    }

    [Theory]
    [InlineData(100, 2)]
    [InlineData(10, 4)]
    public async Task One_new_file_of_a_famous_title_costs_a_few_requests(int searchPageSize, int requests)
    {
        Vine.SearchPageSize = searchPageSize;
        var volumes = Enumerable
            .Range(0, 20)
            .Select(step => Vine.Data.AddRun("Batman", 1950 + (3 * step), 160))
            .ToList();
        Enumerable.Range(0, 20).ToList().ForEach(step => Vine.Data.AddRun($"Batman Beyond {step}", 1999, 1));
        var books = Own([volumes[^1][150]], Dated);

        await Identify();

        await AssertAre([volumes[^1][150]], books);
        Assert.Equal(requests, Vine.Requests.Count);
    }

    [Fact]
    public async Task A_few_books_of_a_long_volume_are_picked_from_its_index()
    {
        var issues = Vine.Data.AddRun("Tin Harbor", 1950, 700).Issues[600..615];
        var books = Own(issues, Dated);

        await Identify();

        await AssertAre(issues, books);
        Assert.Equal((1, 1, 3), (Vine.RequestsTo("volume"), Vine.RequestsTo("issues"), Vine.Requests.Count));
    }

    [Fact]
    public async Task A_spent_quota_pauses_the_work_and_nothing_is_asked_twice()
    {
        Set("RequestsPerHour", Vine.RequestsPerHour = 2);
        List<VineIssue> issues = [.. AddRuns(12), .. Vine.Data.AddRun("Long Watch", 1990, 210).Issues];
        var books = Own(issues, Dated);
        await Scan();

        Assert.Contains("Comic Vine's hourly search quota is spent", (await Run(75, "match")).Error);
        await AssertNoIssues("waiting", books);
        await Run("match", "--wait");

        await AssertAre(issues, books);
        Assert.Equal((0, 6, 3), (Vine.Count(420), Vine.RequestsTo("search"), Vine.RequestsTo("issues")));
    }

    [Fact]
    public async Task Asking_again_about_a_run_in_review_costs_no_request_and_no_picture()
    {
        var issues = Vine.Data.AddRun("Tin Harbor", 1984, 12).Issues;
        var books = Own(issues, Bare);
        issues.ForEach(issue => issue.Cover += " of another volume");
        await Identify();
        var before = Vine.Log.Count;

        await Run("match", "status:review");

        await AssertNoIssues("review", books);
        Assert.Equal(before, Vine.Log.Count);
    }

    private List<VineIssue> AddRuns(int length) =>
        [.. Titles.SelectMany(title => Vine.Data.AddRun(title, 2011, length).Issues)];
}
