using MetaSync.Core.Metadata;

namespace MetaSync.Tests.Core;

public sealed class EmbeddedIdsTests
{
    [Theory]
    [InlineData(
        "Tagged with ComicTagger 1.6 using info from Metron on 2022-04-16 15:52:26. [Issue ID 4410]",
        "metron:4410"
    )]
    [InlineData(
        "Tagged with ComicTagger 1.3.5 using info from Comic Vine on 2022-04-16 15:52:26.  [Issue ID 4410]",
        "comicvine:4410"
    )]
    [InlineData(
        "Tagged with ComicTagger 1.6 using info from Grand Comics Database on 2024-01-01. [Issue ID 7]",
        "gcd:7"
    )]
    [InlineData("Tagged with ComicTagger 1.6 on 2022-04-16 15:52:26. [Issue ID 4410]", "")]
    [InlineData(
        "Tagged with MetronTagger-3.1 using info from Metron on 2024-05-01 10:00:00. [issue_id:88]",
        "metron:88"
    )]
    [InlineData(
        "Tagged with comicbox 2.0 on 1970-01-01T00:00:00Z [Issue ID 5] urn:metron:issue:6",
        "comicvine:5 metron:6"
    )]
    [InlineData("Scraped metadata from ComicVine [cvdb4410] on 2013.05.14 21:43:06.", "comicvine:4410")]
    [InlineData("ComicVine [12]", "comicvine:12")]
    [InlineData("Scraped metadata from Comixology [CMXDB4410]", "comixology:4410")]
    [InlineData("comicvine_issue:3, comicvine_volume:4", "comicvine:3 comicvine:series:4")]
    [InlineData("urn:comicvine:4000-9", "comicvine:9")]
    [InlineData(
        "http://www.comicvine.com/tin-harbor-2/4000-31/ https://metron.cloud/issue/32/",
        "comicvine:31 metron:32"
    )]
    [InlineData("https://comicvine.gamespot.com/low-tide/4045-55/", "")]
    [InlineData("https://metron.cloud/issue/tin-harbor-2020-1/", "")]
    [InlineData("https://metron.cloud/issue/52-2006-1/", "")]
    [InlineData(
        "https://www.comics.org/series/70/ https://anilist.co/manga/30002/Name",
        "anilist:series:30002 gcd:series:70"
    )]
    public void Each_taggers_ids_are_found_and_given_to_the_right_database(string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join(' ', EmbeddedIds.InText(text).Select(id => $"{id}").Order(StringComparer.Ordinal))
        );

    [Fact]
    public void Mylars_id_is_found_in_a_file_name() =>
        Assert.Equal("comicvine:913302", $"{EmbeddedIds.InFileName("Tin Harbor 06 (2022)[__913302__].cbz")}");
}
