using System.Text;

namespace MetaSync.Tests.Catalog.Organizing;

public sealed class OrganizeTests : ChangeTest
{
    [Theory]
    [InlineData("series", "Tin Harbor (1984)/Tin Harbor 007 (1985).cbz")]
    [InlineData("publisher", "Lantern/Tin Harbor (1984)/Tin Harbor 007 (1985).cbz")]
    [InlineData("flat", "Tin Harbor (1984) 007 (1985).cbz")]
    [InlineData("author", "Novels/En/Writer A/Tin Harbor/Writer A. 07 - Low Tide.cbz")]
    [InlineData("../../{{ custom.shelf }}/{{ title | upcase }}", "Attic/LOW TIDE.cbz")]
    public async Task A_template_names_the_file_once_and_for_all(string template, string expected)
    {
        Bench.Comic("New/x.cbz");
        await ScanAndEdit(
            "series=Tin Harbor",
            "seriesYear=1984",
            "number=7",
            "date=1985",
            "publisher=Lantern",
            "category=Novels",
            "language=en",
            "writer=Writer A",
            "title=Low Tide",
            "custom.shelf=Attic"
        );

        await Apply("organize", "--template", template);

        AssertFiles(expected);
        Assert.False(Directory.Exists(Bench.PathOf("New")));
        Assert.Empty(await Plan("organize", "--template", template));
    }

    [Theory]
    [InlineData("Ash/Ember: \"R.I.P.\"")]
    [InlineData("../../outside")]
    [InlineData("CON")]
    [InlineData("a\\b|c?*<d>. ")]
    [InlineData(
        "港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港港"
    )]
    public async Task Any_text_gives_one_folder_and_names_that_Windows_takes(string series)
    {
        Bench.Comic("x.cbz");
        await ScanAndEdit($"series={series}", "number=1");

        await Apply("organize");

        var names = Assert.Single(Bench.Snapshot().Keys).Split('/');
        Assert.Equal(2, names.Length);
        Assert.EndsWith(" 001.cbz", names[1]);
        Assert.All(names, name => Assert.DoesNotMatch(@"[<>:""\\|?*\uFFFD]|[. ]$|^\.|^CON$", name));
        Assert.All(names, name => Assert.InRange(Encoding.UTF8.GetByteCount(name), 1, 255));
    }

    [Theory]
    [InlineData("{{ seires }}", "seires")]
    [InlineData("{{ series | shout }}", "shout")]
    [InlineData("{{ series }}{% if number %}", "template")]
    [InlineData("{{ number | divided_by: 0 }}", "template")]
    [InlineData("serie", "preset")]
    public async Task A_bad_template_is_refused_by_its_place(string template, string named)
    {
        Bench.Comic("Tin Harbor 1.cbz");
        await Scan();

        Assert.Contains(named, Assert.Single((await Run(2, "organize", "--yes", "--template", template)).ErrorLines));

        AssertFiles("Tin Harbor 1.cbz");
    }

    [Fact]
    public async Task Spellings_that_differ_in_case_share_one_folder()
    {
        Bench.Comic("Tin Harbor/tin harbor 001.cbz", comicInfo: "<Series>Tin Harbor</Series><Number>1</Number>");
        Bench.Comic("x.cbz", comicInfo: "<Series>TIN HARBOR</Series><Number>2</Number>");
        await Scan();

        await Apply("organize");

        AssertFiles("Tin Harbor/Tin Harbor 001.cbz", "Tin Harbor/TIN HARBOR 002.cbz");
    }

    [Fact]
    public async Task An_accent_that_is_stored_apart_is_no_reason_to_rename()
    {
        Bench.Comic("Cafe\u0301 Noir/Cafe\u0301 Noir 001.cbz");
        await ScanAndEdit("series=Caf\u00e9 Noir");

        Assert.Empty(await Plan("organize"));
    }

