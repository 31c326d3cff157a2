namespace MetaSync.Tests.Catalog.Matching;

/// <summary>Siblings vouch for a book, but must not carry it into their own volume or edition.</summary>
public sealed class NeighbourTests : BenchTest
{
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public async Task Two_volumes_with_no_years_in_one_folder_each_get_their_own_issues(int secondBegins)
    {
        var (first, second) = (Data.AddRun("Harbor", 1940, 20), Data.AddRun("Harbor", 2016, 20));
        List<FakeIssue> issues = [.. first.Issues.Take(3), .. second.Issues.Skip(secondBegins - 1).Take(7)];
        var books = Own(issues, issue => $"Harbor {issue.Number}.cbz");

        await Identify();

        await AssertAre(issues, books);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_later_file_with_the_cover_of_another_volume_is_that_even_where_a_series_is_remembered(
        bool isRemembered
    )
    {
        var (first, second) = (Data.AddRun("Harbor", 1940, 20), Data.AddRun("Harbor", 2016, 20));
        Own(first.Issues.Take(6), issue => $"Harbor {issue.Number}.cbz");
        await Identify();
        await Run(isRemembered ? ["match", "harbor", "--as", $"metron:series:{first.Id}"] : ["match"]);
        var later = Bench.Comic("Harbor 7.cbz", second[7].Cover);

        await Identify();

        await AssertIs(second[7], later);
    }

    [Fact]
    public async Task A_variant_far_from_its_proven_siblings_is_doubted_where_another_volume_has_that_number()
    {
        Own(Data.AddRun("Harbor", 1940, 20).Issues.Take(6), issue => $"Harbor {issue.Number}.cbz");
        Data.AddRun("Harbor", 2016, 20);
        var far = Bench.Comic("Harbor 15.cbz", "a variant");

        await Identify();

        await AssertNoIssue("review", far);
    }

    [Fact]
    public async Task A_whole_run_that_shares_its_covers_with_a_translation_is_doubted()
    {
        var (original, translation) = (Data.AddRun("Harbor", 2010, 8), Data.AddRun("Harbor", 2010, 8));
        translation.Language = "it";
        translation.Issues.ForEach(issue => issue.Paint(original[issue.Number].Cover));
        Own(original.Issues, issue => $"Harbor 00{issue.Number}.cbz");

        await Identify();

        Assert.Equal(8, (await List("status:review")).Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_book_in_another_language_is_its_translation_of_a_later_year_or_nothing(bool isListed)
    {
        var original = Data.AddRun("Harbor", 2010, 3)[2];
        var translation = Data.AddRun(isListed ? "Harbor" : "Other", 2011, 3)[2];
        translation.Series.Language = "it";
        translation.Paint(original.Cover);
        var book = Bench.Comic("Harbor 002 (2010).cbz", original.Cover, comicInfo: "<LanguageISO>it</LanguageISO>");

        await Identify();

        await (isListed ? AssertIs(translation, book) : AssertNoIssue("review", book));
    }

    [Theory]
    [InlineData("Harbor 003 Annual (2018).cbz", null)]
    [InlineData("Harbor Annual 003 (2018).cbz", "<Series>Harbor</Series><Number>3</Number>")]
    [InlineData("Harbor 003 (2018).cbz", "<Series>Harbor</Series><Format>Annual</Format>")]
    public async Task An_annual_among_the_monthly_issues_is_the_annual_wherever_it_says_so(string name, string tags)
    {
        Own(Data.AddRun("Harbor", 2018, 6).Issues.Where(issue => issue.Number != "3"));
        var annual = Data.AddRun("Harbor Annual", 2018, 3)[3];
        var book = Bench.Comic($"Harbor/{name}", annual.Cover, comicInfo: tags);

        await Identify();

        await AssertIs(annual, book);
    }

    [Theory]
    [InlineData("Harbor TPB (1986).cbz")]
    [InlineData("Harbor Omnibus.cbz")]
    [InlineData("Harbor.cbz")]
    public async Task A_thick_book_with_no_number_is_not_the_first_issue(string name)
    {
        var book = Bench.Comic(name, Data.AddRun("Harbor", 1986, 12)[1].Cover, pages: 400);

        await Identify();

        await AssertNoIssue("review", book);
    }

    [Fact]
    public async Task An_id_of_the_wrong_volume_yields_to_the_year_and_the_cover()
    {
        Data.AddRun("Harbor", 2000, 3)[3].ComicVineId = 4410;
        var issue = Data.AddRun("Harbor", 2010, 3)[3];
        var book = Bench.Comic("Harbor 003 (2010).cbz", issue.Cover, comicInfo: "<Notes>[CVDB4410]</Notes>");

        Assert.Contains("comicvine:4410 names Harbor (2000) #3", (await Identify()).Error);
        await AssertIs(issue, book);
    }

    [Fact]
    public async Task A_run_named_by_legacy_numbers_is_found_from_one_of_them()
    {
        var series = Data.AddRun("Harbor", 2018, 30);
        series.Issues.ForEach(issue => issue.AltNumber = $"{800 + series.Issues.IndexOf(issue) + 1}");
        var books = Own(series.Issues, issue => $"Harbor {issue.AltNumber}.cbz");

        await Identify();

        await AssertAre(series.Issues, books);
        Assert.InRange(Requests, 1, 5);
    }

    [Fact]
    public async Task A_series_chosen_for_a_folder_leaves_its_annual_its_collection_and_what_the_user_had_settled()
    {
        var (series, other) = (Data.AddRun("Harbor", 2010, 4), Data.AddRun("Harbor", 2000, 4));
        var annual = Data.AddRun("Harbor Annual", 2011, 1)[1];
        var books = Own([series[1], series[2], series[3], annual], issue =>
            $"{issue.Series.Name} 00{issue.Number}.cbz"
        );
        var collection = Bench.Comic("Harbor v01 TPB.cbz", pages: 150);
        await Identify();
        await Run("match", books[2], "--as", $"metron:{other[3].Id}");

        var outcome = await Run("match", Bench.Library, "--as", $"metron:series:{series.Id}");

        await AssertAre([series[1], series[2], other[3], annual], books);
        await AssertNoIssue("series", collection);
        Assert.Contains("Left 2 books", outcome.Error);
    }
}
