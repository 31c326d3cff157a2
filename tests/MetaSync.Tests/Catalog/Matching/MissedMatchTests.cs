using System.Text.Json.Nodes;

namespace MetaSync.Tests.Catalog.Matching;

/// <summary>The ways in which taggers fail to match a file that they could have.</summary>
public sealed class MissedMatchTests : BenchTest
{
    [Theory]
    [InlineData("Salt Choir", 1, "Salt Choir 001 (2026).cbz")]
    [InlineData("Salt Choir", 1, "Salt Choir (2026).cbz")]
    [InlineData("Harbor Patrol 2088", 4, "Harbor Patrol 2088 004 (2026).cbz")]
    [InlineData("Harbor Patrol 2088", 1, "Harbor Patrol 2088 (2026).cbz")]
    [InlineData("Ash/Ember: King's Ransom & Ruin", 1, "Ash - Ember - Kings Ransom and Ruin 001.cbz")]
    [InlineData("Salt-Man", 2, "saltman 002 (2026).cbz")]
    [InlineData("Free Harbor Day (Salt Choir)", 2, "Free Harbor Day (Salt Choir) 002 (2026).cbz")]
    [InlineData("Salt Choir", 7, "Salt Choir (2026)/07.cbz")]
    [InlineData("Salt Choir", 7, "Salt Choir 2026 007.cbz")]
    [InlineData("Salt Choir", 7, "031 - Salt Choir 007 (2026).cbz")]
    [InlineData("Salt Choir II", 7, "Salt Choir II 007 (2026).cbz")]
    [InlineData("52", 7, "52/007 (2026).cbz")]
    public async Task A_name_is_enough_however_it_spells_the_title(string title, int number, string name)
    {
        var issue = Data.AddRun(title, 2026, number)[number];
        Data.AddRun("Harbor Patrol", 2026, 5);
        var book = Bench.Comic(name, pages: 24);

        await Identify();

        await AssertIs(issue, book);
    }

    [Theory]
    [InlineData("Tin Harbor", 2, "tinharbor_vol2_1411223344.cbz")]
    [InlineData("Tin Harbor Volume 2", 1, "tinharbor_vol2_1411223344.cbz")]
    [InlineData("Tin Harbor: Low Tide", 1, "Tin Harbor v02.cbz")]
    [InlineData("7 Salt Kings", 3, "7 Salt Kings v03.cbz")]
    public async Task A_volume_is_a_collection_whether_filed_in_one_series_or_as_its_own(
        string title,
        int number,
        string name
    )
    {
        Data.AddRun("Tin Harbor", 2019, 12);
        var issue = Data.AddRun(title, 2020, number, "Trade Paperback")[number];
        var book = Bench.Comic(name, issue.Cover, pages: 150);

        await Identify();

        await AssertIs(issue, book);
    }

