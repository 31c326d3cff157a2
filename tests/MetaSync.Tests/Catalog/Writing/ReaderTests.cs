using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using System.Xml.Schema;

namespace MetaSync.Tests.Catalog.Writing;

/// <summary>What the programs downstream need of our tags.</summary>
public sealed class ReaderTests : ChangeTest
{
    [Theory]
    [InlineData("ComicInfo.xml", "ComicInfo-2.1-draft.xsd")]
    [InlineData("MetronInfo.xml", "MetronInfo-1.0-no-asserts.xsd")]
    public async Task Tags_are_valid_whatever_was_typed(string entry, string schema)
    {
        TestHost.NeedCorpus();
        var (issue, book) = FirstIssue();
        (issue.ComicVineId, issue.GcdId, issue.Upc, issue.StoreDate) = (7, 8, "76194134182800111", new(1984, 2, 1));
        issue.Credits.AddRange(("Writer A", "Writer"), ("Artist A", "Cover"), ("Artist B", "Odd Job"));
        await Sync();
        await Run(
            "edit",
            book,
            "title=<b>&\u0001]]>",
            "volume=2.5",
            "ageRating=Whatever",
            "format=Zine",
            "date=1984",
            "language=pt-BR",
            "arc=Ebb",
            "world=Port",
            "location=Dock"
        );

        await Apply("write");

        var schemas = new XmlSchemaSet();
        schemas.Add(null, Corpus.PathOf($"schemas/{schema}"));
        var problems = new List<string>();
        XDocument.Parse(Entry(book, entry)).Validate(schemas, (_, problem) => problems.Add(problem.Message));
        Assert.Empty(problems);
        Assert.Empty(await Plan("write"));
    }

    [Fact]
    public async Task Every_id_is_where_other_programs_look_and_a_new_catalog_finds_them()
    {
        var (issue, book) = FirstIssue();
        (issue.ComicVineId, issue.GcdId, issue.AltNumber) = (7, 8, "101");

        await SyncAndWrite();

        Assert.StartsWith("https://comicvine.gamespot.com/", Tag(book, "Web"));
        Assert.All(Tag(book, "Web").Split(' '), link => Assert.True(Uri.IsWellFormedUriString(link, UriKind.Absolute)));
        Assert.Null(Tag(book, "AlternateSeries"));
        Assert.Equal(
            [$"{issue.Id}", "7", "8"],
            XElement.Parse(Entry(book, "MetronInfo.xml")).Element("IDS").Elements().Select(id => id.Value)
        );
        Assert.Equal(
            "Tin Harbor",
            (string)JsonNode.Parse(File.ReadAllText(Bench.PathOf("Tin Harbor/series.json")))["metadata"]["name"]
        );

        Bench.Variables["METASYNC_HOME"] += "-new";
        await Scan();
        Assert.Equal($"{issue.Id}", (string)(await Show(book))["ids"]["metron"]);
    }

    [Fact]
    public async Task Another_programs_series_json_is_left_alone()
    {
        FirstIssue();
        const string Theirs = """{"metadata":{"name":"Tin Harbor","year":1984,"mine":true}}""";
        var file = Bench.Write("Tin Harbor/series.json", Theirs);

        await SyncAndWrite();

        Assert.Equal(Theirs, File.ReadAllText(file));
    }

    [Theory]
    [InlineData("<Series>TIN HARBOR</Series><Volume>1984</Volume>", "auto", "TIN HARBOR", "1984")]
    [InlineData("<Series>Tin Harbor</Series><Volume>1</Volume>", "auto", "Tin Harbor", "1")]
    [InlineData(null, "komga", "Tin Harbor", "1984")]
    public async Task Volume_and_spelling_follow_the_library_or_the_profile(
        string sibling,
        string profile,
        string series,
        string volume
    )
    {
        var (first, _) = FirstIssue(sibling);
        var book = Own([first.Series[2]])[0];
        await Sync();

        await Apply("write", "--profile", profile);

        Assert.Equal((series, volume), (Tag(book, "Series"), Tag(book, "Volume")));
    }

