using CsCheck;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sources.Gcd;
using MetaSync.Sources.Gcd.Api;

namespace MetaSync.Tests.Sources.Gcd;

public sealed class GcdTextTests
{
    private static readonly Gen<string> Jumble = Gen.String[Gen.Char["ab1 0v#n[]();?-,/&:\n"], 0, 30];

    [Theory]
    [InlineData("605.1", "605.1", null)]
    [InlineData("34 (800)", "34", "800")]
    [InlineData("[7]", "7", null)]
    [InlineData("[1] (25)", "1", "25")]
    [InlineData("[nn]", "[nn]", null)]
    [InlineData("", "[nn]", null)]
    [InlineData("1,000,000", "1000000", null)]
    [InlineData("4-5/2026", "4-5/2026", null)]
    public void A_number_is_read_as_a_file_would_have_it(string text, string number, string legacy) =>
        Assert.Equal(
            (number, legacy),
            (Numbering.Read(text).Number.ToString(), Numbering.Read(text).Legacy?.ToString())
        );

    [Theory]
    [InlineData("1 [Direct Sales - Alex Ross Cover]", "1", true)]
    [InlineData("34 (800) [Cafu Cover]", "34 (800)", true)]
    [InlineData("34 (800)", "34 (800)", false)]
    [InlineData("[v2]#3 - The Long Night", "3", false)]
    [InlineData("v1#[7]", "7", false)]
    [InlineData("AW2566 (AW2566)", "AW2566", false)]
    [InlineData("[nn] [First Printing]", "[nn]", true)]
    [InlineData("[2026 Edition]", "[nn]", true)]
    [InlineData("", "[nn]", false)]
    public void A_descriptor_gives_its_number(string text, string number, bool hasVariantName) =>
        Assert.Equal(new(1, Numbering.Read(number), hasVariantName), Descriptor.Read(1, text));

    [Theory]
    [InlineData("2005-07-00", "July 2005", "2005-05-25", "2005-07 2005-05-25")]
    [InlineData("2005-00-00", "", "2005-??-25", "2005 2005")]
    [InlineData("", "[Herbst] 1951", "195?", "1951 ")]
    [InlineData("", "", "????-05", " ")]
    public void A_date_is_kept_as_far_as_it_is_known(string key, string printed, string sold, string expected)
    {
        var series = new SourceSeries(ExternalId.From("gcd:series:1"), "Tin Harbor");
        var issue = GcdRecords.ToRow(
            1,
            series,
            new()
            {
                KeyDate = key,
                PublicationDate = printed,
                OnSaleDate = sold,
            },
            default
        );

        Assert.Equal(expected, $"{issue.CoverDate} {issue.StoreDate}");
    }

    [Theory]
    [InlineData(
        "Geoff Johns (credited) (pp. 1-4; 9); Dennis O&#x27;Neil ? [as Sergius]",
        "Writer Geoff Johns|Writer Dennis O'Neil"
    )]
    [InlineData("None; ?; various; typeset; ? (plot)", "")]
    [InlineData("Richard Starkings of Comicraft; Tom of Finland", "Writer Richard Starkings|Writer Tom of Finland")]
    [InlineData("René Goscinny; Anthea Bell (translation)", "Writer René Goscinny|Translator Anthea Bell")]
    public void Credits_name_only_people(string text, string expected) =>
        Assert.Equal(expected, Spell(Credits.Read(text, Field.Writer)));

    [Theory]
    [InlineData(
        "Green Lantern [Hal Jordan] (flashback); VILLAINS: Manhunter",
        "Character Green Lantern|Character Manhunter"
    )]
    [InlineData(
        "Fantastic Four [Human Torch [Johnny Storm] (featured); Thing]; Willie Lumpkin (guest)",
        "Team Fantastic Four|Character Human Torch|Character Thing|Character Willie Lumpkin"
    )]
    public void Brackets_hold_a_teams_members_or_a_real_name(string text, string expected) =>
        Assert.Equal(expected, Spell(Cast.Read(text)));

    [Theory]
    [InlineData("Collected Edition", "Hardcover", "en", "Hardcover")]
    [InlineData("", "trade paperback", "en", "Trade Paperback")]
    [InlineData("collected edition", "saddle-stitched", "en", null)]
    [InlineData("ongoing series", "hardcover", "fr", null)]
    [InlineData("4 issue mini-series", "", "en", "Limited Series")]
    public void A_format_is_read_from_free_text(string format, string binding, string language, string expected) =>
        Assert.Equal(
            expected,
            SeriesFormat
                .Of(
                    new()
                    {
                        PublishingFormat = format,
                        Binding = binding,
                        Language = language,
                    },
                    isBook: false
                )
                .Name
        );

    [Fact]
    public void No_text_gives_a_blank_name_or_one_with_a_bracket() =>
        Jumble.Holds(
            text =>
                Assert.All(Credits.Read(text, Field.Editor).Concat(Cast.Read(text)), each =>
                    Assert.Matches(@"^[^\[\]();\s]([^\[\]();]*[^\[\]();\s])?\z", each.Item2)
                ),
            times: 3000
        );

    [Fact]
    public void A_number_is_found_again_in_its_descriptor_whatever_follows() =>
        Gen.Select(Gen.Int[0, 2000], Any("", "v2#", "[v12]#"), Any(" - ", " [Cover "), Jumble)
            .Holds(each =>
                Assert.Equal(
                    each.Item1,
                    Descriptor.Read(1, $"{each.Item2}{each.Item1}{each.Item3}{each.Item4}").Numbering.Number.Whole
                )
            );

    [Fact]
    public void Every_search_is_words_that_a_path_can_hold() =>
        Jumble
            .Where(text => SeriesTitle.From(text) is not null)
            .Holds(text =>
                Assert.All(SearchText.Attempts(SeriesTitle.From(text)), sent => Assert.Matches(@"^\w+( \w+)*\z", sent))
            );

    private static Gen<string> Any(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(at => texts[at]);

    private static string Spell(IEnumerable<(Field Field, string Name)> names) =>
        string.Join('|', names.Select(each => $"{each.Field} {each.Name}"));
}
