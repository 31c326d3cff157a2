using MetaSync.Testing.Gcd;

namespace MetaSync.Tests.Sources.Gcd;

public sealed class GcdApiMatchingTests : GcdMatchingTests
{
    protected override Task<Outcome> Match() => Identify();
}

public sealed class GcdDumpMatchingTests : GcdMatchingTests
{
    protected override async Task<Outcome> Match()
    {
        WriteDump();
        var outcome = await Identify();
        Assert.Empty(Api.Log);
        return outcome;
    }
}

/// <summary>What the API and the dump must do alike.</summary>
public abstract class GcdMatchingTests : GcdTest
{
    protected abstract Task<Outcome> Match();

    [Fact]
    public async Task Each_file_of_a_folder_gets_its_own_volume_and_never_a_variant()
    {
        var (first, second) = (Gcd.AddRun("Tin Harbor", 1984, 4), Gcd.AddRun("Tin Harbor", 1991, 140));
        Gcd.AddVariant(first[2], "Newsstand");
        first[2].VariantName = "Direct";
        GcdIssue[] issues = [first[2], second[2], second[140]];
        var books = Own(issues);

        await Match();

        await AssertAre(issues, books);
        Assert.Equal("Lantern Press", await Shown(books[0], "publisher"));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData("<LanguageISO>es</LanguageISO>", 1)]
    [InlineData("<Publisher>Lantern Press</Publisher>", 0)]
    [InlineData("<LanguageISO>en</LanguageISO>", null)]
    [InlineData("<LanguageISO>en</LanguageISO><Publisher>Lantern UK</Publisher>", 2)]
    public async Task Language_and_publisher_choose_among_editions_of_one_year_or_else_the_user(string tags, int? which)
    {
        GcdSeries[] editions =
        [
            Gcd.AddRun("Tin Harbor", 2020, 6),
            Gcd.AddRun("Tin Harbor", 2020, 6, "Ediciones Faro", "es"),
            Gcd.AddRun("Tin Harbor", 2020, 6, "Lantern UK"),
        ];
        editions[2].Country = "gb";
        var book = Own([editions[0][5]], tags)[0];

        await Match();

        await (which is { } at ? AssertIs(editions[at][5], book) : AssertNoIssue("review", book));
    }

    [Fact]
    public async Task An_original_does_not_win_for_its_translation_having_no_dates()
    {
        var original = Gcd.AddRun("Tin Harbor", 2020, 2);
        Gcd.AddRun("Tin Harbor", 2020, 2, "Ediciones Faro", "es").Issues.ForEach(issue => issue.KeyDate = "");
        var book = Own([original[1]])[0];

        await Match();

        await AssertNoIssue("review", book);
    }

    [Fact]
    public async Task The_language_of_the_settings_chooses_among_translations()
    {
        Gcd.AddRun("Tin Harbor", 2020, 6);
        var french = Gcd.AddRun("Tin Harbor", 2020, 6, "Éditions du Phare", "fr");
        Bench.Variables["METASYNC_Matching__Language"] = "fr";
        var books = Own(french.Issues);

        await Match();

        await AssertAre(french.Issues, books);
    }

    [Theory]
    [InlineData("Tin Harbor/Tin Harbor {0} (2020).cbz", true)]
    [InlineData("Tin Harbor/Tin Harbor {0} (2020).cbz", false)]
    [InlineData("Tin Harbor (2020)/{0}.cbz", true)]
    public async Task A_series_that_is_absent_is_not_taken_for_another_of_its_title(string name, bool isOtherDated)
    {
        var other = Gcd.AddRun("Tin Harbor", 1984, 12);
        other.Issues.ForEach(issue => issue.KeyDate = isOtherDated ? issue.KeyDate : "");
        Enumerable.Range(1, 5).ToList().ForEach(number => Bench.Comic(name.Replace("{0}", $"00{number}")));

        await Match();

        Assert.Equal(5, (await List("status:unmatched")).Count);
    }

    [Theory]
    [InlineData("Tin Harbor Patrol {0}.cbz")]
    [InlineData("Tin Harbor Patrol {0} (1985).cbz")]
    public async Task Without_an_exact_year_the_only_series_of_a_title_may_still_be_another(string name)
    {
        Gcd.AddRun("Tin Harbor Patrol", 1984, 6);
        Enumerable.Range(1, 5).ToList().ForEach(number => Bench.Comic(name.Replace("{0}", $"00{number}")));

        await Match();

        Assert.Equal(5, (await List("status:review")).Count);
    }

    [Fact]
    public async Task A_file_with_no_year_that_two_volumes_have_is_left_for_review()
    {
        Gcd.AddRun("Tin Harbor", 1984, 12);
        Gcd.AddRun("Tin Harbor", 1991, 12);
        var book = Bench.Comic("Tin Harbor 005.cbz");

        await Match();

        await AssertNoIssue("review", book);
    }

