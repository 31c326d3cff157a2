namespace MetaSync.Tests.Catalog.Matching;

/// <summary>The ways in which taggers match a file to the wrong issue.</summary>
public sealed class WrongMatchTests : BenchTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task In_one_folder_each_file_gets_its_own_volume(bool coversAgree)
    {
        var (first, second) = (Data.AddRun("Tin Harbor", 1984, 4), Data.AddRun("Tin Harbor", 1991, 140));
        FakeIssue[] issues = [first[2], second[2], second[3], second[4], second[140]];
        string[] names = ["02 (of 04) (1984)", "002 (1991)", "003 (1991)", "004 (1991)", "140 (2002)"];
        var books = names
            .Zip(issues, (name, issue) => Bench.Comic($"Tin Harbor {name}.cbz", coversAgree ? issue.Cover : name))
            .ToList();

        await Identify();

        await AssertAre(issues, books);
    }

    [Theory]
    [InlineData("Tin Harbor Annual 002 (1993).cbz")]
    [InlineData("Tin Harbor 1993 Annual.cbz")]
    public async Task An_annual_beside_the_monthly_series_sidecar_is_the_annual(string name)
    {
        Data.AddRun("Tin Harbor", 1993, 3).ComicVineId = 77;
        var annuals = Data.AddSeries("Tin Harbor Annual", 1992, "Annual");
        Data.AddIssue(annuals, "1", new(1992, 7, 1));
        var annual = Data.AddIssue(annuals, "2", new(1993, 7, 1));
        Bench.Write("Tin Harbor/series.json", """{"metadata":{"name":"Tin Harbor","year":1993,"comicid":77}}""");
        var book = Bench.Comic($"Tin Harbor/{name}");

        await Identify();

        await AssertIs(annual, book);
    }

    [Theory]
    [InlineData("Tin Harbor Annual 002 (1984).cbz", "Tin Harbor")]
    [InlineData("Tin Harbor 002 (1984).cbz", "Tin Harbor Annual")]
    [InlineData("Tin Harbor II 002 (1984).cbz", "Tin Harbor")]
    [InlineData("Tin Harbor 002 (1984).cbz", "Tin Harbor 2")]
    public async Task An_annual_or_sequel_is_never_taken_for_its_series_even_with_the_same_cover(
        string name,
        string listed
    )
    {
        Metron.Era = Era.Later;
        var book = Bench.Comic($"Tin Harbor/{name}", Data.AddRun(listed, 1984, 3)[2].Cover);

        await Identify();

        await AssertNoIssue("unmatched", book);
    }

    [Fact]
    public async Task A_series_whose_title_only_contains_the_files_is_not_matched_by_name()
    {
        Data.AddRun("Tin Harbor: Low Tide", 1984, 3);
        var book = Bench.Comic("Tin Harbor 002 (1984).cbz");

        await Identify();

        await AssertNoIssue("review", book);
    }

    [Fact]
    public async Task Page_count_tells_a_collection_from_the_issue_whose_cover_it_has()
    {
        var (issue, collected) = (
            Data.AddRun("Tin Harbor", 2020, 6)[1],
            Data.AddRun("Tin Harbor", 2020, 2, "Trade Paperback")[1]
        );
        collected.Paint(issue.Cover);
        string[] books =
        [
            Bench.Comic("a/Tin Harbor v01 (2020).cbz", issue.Cover, pages: 150),
            Bench.Comic("b/Tin Harbor v01 (2020).cbz", issue.Cover, pages: 24),
            Bench.Comic("c/Tin Harbor 001 (2020).cbz", issue.Cover),
        ];

        await Identify();

        await AssertAre([collected, issue, issue], books);
    }

    [Fact]
    public async Task A_collection_that_the_database_lacks_is_not_its_first_issue()
    {
        var book = Bench.Comic("Tin Harbor v01 (2020).cbz", Data.AddRun("Tin Harbor", 2020, 6)[1].Cover, pages: 150);

        await Identify();

        await AssertNoIssue("review", book);
    }

    [Fact]
    public async Task A_pack_is_a_range_and_not_its_first_issue()
    {
        var book = Bench.Comic("Tin Harbor #1-12 (1984).cbz", Data.AddRun("Tin Harbor", 1984, 12)[1].Cover);

        await Identify();

        Assert.Equal(("1-12", null), (await Shown(book, "number"), (string)(await Show(book))["ids"]["metron"]));
    }

    [Theory]
    [InlineData("", null, null)]
    [InlineData("<Publisher>Panini</Publisher>", null, 1)]
    [InlineData("<LanguageISO>fr</LanguageISO>", null, 2)]
    [InlineData("", "en", 0)]
    public async Task Publisher_and_language_choose_among_translations_and_without_them_the_user_does(
        string tags,
        string setting,
        int? expected
    )
    {
        var editions = new[] { ("Lantern Press", "en"), ("Panini Comics", "it"), ("Delcourt", "fr") }
            .Select(edition =>
            {
                var series = Data.AddRun("Tin Harbor", 1984, 5);
                (series.Publisher, series.Language) = edition;
                series[5].Paint("the one cover");
                return series[5];
            })
            .ToList();
        Bench.Variables["METASYNC_Matching__Language"] = setting ?? "";
        var book = Bench.Comic("Tin Harbor 005.cbz", "the one cover", comicInfo: tags);

        await Identify();

        await (expected is { } index ? AssertIs(editions[index], book) : AssertNoIssue("review", book));
    }

    [Fact]
    public async Task A_siblings_publisher_chooses_among_translations_too()
    {
        var (original, translation) = (Data.AddRun("Tin Harbor", 1984, 5), Data.AddRun("Tin Harbor", 1984, 5));
        translation.Publisher = "Panini";
        translation.Issues.ForEach(issue => issue.Paint(original[issue.Number].Cover));
        Bench.Comic("Tin Harbor 004.cbz", original[4].Cover, comicInfo: "<Publisher>Panini</Publisher>");
        var book = Bench.Comic("Tin Harbor 005.cbz", original[5].Cover);

        await Identify();

        await AssertIs(translation[5], book);
    }

    [Fact]
    public async Task Of_two_issues_with_one_number_year_or_cover_picks_one_and_else_the_user_does()
    {
        var series = Data.AddRun("Tin Harbor", 2011, 2);
        var (early, late) = (Data.AddIssue(series, "0", new(2011, 6, 1)), Data.AddIssue(series, "0", new(2013, 6, 1)));
        string[] books = [Bench.Comic("a/Tin Harbor 000 (2013).cbz"), Bench.Comic("b/Tin Harbor 000.cbz", early.Cover)];
        var doubtful = Bench.Comic("c/Tin Harbor 000.cbz");

        await Identify();

        await AssertAre([late, early], books);
        await AssertNoIssue("review", doubtful);
    }

    [Fact]
    public async Task A_suffix_is_never_dropped_to_find_a_match_and_odd_numbers_do_not_fail_the_series()
    {
        var series = Data.AddSeries("Tin Harbor", 2015);
        var issues = "20.HUM 20.1 20 ½ ∞ 13-15"
            .Split(' ')
            .Select(number => Data.AddIssue(series, number, new(2015, 6, 1)))
            .ToList();
        var books = "020.HUM 020.1 020 0.5"
            .Split(' ')
            .Select(number => Bench.Comic($"Tin Harbor {number} (2015).cbz"))
            .ToList();
        var unlisted = Bench.Comic("Tin Harbor 020.AU (2015).cbz");

        await Identify();

        await AssertAre(issues.Take(4), books);
        await AssertNoIssue("series", unlisted);
    }

    [Fact]
    public async Task A_special_after_twelve_numbered_siblings_is_not_the_first_issue()
    {
        Own(Data.AddRun("Salt Choir", 2021, 12).Issues);
        var special = Bench.Comic("Salt Choir/Salt Choir Special.cbz", "its own cover");

        await Identify();

        await AssertNoIssue("review", special);
    }

    [Theory]
    [InlineData("Tin Harbor 00#.cbz", 1, "review")]
    [InlineData("Tin Harbor 00#.cbz", 6, "review")]
    [InlineData("Tin Harbor 00# (2019).cbz", 6, "unmatched")]
    [InlineData("Tin Harbor (1985)/0#.cbz", 6, "review")]
    public async Task Where_the_true_series_is_absent_the_only_candidate_is_not_accepted(
        string name,
        int files,
        string status
    )
    {
        Data.AddRun("Tin Harbor", 1984, 12);
        Enumerable
            .Range(1, files)
            .ToList()
            .ForEach(number => Bench.Comic(name.Replace("#", $"{number}"), $"another volume {number}"));

        await Identify();

        Assert.All(await List(), book => Assert.Equal(status, (string)book["status"]));
    }

    [Fact]
    public async Task An_absent_volume_does_not_ride_on_the_volume_that_shares_its_folder()
    {
        Own(Data.AddRun("Tin Harbor", 1984, 12).Issues.Take(6), issue => $"Tin Harbor {issue.Number}.cbz");
        Enumerable
            .Range(1, 9)
            .ToList()
            .ForEach(number => Bench.Comic($"Tin_Harbor_00{number}.cbz", $"another volume {number}"));

        await Identify();

        Assert.Equal((6, 0), ((await List("status:matched")).Count, (await List("status:matched", "path:_00")).Count));
    }

    [Fact]
    public async Task Where_covers_usually_agree_a_run_with_none_that_does_is_doubted_even_if_it_comes_first()
    {
        Data.AddRun("Tin Harbor", 1984, 9);
        Enumerable
            .Range(1, 9)
            .ToList()
            .ForEach(number => Bench.Comic($"Tin Harbor 00{number} (1984).cbz", $"a twin series {number}"));
        Array.ForEach(["Salt Choir", "Moth Courier", "Harbor Patrol"], title =>
            Own(Data.AddRun(title, 2020, 8).Issues)
        );

        await Identify();

        Assert.Equal((24, 9), ((await List("status:matched")).Count, (await List("tin", "status:review")).Count));
    }

    [Fact]
    public async Task A_one_shot_of_the_same_title_and_year_does_not_claim_the_first_issue_of_an_absent_run()
    {
        Data.AddRun("Tin Harbor", 1984, 1);
        Enumerable
            .Range(1, 6)
            .ToList()
            .ForEach(number => Bench.Comic($"Tin Harbor 00{number} (1984).cbz", $"the series {number}"));

        await Identify();

        Assert.Empty(await List("status:matched"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_embedded_id_that_is_gone_or_names_another_title_yields_to_the_name_and_that_is_said(
        bool isReused
    )
    {
        var (other, issue) = (Data.AddRun("Salt Choir", 2021, 3)[3], Data.AddRun("Tin Harbor", 1984, 3)[3]);
        (other.ComicVineId, issue.ComicVineId) = (isReused ? 4410 : null, 5000);
        var book = Bench.Comic("Tin Harbor 003 (1984).cbz", comicInfo: "<Notes>[CVDB4410]</Notes>");

        await Sync();

        await AssertIs(issue, book);
        var shown = await Show(book);
        Assert.Equal("5000", (string)shown["ids"]["comicvine"]);
        Assert.Contains("comicvine:4410", (string)Assert.Single(shown["remarks"].AsArray()));
    }

    [Fact]
    public async Task A_filter_that_the_server_ignores_matches_nothing()
    {
        Data.AddRun("Salt Choir", 1984, 3);
        using var http = new HttpClient
        {
            DefaultRequestHeaders = { { "Authorization", $"Bearer {MetronGate.Token}" } },
        };
        var body = await http.GetStringAsync($"{Metron.BaseUrl}issue/", TestHost.Token);
        Metron.Intercept = call => call.Path is "/api/issue/" ? new(200, body) : null;
        var book = Bench.Comic("Tin Harbor 002 (1984).cbz", "its cover", comicInfo: "<Notes>[CVDB4410]</Notes>");

        await Identify();

        await AssertNoIssue("unmatched", book);
    }
}
