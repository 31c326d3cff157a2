using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineMatchTests : ComicVineTest
{
    [Fact]
    public async Task A_thick_file_is_the_collection_and_a_thin_one_the_issue_whose_cover_it_has()
    {
        var (monthly, collected) = (Vine.Data.AddRun("Tin Harbor", 2020, 6), Vine.Data.AddRun("Tin Harbor", 2020, 1));
        monthly.Description = "<p>Six issue series. Collected in a trade paperback.</p>";
        (collected.Description, collected[1].Cover) = ("<p>Trade paperback collecting #1-6.</p>", monthly[1].Cover);
        var thick = Bench.Comic("Tin Harbor v01 (2020).cbz", monthly[1].Cover, pages: 150);
        var thin = Bench.Comic("Tin Harbor 001 (2020).cbz", monthly[1].Cover, pages: 24);

        await Identify();

        await AssertAre([collected[1], monthly[1]], [thick, thin]);
    }

    [Theory]
    [InlineData("<LanguageISO>fr</LanguageISO>", "", 1)]
    [InlineData("<Publisher>Nordlicht Verlag</Publisher>", "", 2)]
    [InlineData(null, "en", 0)]
    [InlineData(null, "", null)]
    public async Task Language_or_publisher_tells_an_original_from_its_translations(
        string tags,
        string usual,
        int? edition
    )
    {
        var editions = Enumerable.Range(2019, 3).Select(year => Vine.Data.AddRun("Tin Harbor", year, 6)).ToList();
        editions[0].Publisher = "Image";
        editions[1].Description = "<p>French translation of <a href=\"/tin-harbor/4050-1/\">Tin Harbor</a>.</p>";
        (editions[2].Description, editions[2].Publisher) = ("<p>German publication.</p>", "Nordlicht Verlag");
        editions.ForEach(each => each[5].Cover = "one cover");
        var book = Bench.Comic("Tin Harbor 005.cbz", "one cover", pages: 24, tags);
        Bench.Variables["METASYNC_Matching__Language"] = usual;

        await Identify();

        await (edition is { } index ? AssertAre([editions[index][5]], [book]) : AssertNoIssues("review", [book]));
    }

    [Fact]
    public async Task An_id_that_is_gone_or_names_another_title_gives_way_to_the_name()
    {
        var (harbor, choir) = (Vine.Data.AddRun("Tin Harbor", 1984, 2), Vine.Data.AddRun("Salt Choir", 2021, 2));
        string[] books = [Tagged(harbor[1], choir[1].Id), Tagged(harbor[2], 404)];

        var outcome = await Identify();

        await AssertAre(harbor.Issues, books);
        Assert.Contains($"comicvine:{choir[1].Id} names Salt Choir (2021) #1", outcome.Error);

        string Tagged(VineIssue issue, int id) =>
            Bench.Comic(
                $"{Dated(issue)}.cbz",
                issue.Cover,
                20,
                ComicTaggerTags.Of(id, "Tin Harbor", issue.Number, issue.CoverDate)
            );
    }

    [Fact]
    public async Task A_file_whose_id_Metron_lacks_is_matched_here_and_the_others_are_linked()
    {
        Bench.Variables.Remove("METASYNC_Sources__Metron__Enabled");
        var inBoth = Data.AddRun("Tin Harbor", 1984, 6);
        List<VineIssue> issues = [.. Vine.Data.Copy(inBoth).Issues, .. Vine.Data.AddRun("Salt Choir", 2021, 6).Issues];
        var books = Own(issues, Dated, tagged: true);

        await Identify();

        await AssertAre(issues, books);
        await AssertAre(inBoth.Issues, books[..6]);
        Assert.DoesNotContain(Metron.Log, exchange => $"{exchange.Call}".Contains("cover_hash"));
        Assert.Equal(3, Metron.Log.Count(exchange => exchange.Call.Query.ContainsKey("cv_id")));
    }

    [Fact]
    public async Task Odd_numbers_and_years_in_a_list_fail_nothing()
    {
        var volume = Vine.Data.AddRun("Tin Harbor", 1984, 3);
        volume.StartYear = "1984/85 ";
        string[] numbers = ["½", "7 ", "1.MU", "∞", null];
        var odd = Array.ConvertAll(numbers, number => Vine.Data.AddIssue(volume, number, new(1985, 1, 31)));
        string[] names = ["0.5", "007", "001.MU"];
        var books = names.Select(number => Bench.Comic($"Tin Harbor {number} (1985).cbz")).ToList();

        await Identify();

        await AssertAre(odd[..3], books);
    }

    [Theory]
    [InlineData("Ash/Ember: King's Ransom & Ruin", "Ash - Ember - Kings Ransom and Ruin")]
    [InlineData("Moth-Courier", "Mothcourier")]
    public async Task A_title_is_found_although_the_file_lost_its_punctuation(string title, string spelling)
    {
        var issue = Vine.Data.AddRun(title, 2020, 2)[1];
        var book = Bench.Comic($"{spelling} 001 (2020).cbz", issue.Cover);

        await Identify();

        await AssertAre([issue], [book]);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(300)]
    public async Task An_issue_past_the_last_listed_keeps_its_series_and_gets_no_id(int listed)
    {
        var volume = Vine.Data.AddRun("Salt Choir", 1990, listed + 1);
        var books = Own([volume[listed + 1]], Dated);
        volume.Issues.RemoveAt(listed);

        await Identify();

        await AssertNoIssues("series", books);
    }

    [Fact]
    public async Task The_series_that_the_user_chose_is_listed_without_a_search()
    {
        var volume = Vine.Data.AddRun("Tin Harbor", 1984, 5);
        var books = Own(volume.Issues, issue => $"Scans/harbour {issue.Number}");
        await Scan();

        await Run("match", Bench.PathOf("Scans"), "--as", $"comicvine:series:{volume.Id}");

        await AssertAre(volume.Issues, books);
        Assert.Equal(0, Vine.RequestsTo("search"));
    }
}
