using System.IO.Compression;
using MetaSync.Formats;
using MetaSync.Testing.Books;
using MetaSync.Testing.OpenLibrary;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace MetaSync.Tests.Catalog.Converting;

public sealed class ConvertTests : ChangeTest
{
    private const string Info =
        "<ComicInfo><Series>Tin &amp; Harbor</Series><Number>7AU</Number><Writer>Ann Weller</Writer>"
        + "<Penciller>Bo Reed</Penciller><Characters>The Keeper</Characters><Manga>YesAndRightToLeft</Manga>"
        + "<Pages><Page Image='0' Type='FrontCover'/></Pages></ComicInfo>";

    private static readonly string[] Names = ["ch 2/1.jpg", "ch 2/1-2.jpg", "ch 2/10.png", "ch 10/1.jpg"];
    private static readonly List<byte[]> Pages = [.. Names.Select(name => Pictures.Of(name, Path.GetExtension(name)))];

    public static bool HasCheckers => Checkers.ArePresent;

    private string Out => Path.Combine(Bench.Folder, "out");

    [Theory]
    [InlineData("cbz")]
    [InlineData("pdf")]
    [InlineData("epub")]
    [InlineData("xps")]
    [InlineData("folder")]
    public async Task Pages_order_and_tags_come_back_from_every_format(string format)
    {
        var back = await ThereAndBack(Shuffled(), format);

        var pages = Pictures.In(back);
        Assert.Equal(Pages.Where((_, index) => index != 2), pages.Where((_, index) => index != 2));
        Assert.Equal(0, Pictures.Difference(Pages[2], pages[2]));
        Assert.Equal(
            ["Tin & Harbor", "7AU", "The Keeper", "YesAndRightToLeft", null],
            "Series Number Characters Manga Title".Split(' ').Select(name => Tag(back, name))
        );
        Assert.Single(Tags(back).Elements("Pages"));
    }

    [Fact]
    public async Task Names_are_kept_only_where_every_reader_sorts_them_alike()
    {
        await Convert(Shuffled(), "cbz");
        await Convert(
            Comics.Tar(
                Bench.PathOf("b.cbt"),
                ("p01.jpg", Pages[0]),
                ("p02.jpg", Pages[1]),
                Comics.Text("notes.txt", "kept")
            ),
            "cbz"
        );

        Assert.Equal(["0001.jpg", "0002.jpg", "0003.png", "0004.jpg", "ComicInfo.xml"], Entries("a.cbz"));
        Assert.Equal(["p01.jpg", "p02.jpg", "notes.txt"], Entries("b.cbz"));
    }

    [Theory(Skip = Checkers.Absent, SkipUnless = nameof(HasCheckers))]
    [InlineData("epub")]
    [InlineData("pdf")]
    public async Task Every_kind_of_picture_makes_a_sound_book_that_looks_the_same(string format)
    {
        string[] kinds =
        [
            ".jpg",
            ".png[interlace]",
            ".png[palette]",
            ".png[bitdepth=16]",
            ".gif",
            ".webp",
            ".webp[lossless]",
            ".avif",
            ".tif",
        ];
        var pages = kinds.Select((kind, index) => ($"{index}{kind.Split('[')[0]}", Pictures.Of(kind, kind))).ToList();

        var back = await ThereAndBack(
            Comics.Zip(Bench.PathOf("a.cbz"), [.. pages, Comics.Text("ComicInfo.xml", Info)]),
            format
        );

        Assert.Equal("", await Checkers.ComplaintsAsync(Path.Combine(Out, $"a.{format}")));
        Assert.Equal(kinds.Length, Pictures.In(back).Count);
        Assert.All(pages.Zip(Pictures.In(back)), pair =>
            Assert.InRange(Pictures.Difference(pair.First.Item2, pair.Second), 0, 3)
        );
    }