    [Theory]
    [InlineData("v04", "kavita", "4", null)]
    [InlineData("v04", "komga", null, "4")]
    [InlineData("v02.5", "kavita", null, "2.5")]
    public async Task Volume_holds_only_a_whole_number(string name, string profile, string volume, string number)
    {
        var book = Bench.Comic($"Paper Moon {name}.cbz");
        await Scan();

        await Apply("write", "--profile", profile);

        Assert.Equal((volume, number), (Tag(book, "Volume"), Tag(book, "Number")));
    }

    [Fact]
    public async Task One_ComicInfo_ends_up_at_the_root()
    {
        var book = Comics.Zip(
            Bench.PathOf("a.cbz"),
            ("in/1.png", Comics.Picture("a")),
            Comics.Text("in/comicinfo.xml", "<ComicInfo><Genre>Noir</Genre></ComicInfo>")
        );
        await ScanAndEdit("series=Tin Harbor");

        await Apply("write");

        using var zip = ZipFile.OpenRead(book);
        Assert.Single(zip.Entries, entry => entry.Name.Equals("ComicInfo.xml", StringComparison.OrdinalIgnoreCase));
        Assert.Equal("Noir", Tag(book, "Genre"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_files_time_moves_unless_it_is_to_be_kept(bool keep)
    {
        var (book, old) = (Bench.Comic("a.cbz"), new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        File.SetLastWriteTimeUtc(book, old);
        await ScanAndEdit("title=Low Tide");

        await Apply(keep ? ["write", "--keep-times"] : ["write"]);

        Assert.Equal(("Low Tide", keep), (Tag(book, "Title"), File.GetLastWriteTimeUtc(book) == old));
    }

    [Fact]
    public async Task An_epub_gets_its_series_and_its_position_together()
    {
        const string Package = """
            <package xmlns="http://www.idpf.org/2007/opf" version="3.0">
              <metadata xmlns:opf="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
                <dc:title>Low Tide</dc:title><dc:rights>Free</dc:rights>
              </metadata>
              <manifest><item id="c" href="c.xhtml" media-type="application/xhtml+xml"/></manifest>
              <spine><itemref idref="c"/></spine>
            </package>
            """;
        var book = Comics.Zip(
            Bench.PathOf("a.epub"),
            Comics.Text("mimetype", "application/epub+zip"),
            Comics.Text(
                "META-INF/container.xml",
                """<container><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>"""
            ),
            Comics.Text("a.opf", Package),
            Comics.Text("c.xhtml", "<html/>")
        );
        await ScanAndEdit("series=Tin Harbor", "number=2");

        await Apply("write");

        Assert.All(
            ["<metadata ", "<meta property=\"belongs-to-collection", "group-position", "calibre:series_index", "Free"],
            text => Assert.Contains(text, Entry(book, "a.opf"))
        );
        Assert.Empty(await Plan("write"));
    }

    [Fact]
    public async Task A_second_copy_hands_over_what_only_it_held_and_wrong_types_go()
    {
        var book = Comics.Zip(
            Bench.PathOf("a.cbz"),
            ("1.png", Comics.Picture("a")),
            Comics.Text("ComicInfo.xml", "<ComicInfo><Count/><Volume>2.5</Volume></ComicInfo>"),
            Comics.Text("extras/ComicInfo.xml", "<ComicInfo><Review>Fine</Review></ComicInfo>")
        );
        await ScanAndEdit("series=Paper Moon");

        await Apply("write");

        Assert.Equal(
            ("Fine", null, null, "2.5"),
            (Tag(book, "Review"), Tag(book, "Count"), Tag(book, "Volume"), Tag(book, "Number"))
        );
        Assert.Empty(await Plan("write"));
    }
}
