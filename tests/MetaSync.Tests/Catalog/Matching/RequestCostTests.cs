using MetaSync.Testing.Libraries;

namespace MetaSync.Tests.Catalog.Matching;

public sealed class RequestCostTests : BenchTest
{
    [Theory]
    [InlineData(Era.Early)]
    [InlineData(Era.Current)]
    [InlineData(Era.Later)]
    public async Task A_run_costs_one_probe_and_one_list(Era era)
    {
        Metron.Era = era;
        Data.AddRun("Harbor", 1950, 150);
        var series = Data.AddRun("Harbor", 1984, 90);
        var books = Own(series.Issues);

        await Identify();

        await AssertAre(series.Issues, books);
        Assert.Equal(2, Requests);
    }

    [Fact]
    public async Task A_run_with_a_rare_title_costs_one_request()
    {
        Own(Data.AddRun("The Salt Choir of Tin Harbor", 1984, 20).Issues);

        await Identify();

        Assert.Equal((20, 1), ((await List("status:matched")).Count, Requests));
    }

    [Fact]
    public async Task One_new_file_of_a_title_with_hundreds_of_series_costs_one_request()
    {
        Enumerable.Range(1, 250).ToList().ForEach(index => Data.AddRun($"Batman: Tale {index}", 1990, 1));
        var issue = Data.AddRun("Batman", 2012, 150)[150];
        var book = Bench.Comic("Batman 150 (2024).cbz", "a variant");

        await Identify();

        await AssertIs(issue, book);
        Assert.Equal(1, Requests);
    }

    [Fact]
    public async Task A_few_files_of_a_long_series_do_not_list_all_of_it()
    {
        var issues = Data.AddRun("Harbor", 1940, 700).Issues[610..630];
        var books = Own(issues);

        await Identify();

        await AssertAre(issues, books);
        Assert.Equal(3, Requests);
    }

    [Fact]
    public async Task Comic_Vine_ids_are_resolved_once_for_a_series()
    {
        Data.AddRun("Harbor", 1984, 30);
        var series = Data.AddRun("Harbor", 1984, 30);
        series.Issues.ForEach(issue => issue.ComicVineId = 90_000 + issue.Id);
        var books = series.Issues.ConvertAll(issue =>
            Bench.Comic(
                $"Harbor {issue.Number} ({issue.CoverDate.Year}).cbz",
                comicInfo: $"<Notes>[CVDB{issue.ComicVineId}]</Notes>"
            )
        );

        await Identify();

        await AssertAre(series.Issues, books);
        Assert.Equal(2, Requests);
    }

    [Fact]
    public async Task A_run_of_stale_Metron_ids_draws_one_404()
    {
        var series = Data.AddRun("Harbor", 1984, 30);
        var books = series.Issues.ConvertAll(issue =>
            Bench.Comic(
                $"Harbor {issue.Number} ({issue.CoverDate.Year}).cbz",
                issue.Cover,
                comicInfo: $"<Web>https://metron.cloud/issue/9{issue.Id}/</Web>"
            )
        );

        await Identify();

        await AssertAre(series.Issues, books);
        Assert.Equal(1, Metron.Count(404));
    }

    [Fact]
    public async Task A_later_file_of_a_series_that_is_held_costs_nothing_even_offline()
    {
        var series = Data.AddRun("Harbor", 1984, 9);
        Own(series.Issues.Take(5));
        await Identify();
        Clock.Advance(TimeSpan.FromDays(30));
        var (later, spent) = (Own([series[9]])[0], Requests);

        await Run("sync", "--offline");

        await AssertIs(series[9], later);
        Assert.Equal(spent, Requests);
    }

    [Fact]
    public async Task A_messy_library_from_the_real_catalog_is_matched_within_the_targets()
    {
        TestHost.NeedCorpus();
        var library = new SampleLibrary(Bench, files: 600, seed: 7);

        await Identify();

        var tally = await library.TallyAsync();
        Assert.Empty(tally.Wrong);
        Assert.InRange(tally.Missed.Count, 0, tally.Right.Count * 0.01);
        Assert.InRange(Requests, 1, 600 * 0.22);
        Assert.Equal((0, null), (Metron.Count(429), Metron.Gate.Ban));
    }
}