    [Theory]
    [InlineData("Manga", "", "rtl")]
    [InlineData("Manga", "--direction ltr", "ltr")]
    [InlineData("Manhwa", "", "ltr")]
    [InlineData("Manga/Manhwa", "", "ltr")]
    [InlineData("Comics", "", "ltr")]
    public async Task A_fixed_layout_turns_from_the_right_for_manga(string folder, string options, string direction)
    {
        Bench.Comic($"../{folder}/Moth v01.cbz");
        await Run("scan", Bench.PathOf($"../{folder.Split('/')[0]}"));

        await Apply([
            "convert",
            "moth",
            "--to",
            "epub",
            "--out",
            Out,
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);

        var package = Entry(Path.Combine(Out, "Moth v01.epub"), "book/package.opf");
        Assert.Contains($"page-progression-direction=\"{direction}\"", package);
        Assert.Contains("pre-paginated", package);
    }

    [Fact]
    public async Task A_pdf_gives_its_pictures_whole_joins_strips_and_renders_the_rest()
    {
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        using var whole = NetVips.Image.NewFromBuffer(Pages[2]);
        pdf.AddPage(64, 96).AddJpeg(Pages[0], new(0, 0, 64, 96));
        var cut = pdf.AddPage(64, 96);
        foreach (var top in new[] { 64, 0, 32 })
        {
            cut.AddPng(whole.Crop(0, top, 64, 32).PngsaveBuffer(), new PdfRectangle(0, 64 - top, 64, 96 - top));
        }

        var lettered = pdf.AddPage(64, 96);
        lettered.AddJpeg(Pages[0], new(0, 0, 64, 96));
        lettered.AddText("Ebb", 20, new(5, 40), font);
        File.WriteAllBytes(Bench.PathOf("a.pdf"), pdf.Build());

        var pages = Pictures.In(await Convert(Bench.PathOf("a.pdf"), "cbz"));

        Assert.Equal(Pages[0], pages[0]);
        Assert.Equal(((64, 96), 0), (Pictures.SizeOf(pages[1]), Pictures.Difference(Pages[2], pages[1])));
        Assert.Equal((178, 267), Pictures.SizeOf(pages[2]));
        Assert.InRange(Pictures.Difference(Pages[0], pages[2]), 0.3, 12);
    }

    [Fact]
    public async Task A_folder_of_chapters_is_one_book_and_a_folder_of_books_is_each()
    {
        foreach (var (name, page) in Names.Zip(Pages))
        {
            File.WriteAllBytes(Bench.Write($"Scans/{name}", ""), page);
        }

        Bench.Comic("Shelf/a.cbz");
        Bench.Comic("Shelf/deep/b.cbz");

        Assert.Equal(Pages, Pictures.In(await Convert(Bench.PathOf("Scans"), "cbz")));
        await Convert(Bench.PathOf("Shelf"), "pdf");
        Assert.Equal(
            ["Scans.cbz", "a.pdf", "b.pdf"],
            Directory.GetFiles(Out).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Contains(
            "converted already",
            (await Apply("convert", Bench.PathOf("Shelf"), "--to", "pdf", "--out", Out)).Out
        );
    }

    [Theory]
    [InlineData("pdf")]
    [InlineData("epub")]
    [InlineData("xps")]
    [InlineData("folder")]
    public async Task In_the_library_it_is_a_format_of_the_same_book_with_what_is_known_and_undo_takes_it_back(
        string format
    )
    {
        var (issue, book) = FirstIssue();
        await Sync();
        var before = Bench.Snapshot();

        await Apply("convert", book, "--to", format, "--remove-original");
        await Scan();

        var made = (string)Assert.Single(await List())["path"];
        await AssertIs(issue, made);
        Assert.NotEqual(book, made);
        Assert.Equal(format is not "folder", BookReader.Read(made).Tags.Ids.Count > 0);
        await Apply("undo");
        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Writing_an_epub_that_was_a_comic_keeps_its_two_sets_of_tags_alike()
    {
        await Apply("convert", Shuffled(), "--to", "epub", "--remove-original");
        await ScanAndEdit("title=Ebb");

        await Apply("write");

        Assert.Equal(
            ["Ebb", "Ebb"],
            BookReader
                .Read(Bench.PathOf("a.epub"))
                .Documents.Select(each => each.Metadata.Text(MetaSync.Core.Metadata.Field.Title))
        );
    }

    [Theory]
    [InlineData("pdf")]
    [InlineData("epub")]
    [InlineData("xps")]
    public async Task A_bad_book_gets_a_line_leaves_nothing_and_stops_no_other(string format)
    {
        Comics.Zip(Bench.PathOf("cut.cbz"), ("1.jpg", Pages[0]), ("2.jpg", Pages[1][..^200]));
        Comics.Zip(Bench.PathOf("noise.cbz"), Comics.Text("1.jpg", "Not found"));
        Damage(Bench.Comic("flipped.cbz", "cover"));
        Bench.Comic("good.cbz");
        Epubs.WriteLocked(Bench.PathOf("locked.epub"));
        var before = Bench.Snapshot();

        var error = (await Run(3, "convert", Bench.Library, "--to", format, "--out", Out, "--yes")).Error;

        Assert.All(
            [
                "cut.cbz: its page 2 is damaged or cut short",
                "noise.cbz: its page 1 is damaged",
                "flipped.cbz: 001.png in it is damaged",
                "locked.epub: it is locked by DRM",
            ],
            line => Assert.Contains(line, error)
        );
        Assert.Equal($"good.{format}", Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(Out))));
        Assert.Equal(before, Bench.Snapshot());
    }

    [Fact]
    public async Task Running_text_is_refused_as_pictures_and_goes_to_calibre_for_a_kindle()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in for calibre is a shell script.");
        var book = Epubs.Write(Bench.PathOf("Ebb.epub"), ("title", "-Ebb"));
        Assert.Contains("running text", (await Run(3, "convert", book, "--to", "cbz", "--yes")).Error);
        Assert.Contains("calibre must be installed", (await Run(2, "convert", book, "--to", "azw3", "--yes")).Error);

        var program = Bench.Write("../bin/ebook-convert", "#!/bin/sh\necho \"${1##*.} $3\" > \"$2\"\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        Bench.Variables["PATH"] = Path.GetDirectoryName(program);

        Assert.Equal("epub --title=-Ebb\n", File.ReadAllText(await Convert(book, "azw3")));
    }

    [Theory]
    [InlineData("<img src='2.jpg'/><p>The keeper lit the lamp.</p>", "its new format lacks some of it", true)]
    [InlineData("<div class='drawn'/>", "its page 2 shows no picture of its own", false)]
    public async Task An_epub_that_is_more_than_its_pictures_is_never_trashed(string second, string line, bool isMade)
    {
        var book = Comics.Zip(
            Bench.PathOf("a.epub"),
            Comics.Text(
                "META-INF/container.xml",
                "<container><rootfiles><rootfile full-path='a.opf'/></rootfiles></container>"
            ),
            Comics.Text(
                "a.opf",
                "<package><manifest><item id='a' href='1.jpg'/><item id='b' href='2.xhtml'/></manifest><spine>"
                    + "<itemref idref='a'/><itemref idref='b'/></spine></package>"
            ),
            Comics.Text("2.xhtml", second),
            ("1.jpg", Pages[0]),
            ("2.jpg", Pages[1])
        );

        Assert.Contains(line, (await Run(3, "convert", book, "--to", "cbz", "--remove-original", "--yes")).Error);

        AssertFiles(isMade ? ["a.cbz", "a.epub"] : ["a.epub"]);
    }

    [Fact]
    public async Task A_page_that_is_empty_or_wiped_is_named_and_never_passed_over()
    {
        var empty = Comics.Tar(
            Bench.PathOf("empty.cbt"),
            ("1.jpg", Pages[0]),
            ("2.jpg", []),
            Comics.Text("3.jpg", "Not found")
        );
        var pdf = await Convert(Comics.Zip(Bench.PathOf("wiped.cbz"), ("1.jpg", Pages[0])), "pdf");
        var bytes = File.ReadAllBytes(pdf);
        Array.Clear(bytes, bytes.AsSpan().IndexOf(Pages[0]), Pages[0].Length);
        File.WriteAllBytes(pdf, bytes);

        Assert.Contains("its page 1 is damaged", (await Run(3, "convert", pdf, "--to", "cbz", "--yes")).Error);
        Assert.Contains(
            "its page 2",
            (await Run(3, "convert", empty, "--to", "pdf", "--out", Bench.PathOf("new/deep"), "--yes")).Error
        );
        Assert.False(Directory.Exists(Bench.PathOf("new")));
        Assert.Matches(
            "2.jpg is empty(?s:.*)page 2 looks damaged",
            (await Apply("convert", empty, "--to", "cbz")).Error
        );
    }

    /// <summary>A solid archive, whose pages are not in their order.</summary>
    private string Shuffled() =>
        Rar.Write(
            Bench.PathOf("a.cbr"),
            [.. Names.Zip(Pages).Reverse(), Comics.Text("sub/comicinfo.xml", Info)],
            isSolid: true
        );

    private async Task<string> Convert(string book, string format, string folder = null) =>
        (string)(await Apply("convert", book, "--to", format, "--out", folder ?? Out, "--json")).Json()[0]["target"];

    private async Task<string> ThereAndBack(string book, string format) =>
        await Convert(await Convert(book, format), "cbz", Path.Combine(Bench.Folder, "back"));

    private List<string> Entries(string name)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(Out, name));
        return [.. zip.Entries.Select(entry => entry.FullName)];
    }
}