    [Fact]
    public async Task A_variant_cover_or_a_credit_page_does_not_stop_a_match_that_name_year_and_siblings_support()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 6);
        Data.AddRun("Tin Harbor", 1991, 6);
        string[] covers =
        [
            "a variant",
            series[2].Cover,
            "a credit page",
            "a credit page",
            series[5].Cover,
            "another variant",
        ];
        var books = covers.Select((cover, index) => Bench.Comic($"Tin Harbor 00{index + 1}.cbz", cover)).ToList();

        await Identify();

        await AssertAre(series.Issues, books);
    }

    [Fact]
    public async Task Siblings_vouch_for_each_other_across_folders_of_a_year_or_of_one_book()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        Data.AddRun("Tin Harbor", 1984, 3);
        string[] books =
        [
            Bench.Comic("1984/Tin Harbor 001.cbz", series[1].Cover),
            Bench.Comic("Tin Harbor 002/Tin Harbor 002.cbz", "a variant"),
            Bench.Comic("Tin Harbor 003.cbz", series[3].Cover),
        ];

        await Identify();

        await AssertAre(series.Issues, books);
    }

    [Theory]
    [InlineData("12", "512")]
    [InlineData("12 [512]", "")]
    public async Task An_issue_is_found_by_either_of_its_numbers_and_both_are_kept(string number, string alternate)
    {
        var series = Data.AddRun("Tin Harbor", 2018, 11);
        var issue = Data.AddIssue(series, number, new(2019, 5, 1));
        issue.AltNumber = alternate;
        string[] books = [Bench.Comic("a/Tin Harbor 512 (2019).cbz"), Bench.Comic("b/Tin Harbor 012 (2019).cbz")];

        await Sync();

        await AssertAre([issue, issue], books);
        Assert.Equal("512", (string)(await Show(books[0]))["fields"]["alternateNumber"]);
    }

    [Theory]
    [InlineData("Salt Choir 003 (2021).cbz", true)]
    [InlineData("Salt Choir 003 (2021).cbz", false)]
    [InlineData("Salt Choir (2021)/003.cbz", false)]
    public async Task A_year_may_be_that_of_the_sale_and_a_first_year_may_be_one_off(string name, bool hasStoreDate)
    {
        var issue = Data.AddIssue(Data.AddSeries("Salt Choir", 2022), "3", new(2022, 1, 1));
        issue.StoreDate = hasStoreDate ? new(2021, 11, 17) : null;
        var book = Bench.Comic(name);

        await Identify();

        await AssertIs(issue, book);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_issue_past_the_end_of_a_known_series_keeps_the_series_and_asks_nobody(bool withSiblings)
    {
        var series = Data.AddRun("Salt Choir", 2021, 12);
        Own(withSiblings ? series.Issues : []);
        var book = Bench.Comic("Salt Choir/Salt Choir 013.cbz", "its cover");

        await Sync();

        await AssertNoIssue("series", book);
        Assert.Equal(("Lantern Press", "13"), (await Shown(book, "publisher"), await Shown(book, "number")));
    }

    [Fact]
    public async Task Notes_that_name_Metron_hold_a_Metron_id_which_settles_what_the_name_cannot()
    {
        var (issue, other) = (Data.AddRun("Tin Harbor", 1984, 2)[2], Data.AddRun("Tin Harbor", 1991, 2)[2]);
        other.ComicVineId = issue.Id;
        string[] books =
        [
            Bench.Comic(
                "a/Tin Harbor 002.cbz",
                comicInfo: $"<Notes>Tagged with ComicTagger using info from Metron. [Issue ID {issue.Id}]</Notes>"
            ),
            Bench.Comic("b/Tin Harbor 002.cbz", comicInfo: $"<Notes>[CVDB{issue.Id}]</Notes>"),
        ];
        var shop = Bench.Comic("c/Tin Harbor 002.cbz", comicInfo: $"<Notes>[CMXDB{issue.Id}]</Notes>");

        await Identify();

        await AssertAre([issue, other], books);
        await AssertNoIssue("review", shop);
    }

    [Fact]
    public async Task A_Comic_Vine_id_that_Metron_lacks_is_kept_and_the_book_is_still_matched()
    {
        var issue = Data.AddRun("Tin Harbor", 1984, 2)[2];
        var book = Bench.Comic("Tin Harbor 002 (1984).cbz", comicInfo: "<Notes>[CVDB4410]</Notes>");

        await Sync();

        await AssertIs(issue, book);
        Assert.Equal("4410", (string)(await Show(book))["ids"]["comicvine"]);
    }

    [Fact]
    public async Task A_barcode_or_a_sidecar_settles_what_the_name_cannot()
    {
        Data.AddRun("Tin Harbor", 1984, 3);
        var series = Data.AddRun("Tin Harbor", 1991, 3);
        (series.ComicVineId, series[1].Upc) = (77, "75960621252100111");
        Bench.Write("b/cvinfo", "https://comicvine.gamespot.com/tin-harbor/4050-77/");
        string[] books =
        [
            Bench.Comic("a/Tin Harbor 001.cbz", comicInfo: "<GTIN>75960621252100111</GTIN>"),
            Bench.Comic("b/02.cbz"),
        ];

        await Identify();

        await AssertAre([series[1], series[2]], books);
    }

    [Theory]
    [InlineData(Era.Current)]
    [InlineData(Era.Later)]
    public async Task A_useless_name_is_matched_by_its_cover_with_or_without_the_search_for_near_ones(Era era)
    {
        Metron.Era = era;
        FakeIssue[] issues = [Data.AddRun("Tin Harbor", 1984, 9)[7], Data.AddRun("Salt Choir", 2021, 3)[2]];
        string[] books = [Bench.Comic("scan0042.cbz", issues[0].Cover), Bench.Comic("5f3a9c01d2.cbz", issues[1].Cover)];

        await Identify();

        await AssertAre(issues, books);
    }

    [Fact]
    public async Task An_abbreviated_title_is_found_by_one_cover_which_is_fed_to_its_siblings()
    {
        Metron.Era = Era.Later;
        var series = Data.AddRun("The Amazing Tin Harbor", 1984, 8);
        var books = Own(series.Issues, issue => $"ATH 00{issue.Number}.cbz");

        await Identify();

        await AssertAre(series.Issues, books);
        Assert.Single(Metron.Log, exchange => exchange.Call.Query.ContainsKey("cover_hash_near"));
    }

    [Theory]
    [InlineData("Action Comics {0} ({1}).cbz")]
    [InlineData("Action Comics (2011)/{0}.cbz")]
    [InlineData("Action Comics {0} (2011).cbz")]
    public async Task Files_named_for_the_real_Action_Comics_get_their_real_ids_from_the_real_body(string name)
    {
        TestHost.NeedCorpus();
        var body = File.ReadAllText(Corpus.PathOf("metron/live/issue-list-action-2011.json"));
        Metron.Intercept = call => call.Path is "/api/issue/" ? new(200, body) : null;
        var expected = JsonNode
            .Parse(body)["results"]
            .AsArray()
            .ToDictionary(
                row =>
                    Bench.Comic(
                        name.Replace("{0}", $"{row["number"]}".PadLeft(3, '0'))
                            .Replace("{1}", $"{row["cover_date"]}"[..4]),
                        $"not the cover of {row["id"]}"
                    ),
                row => $"{row["id"]}"
            );

        await Identify();

        Assert.Equal(
            expected,
            (await List()).ToDictionary(book => (string)book["path"], book => (string)book["ids"]["metron"])
        );
        Assert.Equal(57, expected.Count);
    }
}
