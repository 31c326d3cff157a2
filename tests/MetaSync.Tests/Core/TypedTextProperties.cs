using System.Globalization;
using CsCheck;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Lists;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Tests.Core;

public sealed class TypedTextProperties
{
    [Theory]
    [InlineData("23/11/2021", "2021-11-23")]
    [InlineData("11/23/2021 10:00", "2021-11-23")]
    [InlineData("4.4.2021", "2021-04-04")]
    [InlineData("03.11.2021", "2021")]
    [InlineData("23/23/2021", "2021")]
    [InlineData("11/2021", "2021-11")]
    [InlineData("Sept. 2021", "2021-09")]
    [InlineData("November 23rd, 2021", "2021-11-23")]
    [InlineData("Jan-Feb 2021", "2021")]
    [InlineData("Spring 2021", "2021")]
    [InlineData("Mon 2021-11-22", "2021-11-22")]
    [InlineData("12345678", null)]
    public void As_much_of_a_date_is_read_as_is_certain(string text, string expected) =>
        Assert.Equal(expected, PartialDate.From(text)?.ToString());

    [Fact]
    public void A_day_is_read_back_from_every_spelling_that_means_one_thing() =>
        Gen.Select(
                Gen.Int[0, 36_500],
                TestHost.AnyOf("yyyy/M/d", "yyyyMMdd", "d MMMM yyyy", "dd-MMM-yyyy", "MMM d, yyyy", "d. MMMM yyyy")
            )
            .AreRead(given =>
            {
                var day = new DateOnly(1930, 1, 1).AddDays(given.Item1);
                Assert.Equal(
                    PartialDate.Create(day.Year, day.Month, day.Day),
                    PartialDate.From(day.ToString(given.Item2, CultureInfo.InvariantCulture))
                );
            });

    [Fact]
    public void A_spoilt_date_is_none_or_reads_back_from_its_text() =>
        Mutations
            .Of("2021-11-23T10:00", "23/11/2021", "Nov. 23, 2021", "20211123")
            .Select(PartialDate.From)
            .AreRead(date => Assert.Equal(date, PartialDate.From($"{date}")));

    [Fact]
    public void A_spoilt_number_is_none_or_covers_itself() =>
        Mutations
            .Of("#001", "1-12", "12 [512]", "1 1/2", "-0.5AU")
            .Select(IssueNumber.From)
            .AreRead(number => Assert.True(number is null || (number.Covers(number) && number.Last is not double.NaN)));

    [Fact]
    public void A_spoilt_list_of_numbers_is_read_or_refused() =>
        Mutations
            .Of("1, 5..9, 300-", "-20; 3.5–4")
            .AreReadOr(typeof(UsageException), text => Assert.True(NumberRanges.Parse(text).Highest >= 0));

    [Fact]
    public void A_spoilt_id_is_refused_or_reads_back_from_its_text() =>
        Gen.Select(
                Mutations.Of(
                    "metron:series:916",
                    "ISBN-13: 978-1-60706-601-9",
                    "upc:76194124438900111",
                    "mangaupdates:55099564912",
                    "OL7353617M",
                    "https://comicvine.gamespot.com/saga/4050-46568/",
                    "https://www.comics.org/issue/1234/",
                    "1234"
                ),
                TestHost.AnyOf<string>(null, "metron", "isbn", "upc")
            )
            .AreReadOr(typeof(UsageException), given =>
            {
                var id = TypedId.Read(given.Item1, given.Item2);
                Assert.Equal(id, ExternalId.From($"{id}"));
            });

    [Fact]
    public void Spoilt_notes_and_other_short_values_give_a_value_or_none() =>
        Mutations
            .Of(
                "Tagged with ComicTagger using info from Comic Vine [Issue ID 12] urn:metron:series:3 [CVDB4]",
                "https://anilist.co/manga/30011/ https://openlibrary.org/works/OL1W",
                "metron:list:12",
                "J:\\Comics=/mnt/Comics",
                "The Tin Harbor, Inc. (1984)",
                "data:image/png;base64,AAAA",
                "en-US"
            )
            .AreRead(text =>
            {
                Assert.DoesNotContain(EmbeddedIds.InText(text), id => id.Value is "");
                _ = (ListId.From(text), PathRule.From(text), SeriesTitle.From(text), CoverHash.From(text));
                _ = (Languages.Code(text), CommaList.Split(text), DataAddress.Content(text));
            });

    [Fact]
    public void Any_bytes_are_text_with_no_mark_before_it() =>
        TestHost
            .AnyOf<byte[]>([0xEF, 0xBB, 0xBF], [0xFF, 0xFE], [0xFE, 0xFF], [0], [0xD8], [65], [.. "<?xml encoding='"u8])
            .Array[0, 8]
            .AreRead(pieces =>
                Assert.False(TextDecoder.Decode([.. pieces.SelectMany(piece => piece)]).StartsWith('\uFEFF'))
            );
}
