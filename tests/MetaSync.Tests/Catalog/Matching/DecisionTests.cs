namespace MetaSync.Tests.Catalog.Matching;

public sealed class DecisionTests : BenchTest
{
    private readonly FakeSeries _first;
    private readonly FakeSeries _second;

    public DecisionTests() =>
        (_first, _second) = (Data.AddRun("Tin Harbor", 1984, 6), Data.AddRun("Tin Harbor", 1991, 6));

    [Fact]
    public async Task A_later_sync_never_flips_the_users_choice_even_against_the_cover_and_new_tags()
    {
        var book = Own([_first[1]])[0];
        await Sync();

        await Run("match", book, "--as", $"metron:{_second[4].Id}");
        Comics.Zip(
            book,
            [
                .. Comics.Pages(_first[1].Cover, "rescanned"),
                Comics.Text("ComicInfo.xml", $"<ComicInfo><Web>metron.cloud/issue/{_first[1].Id}/</Web></ComicInfo>"),
            ]
        );
        Clock.Advance(TimeSpan.FromDays(100));
        await Sync();
        await Run("match", "--again");

        await AssertIs(_second[4], book);
        Assert.Equal("4", await Shown(book, "number"));
    }

    [Fact]
    public async Task An_issue_can_be_named_by_another_databases_id_or_by_its_page()
    {
        _second[2].ComicVineId = 4410;
        var book = Bench.Comic("mystery.cbz");
        await Scan();

        await Run("match", "1", "--as", "comicvine:4410");
        await AssertIs(_second[2], book);
        await Run("match", book, "--as", $"https://metron.cloud/issue/{_first[3].Id}/");
        await AssertIs(_first[3], book);
    }

    [Fact]
    public async Task One_command_assigns_a_series_to_many_files_and_it_is_remembered_for_later_ones()
    {
        List<string> books = [Bench.Comic("th/01.cbz"), Bench.Comic("th/02.cbz")];
        var beyond = Bench.Comic("th/40.cbz");
        await Scan();

        await Run("match", Bench.PathOf("th"), "--as", $"metron:series:{_second.Id}");
        books.Add(Bench.Comic("th/03.cbz", "a variant"));
        await Sync();

        await AssertAre(_second.Issues.Take(3), books);
        await AssertNoIssue("series", beyond);
    }

    [Fact]
    public async Task A_remembered_series_does_not_claim_a_later_file_of_another_year()
    {
        Bench.Comic("Tin Harbor 001.cbz");
        await Scan();
        await Run("match", "tin", "--as", $"metron:series:{_second.Id}");
        var later = Bench.Comic("Tin Harbor 002 (1984).cbz");

        await Sync();

        await AssertIs(_first[2], later);
    }

    [Fact]
    public async Task An_unmatched_book_stays_so_until_the_user_says_otherwise()
    {
        var book = Own(_first.Issues)[0];
        await Sync();

        await Run("unmatch", book);
        await Run("match", "--again");
        await Sync();
        Assert.Null((await Show(book))["ids"]["metron"]);

        await Run("match", book, "--reset");
        await AssertIs(_first[1], book);
    }

    [Fact]
    public async Task An_ignored_book_costs_no_request_and_neither_does_one_marked_to_be_skipped()
    {
        var book = Own([_first[1]])[0];
        Bench.Comic("Salt Choir 001.cbz", comicInfo: "<Tags>CVDBSKIP</Tags>");
        await Scan();

        await Run("ignore", "series:tin harbor");
        await Sync();
        Assert.Equal((2, 0), ((await List("status:ignored")).Count, Requests));

        await Run("ignore", book, "--stop");
        await Sync();
        await AssertIs(_first[1], book);
    }

    [Fact]
    public async Task A_root_of_books_is_not_asked_of_a_comics_database()
    {
        Own([_first[1]]);
        await Run("roots", "add", Bench.Library, "--kind", "books");

        await Sync();

        Assert.Equal(0, Requests);
    }

    [Fact]
    public async Task A_decision_made_while_a_sync_is_asking_is_not_overwritten()
    {
        var book = Own([_first[1]])[0];
        await Scan();
        Metron.Intercept = _ =>
        {
            Bench.RunAsync("ignore", book).GetAwaiter().GetResult();
            return null;
        };

        await Run("match");

        await AssertNoIssue("ignored", book);
    }

    [Theory]
    [InlineData("tin", "metron:999999", "Nothing was found for metron:999999")]
    [InlineData("tin", "4410", "4410 could be anyone's id")]
    [InlineData("tin", "metron:1002", "is one issue, but the query finds 2 books")]
    [InlineData("salt", "metron:1002", "No book")]
    [InlineData("", "metron:series:1001", "Say which books")]
    public async Task A_choice_that_cannot_be_meant_changes_nothing(string query, string id, string expected)
    {
        Own(_first.Issues.Take(2));
        await Scan();

        Assert.Contains(expected, Assert.Single((await Run(2, "match", query, "--as", id)).ErrorLines));
        Assert.Equal(2, (await List("status:waiting")).Count);
    }
}