    [Theory]
    [InlineData("34 (800)", "034", "34")]
    [InlineData("34 (800)", "800", "34")]
    [InlineData("[7]", "007", "7")]
    [InlineData("20.HUM", "020.HUM", "20.HUM")]
    public async Task A_number_is_found_however_GCD_writes_it(string listed, string named, string shown)
    {
        var issue = Gcd.AddIssue(Gcd.AddRun("Tin Harbor", 2019, 3), listed, "2019-11-00");
        var book = Bench.Comic($"Tin Harbor {named} (2019).cbz");

        await Match();

        await AssertIs(issue, book);
        Assert.Equal(shown, await Shown(book, "number"));
    }

    [Fact]
    public async Task An_unnumbered_collection_is_told_from_the_issues_by_its_pages()
    {
        var (single, collected) = (Gcd.AddRun("Tin Harbor", 2020, 6), Gcd.AddRun("Tin Harbor", 2020, 1));
        (collected.Format, collected.Issues[0].Number) = ("Collected Edition", "[nn]");
        string[] books =
        [
            Bench.Comic("Tin Harbor v01 (2020).cbz", pages: 150),
            Bench.Comic("Tin Harbor 001 (2020).cbz", pages: 24),
        ];

        await Match();

        await AssertAre([collected.Issues[0], single[1]], books);
    }

    [Fact]
    public async Task A_file_with_no_number_is_a_one_shot_but_not_the_first_of_several()
    {
        var special = Gcd.AddRun("Salt Choir Special", 2021, 1).Issues[0];
        special.Number = "[nn]";
        Gcd.AddRun("Moth Courier", 2021, 12);
        var (oneShot, vague) = (Bench.Comic("Salt Choir Special (2021).cbz"), Bench.Comic("Moth Courier (2021).cbz"));

        await Match();

        await AssertIs(special, oneShot);
        await AssertNoIssue("review", vague);
    }

    [Theory]
    [InlineData("Ash/Ember: King's Ransom & Ruin", "Ash - Ember - Kings Ransom and Ruin")]
    [InlineData("The Amazing Spider-Man", "Amazing Spider Man")]
    [InlineData("Spider-Man", "spiderman")]
    public async Task A_title_is_found_without_its_punctuation(string listed, string named)
    {
        var series = Gcd.AddRun(listed, 2020, 3);
        var book = Bench.Comic($"{named} 001 (2020).cbz");

        await Match();

        await AssertIs(series[1], book);
    }

    [Fact]
    public async Task The_next_issue_of_a_series_gets_the_series_and_no_issue()
    {
        var series = Gcd.AddRun("Salt Choir", 2021, 60);
        Own([series[1], series[2]]);
        var book = Bench.Comic("Salt Choir/Salt Choir 061 (2026).cbz");

        await Match();

        await AssertNoIssue("series", book);
    }

    [Fact]
    public async Task An_embedded_id_settles_a_tie_even_if_it_is_a_variants_and_a_stale_one_is_not_used()
    {
        var (original, other) = (Gcd.AddRun("Tin Harbor", 2020, 6), Gcd.AddRun("Salt Choir", 2020, 6));
        Gcd.AddRun("Tin Harbor", 2020, 6, "Ediciones Faro", "es");
        var variant = Gcd.AddVariant(original[2], "Cover B");
        List<string> books =
        [
            .. Own([original[2]], $"<Web>https://www.comics.org/issue/{variant.Id}/</Web>"),
            .. Own([original[3]]),
            .. Own([other[1]], $"<Web>https://www.comics.org/issue/{original[6].Id}/</Web>"),
        ];

        var outcome = await Match();

        await AssertAre([original[2], original[3], other[1]], books);
        Assert.Contains("Salt Choir", Assert.Single(outcome.ErrorLines, line => line.Contains("was not used")));
    }

    [Fact]
    public async Task A_series_that_the_user_chose_is_followed_whatever_its_title()
    {
        var series = Gcd.AddRun("Puerto de Hojalata", 2020, 6, "Ediciones Faro", "es");
        var book = Bench.Comic("Tin Harbor 004.cbz");
        await Match();

        await Run("match", book, "--as", $"gcd:series:{series.Id}");

        await AssertIs(series[4], book);
    }

    [Fact]
    public async Task What_is_deleted_is_no_rival()
    {
        var series = Gcd.AddRun("Tin Harbor", 2020, 3);
        Gcd.AddRun("Tin Harbor", 2020, 3).IsDeleted = true;
        var book = Own([series[2]])[0];
        var kept = series[2];
        Gcd.AddIssue(series, "2", kept.KeyDate).IsDeleted = true;

        await Match();

        await AssertIs(kept, book);
    }
}
