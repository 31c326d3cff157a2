using CsCheck;
using MetaSync.Core.Naming;
using MetaSync.Testing.Libraries;

namespace MetaSync.Tests.Core;

public sealed class NameParserTests
{
    [Theory]
    [InlineData("Tin Harbor 012 (2013) (Digital) (Zone-Empire).cbz", "Tin Harbor||12|2013")]
    [InlineData("Tin Harbor v2 #12 (of 14) (March 2013).cbr", "Tin Harbor|2|12|2013")]
    [InlineData("Tin Harbor (1984) 012 - The 3 Tides (1985).cbz", "Tin Harbor|1984|12|1985")]
    [InlineData("Tin.Harbor.023.1.2013.Digital.cbz", "Tin Harbor||23.1|2013")]
    [InlineData("Tin.Harbor.078.BEY.2022.cbz", "Tin Harbor||78.BEY|2022")]
    [InlineData("tin_harbor_07.cbz", "tin harbor||7|")]
    [InlineData("tin-harbor-007-2011.cbz", "tin-harbor||7|2011")]
    [InlineData("tin-harbor--1.cbz", "tin-harbor||-1|")]
    [InlineData("TinHarbor007.cbz", "TinHarbor||7|")]
    [InlineData("Tin Harbor 020.HUM.cbz", "Tin Harbor||20.HUM|")]
    [InlineData("Tin Harbor #1-12 (1984-1985).cbz", "Tin Harbor||1-12|1984")]
    [InlineData("Tin Harbor 1000000 (1998).cbz", "Tin Harbor||1000000|1998")]
    [InlineData("Tin Harbor Graphic Novel 004 (1982).cbz", "Tin Harbor Graphic Novel||4|1982")]
    [InlineData("Tin Harbor 1993 Annual.cbz", "Tin Harbor 1993 Annual|||1993")]
    [InlineData("Harbor Patrol 2088 004 (1994).cbz", "Harbor Patrol 2088||4|1994")]
    [InlineData("7 Salt Kings v03.cbz", "7 Salt Kings|3||")]
    [InlineData("tinharbor_vol2_1411223344.cbz", "tinharbor|2||")]
    [InlineData("014 - Salt Choir 003.cbz", "Salt Choir||3|")]
    [InlineData("Salt Choir (2021)/07.cbz", "Salt Choir||7|2021")]
    [InlineData("Salt Choir (2021)/07 - The Flood.cbz", "Salt Choir||7|2021")]
    [InlineData(@"C:\Comics\Salt Choir\Volume 2\Issue 7.cbz", "Salt Choir|2|7|")]
    [InlineData("Harbor 2/003.cbz", "Harbor 2||3|")]
    [InlineData("Salt Choir 007 (2022)/scan.cbz", "Salt Choir||7|2022")]
    [InlineData("Salt Choir (2021)/Tin Harbor 003.cbz", "Tin Harbor||3|")]
    [InlineData("Downloads/007.cbz", "||7|")]
    [InlineData("Tin Harbor (1984)/Annual 01.cbz", "Tin Harbor Annual||1|")]
    [InlineData("Tin Harbor (1984-1990)/Annuals/01.cbz", "Tin Harbor Annual||1|")]
    [InlineData("Tin Harbor 003 Annual (2018).cbz", "Tin Harbor Annual||3|2018")]
    [InlineData("Tin Harbor 003 (2018) (Annual).cbz", "Tin Harbor Annual||3|2018")]
    [InlineData("Tin Harbor No. 404.cbz", "Tin Harbor||404|")]
    [InlineData("Tin.Harbor.No.12.2013.Hybrid.eBook.pdf", "Tin Harbor||12|2013")]
    [InlineData("Harbor No. 8 036 (2021).cbz", "Harbor No. 8||36|2021")]
    [InlineData("Tin Harbor v01 n03 (June 1977).cbr", "Tin Harbor|1|3|1977")]
    [InlineData("Tin+Harbor+404+(1987).cbz", "Tin Harbor||404|1987")]
    [InlineData("198702 Tin Harbor v1 404.cbz", "Tin Harbor|1|404|1987")]
    [InlineData("Tin Harbor 015 - 018 (2013).cbz", "Tin Harbor||15-18|2013")]
    [InlineData("Tin Harbor 13 & 14 (2013).cbz", "Tin Harbor||13-14|2013")]
    [InlineData("Tin Harbor 010,5 (2018).cbz", "Tin Harbor||10.5|2018")]
    [InlineData("Moth Courier/Official_Chapter 97.cbz", "Moth Courier||97|")]
    [InlineData("V 001 (1985).cbz", "V||1|1985")]
    public void A_name_gives_series_volume_number_and_year(string path, string expected)
    {
        var name = NameParser.Parse(path);

        Assert.Equal(expected, $"{name.Series}|{name.Volume}|{name.Number}|{name.Year}");
    }

    [Theory]
    [InlineData("[Group] Moth Courier v04 c027.5 [v2].zip", "Moth Courier|4|27.5")]
    [InlineData("Moth Courier - c001-008 (v01).cbz", "Moth Courier|1|1-8")]
    [InlineData("Почтальон Том 2 Глава 14.cbz", "Почтальон|2|14")]
    [InlineData("蛾の配達人 第03巻 第21話.cbz", "蛾の配達人|3|21")]
    public void A_manga_name_gives_volume_and_chapter(string path, string expected)
    {
        var name = NameParser.Parse(path);

        Assert.Equal(expected, $"{name.Series}|{name.Volume}|{name.Chapter}");
    }

    [Fact]
    public void Any_padded_number_and_year_are_read_back_whatever_the_separator() =>
        Gen.Select(
                TestHost.AnyOf("Tin Harbor", "Harbor Patrol 2088", "7 Salt Kings", "X-9"),
                Gen.Int[0, 99],
                Gen.Int[1938, 2030],
                TestHost.AnyOf(' ', '_', '.')
            )
            .Holds(each =>
            {
                var (title, number, year, separator) = each;
                var name = NameParser.Parse($"{title} {number:000} ({year})".Replace(' ', separator) + ".cbz");
                Assert.Equal((title, number, year), (name.Series, name.Number.Whole.Value, name.Year.Value));
            });

    [Fact]
    public void No_text_makes_it_throw_or_give_a_blank_title() =>
        TestHost
            .AnyOf(
                "v",
                "c",
                "#",
                "-",
                ".",
                " ",
                "_",
                "/",
                "(",
                ")",
                "[",
                "0",
                "12",
                "2011",
                "of",
                "½",
                "Annual",
                "x",
                "巻",
                "\ud800",
                "\ufffe",
                "٣"
            )
            .Array[0, 14]
            .Select(pieces => string.Concat(pieces))
            .Holds(text => Assert.NotEqual("", NameParser.Parse(text).Series?.Trim()), times: 20_000);

    [Fact]
    public void Four_in_five_names_from_other_projects_tests_are_read_as_they_expect()
    {
        TestHost.NeedCorpus();
        var cases = NameCases.Judge();

        Assert.InRange(cases.Count(each => each.IsRight), cases.Count * 0.8, cases.Count);
    }
}