    [Fact]
    public async Task A_clash_is_in_the_plan_and_overwrites_nothing()
    {
        Bench.Comic("a/Tin Harbor 1.cbz");
        Bench.Comic("b/Tin Harbor 1.cbz");
        await Scan();
        var before = Bench.Snapshot().Values.Order().ToList();

        Assert.Contains("Tin Harbor 001.cbz", (await Run(3, "organize", "--dry-run")).Error);
        await Run(3, "organize", "--yes");

        Assert.Equal(before, Bench.Snapshot().Values.Order());
        Assert.Equal(
            Bench.Snapshot().Keys.Select(Bench.PathOf).Order(),
            (await List()).Select(book => (string)book["path"]).Order()
        );
    }

    [Fact]
    public async Task Sidecars_move_along()
    {
        Bench.Comic("New/Tin Harbor 1.cbz");
        Bench.Write("New/Tin Harbor 1.xml", "<ComicInfo/>");
        Bench.Write("New/Tin Harbor 1.cbz.txt", "notes");
        Bench.Write("New/Tin Harbor 1.sdr/state.lua", "progress");
        Bench.Write("New/series.json", """{"metadata":{"name":"Tin Harbor"}}""");
        await Scan();

        await Apply("organize");

        AssertFiles(
            "Tin Harbor/Tin Harbor 001.cbz",
            "Tin Harbor/Tin Harbor 001.xml",
            "Tin Harbor/Tin Harbor 001.cbz.txt",
            "Tin Harbor/Tin Harbor 001.sdr/state.lua",
            "Tin Harbor/series.json"
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Import_copies_or_moves_by_the_template_and_can_be_undone(bool move)
    {
        await Run("roots", "add", Bench.Library);
        var file = Bench.Comic("../Downloads/Tin Harbor 2 (1984).cbz");

        Bench.Write("../Downloads/Tin Harbor 2 (1984).nfo", "notes");

        await Apply(move ? ["import", file, "--move"] : ["import", file]);

        AssertFiles("Tin Harbor/Tin Harbor 002 (1984).cbz", "Tin Harbor/Tin Harbor 002 (1984).nfo");
        Assert.Equal((!move, 1), (File.Exists(file), (await List()).Count));
        await Apply("undo");
        AssertFiles();
        Assert.True(File.Exists(file));
    }

    [Fact]
    public async Task Convert_keeps_the_tags_the_pages_and_the_original_until_told_otherwise()
    {
        Comics.Tar(
            Bench.PathOf("a.cbt"),
            Comics.Text("in/1.png", "a page"),
            Comics.Text("in/ComicInfo.xml", "<ComicInfo><Genre>Noir</Genre></ComicInfo>")
        );
        await ScanAndEdit("rating=5");

        Assert.Contains("Komga", (await Apply("convert", "--to", "cbz")).Error);

        var made = Bench.PathOf("a.cbz");
        AssertFiles("a.cbt", "a.cbz");
        Assert.Equal(("Noir", "a page", 1), (Tag(made, "Genre"), Entry(made, "in/1.png"), (await List()).Count));
        await Apply("convert", "--to", "cbz", "--remove-original");
        AssertFiles("a.cbz");
        Assert.Equal("5", await Shown(made, "rating"));
    }

    [Fact]
    public async Task An_original_stays_when_its_CBZ_has_been_damaged()
    {
        Comics.Tar(Bench.PathOf("a.cbt"), Comics.Pages("cover", "a"));
        await Scan();
        await Apply("convert", "--to", "cbz");
        Damage(Bench.PathOf("a.cbz"));

        Assert.Contains("not sound", (await Run(3, "convert", "--to", "cbz", "--remove-original", "--yes")).Error);

        AssertFiles("a.cbt", "a.cbz");
    }

    [Fact]
    public async Task No_book_goes_into_a_folder_that_a_scan_passes_over()
    {
        Bench.Comic("x.cbz");
        await ScanAndEdit("series=@eaDir");

        await Apply("organize");

        AssertFiles("_@eaDir/@eaDir.cbz");
    }

    [Fact]
    public async Task An_import_first_scans_what_has_come_into_the_library()
    {
        Bench.Comic("Moth 001.cbz");
        await Scan();
        Bench.Comic("Moth 002.cbz");

        await Apply("import", Bench.Comic("../new/Salt Choir 001.cbz"));

        Assert.Equal(3, (await List()).Count);
    }
}
