using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using CsCheck;
using MetaSync.Core.Metadata;
using MetaSync.Formats;
using NetVips;
using UglyToad.PdfPig.Writer;

namespace MetaSync.Tests.Formats;

public sealed class BookReaderTests : IDisposable
{
    private static readonly (string Name, byte[] Content)[] Pages = [.. Comics.Pages("a cover", "inside")];

    private readonly string _folder = Directory.CreateTempSubdirectory("metasync-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void The_same_pages_have_one_fingerprint_in_a_zip_a_tar_and_a_folder_whatever_the_tags_and_names()
    {
        var zip = Zip(Pages);
        var retagged = Zip([
            Tags("ComicInfo.xml", "Other"),
            .. Pages.Reverse().Select(page => ($"x/p{page.Name}", page.Content)),
        ]);
        var folder = Path.Combine(_folder, "pages");
        ZipFile.ExtractToDirectory(zip, folder);
        TarFile.CreateFromDirectory(folder, Path.Combine(_folder, "plain.cbz"), includeBaseDirectory: true);
        using (var packed = new GZipStream(File.Create(Path.Combine(_folder, "packed.cbt")), CompressionLevel.Fastest))
        {
            TarFile.CreateFromDirectory(folder, packed, includeBaseDirectory: false);
        }

        var books = new[] { zip, retagged, folder, "plain.cbz", "packed.cbt" }
            .Select(name => BookReader.Read(Path.Combine(_folder, name)))
            .ToList();

        Assert.Equal(
            [BookFormat.Zip, BookFormat.Zip, BookFormat.Folder, BookFormat.Tar, BookFormat.Tar],
            books.Select(book => book.Format)
        );
        Assert.Single(books.DistinctBy(book => (book.Fingerprint, book.Pages)));
        Assert.NotEqual(books[0].Fingerprint, BookReader.Read(Zip(Pages.Skip(1))).Fingerprint);
    }

    [Fact]
    public void The_cover_is_the_first_page_in_natural_order_and_clutter_is_no_page()
    {
        var other = Comics.Picture("another");
        var path = Zip([
            ("10.png", other),
            ("2-3.png", other),
            ("2.png", Pages[0].Content),
            ("__MACOSX/1.png", other),
            ("._1.png", other),
            ("Thumbs.db", other),
        ]);

        Assert.Equal(3, BookReader.Read(path).Pages);
        Assert.Equal(Comics.HashOf("a cover"), $"{BookReader.ReadCover(path)[0]}");
    }

    [Fact]
    public void Tags_at_the_root_win_over_those_in_a_folder()
    {
        var path = Zip([Tags("inner/ComicInfo.xml", "Old"), Tags("comicinfo.XML", "New"), .. Pages]);

        Assert.Equal("New", BookReader.Read(path).Tags.Text(Field.Series));
    }

    [Fact]
    public void A_Shift_JIS_name_is_not_cut_at_a_byte_that_looks_like_a_backslash()
    {
        var path = Path.Combine(_folder, "japanese.cbz");
        using (var zip = ZipFile.Open(path, ZipArchiveMode.Create, CodePagesEncodingProvider.Instance.GetEncoding(932)))
        {
            using var page = zip.CreateEntry("表.png").Open();
            page.Write(Pages[0].Content);
        }

        Assert.Equal(1, BookReader.Read(path).Pages);
    }

    [Fact]
    public void The_picture_that_fills_a_PDFs_first_page_is_its_cover()
    {
        var pdf = new PdfDocumentBuilder();
        pdf.AddPage(64, 96).AddJpeg(Image.NewFromBuffer(Pages[0].Content).JpegsaveBuffer(q: 95), new(0, 0, 64, 96));
        pdf.AddPage(64, 96);
        var path = Write(pdf.Build());

        AssertRefused("cut short", Write(File.ReadAllBytes(path)[..^20]));
        Assert.Equal((BookFormat.Pdf, 2), (BookReader.Read(path).Format, BookReader.Read(path).Pages));
        Assert.InRange(BookReader.ReadCover(path)[0].DistanceTo(BookReader.ReadCover(Zip(Pages))[0]), 0, 4);
    }

    [Theory]
    [InlineData("<ComicInfo>\n<Series>Tin", "not well-formed XML (line 2)")]
    [InlineData("", "it is empty")]
    [InlineData("<html/>", "its root is not <ComicInfo>")]
    public void Tags_that_cannot_be_read_are_reported_and_cost_neither_the_pages_nor_other_tags(
        string xml,
        string cause
    )
    {
        var book = BookReader.Read(
            Zip([
                Comics.Text("ComicInfo.xml", xml),
                Comics.Text("CoMet.xml", "<comet><series>Kept</series></comet>"),
                .. Pages,
            ])
        );

        Assert.Equal((3, "Kept"), (book.Pages, book.Tags.Text(Field.Series)));
        Assert.Contains(cause, book.TagProblem);
    }

    [Fact]
    public void Tags_past_a_limit_are_refused_by_its_name()
    {
        var deep = $"<ComicInfo>{string.Concat(Enumerable.Repeat("<a>", 100_000))}";

        Assert.Contains("64 levels", BookReader.Read(Zip([Comics.Text("ComicInfo.xml", deep), .. Pages])).TagProblem);
        Assert.Contains(
            "4 MiB",
            BookReader.Read(Zip([("ComicInfo.xml", new byte[(4 << 20) + 1]), .. Pages])).TagProblem
        );
    }

    [Fact]
    public void An_archive_with_too_many_entries_is_refused() =>
        AssertRefused(
            "20,000 entries",
            Zip(Enumerable.Range(0, 20_001).Select(page => ($"{page}.png", Array.Empty<byte>())))
        );

    [Fact]
    public void An_archive_that_claims_to_unpack_to_too_much_is_refused()
    {
        var bytes = File.ReadAllBytes(Zip(Pages));
        for (var at = 0; at < bytes.Length - 28; at++)
        {
            bytes[at + 27] = bytes.AsSpan(at).StartsWith("PK\x01\x02"u8) ? (byte)0xF0 : bytes[at + 27];
        }

        AssertRefused("8 GiB", Write(bytes));
    }

    [Fact]
    public void A_file_that_is_empty_cut_short_or_of_another_kind_says_so()
    {
        AssertRefused("is empty", Write([]));
        AssertRefused("damaged or cut short", Write(File.ReadAllBytes(Zip(Pages))[..^40]));
        AssertRefused("not a comic archive", Write("<html>Not found</html>"u8.ToArray()));
    }

    [Fact]
    public void A_cover_whose_checksum_is_wrong_is_not_believed()
    {
        var bytes = File.ReadAllBytes(Zip(Pages));
        bytes[200] ^= 1;

        Assert.Contains("checksum", Assert.Throws<BadFileException>(() => BookReader.ReadCover(Write(bytes))).Message);
    }

    [Fact]
    public void A_mangled_archive_is_read_or_refused_and_nothing_else()
    {
        var sound = File.ReadAllBytes(Zip([Tags("ComicInfo.xml", "Tin Harbor"), .. Pages]));

        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte)
            .Array[1, 12]
            .Holds(
                edits =>
                {
                    byte[] bytes = [.. sound];
                    Array.ForEach(edits, edit => bytes[edit.Item1] = edit.Item2);
                    Assert.True(Record.Exception(() => BookReader.Read(Write(bytes))) is null or BadFileException);
                },
                times: 300
            );
    }

    private static (string, byte[]) Tags(string name, string series) =>
        (name, Encoding.UTF8.GetBytes($"<ComicInfo><Series>{series}</Series></ComicInfo>"));

    private static void AssertRefused(string cause, string path) =>
        Assert.Contains(cause, Assert.Throws<BadFileException>(() => BookReader.Read(path)).Message);

    private string Zip(IEnumerable<(string, byte[])> entries) => Comics.Zip(NewPath(), entries);

    private string Write(byte[] content)
    {
        var path = NewPath();
        File.WriteAllBytes(path, content);
        return path;
    }

    private string NewPath() => Path.Combine(_folder, $"{Guid.NewGuid()}.cbz");
}
