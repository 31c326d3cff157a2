using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Lists;
using MetaSync.Formats.Making.Articles;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;

namespace MetaSync.Tests.Formats;

/// <summary>Files as people type and save them, and files past a limit.</summary>
public sealed class SavedFileTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("<Year>2021</Year><Month>November</Month><Day>23</Day>", Field.Date, "2021-11-23")]
    [InlineData("<Year>2021.0</Year><Month>11.0</Month><Day>23.0</Day>", Field.Date, "2021-11-23")]
    [InlineData("<Year>2021-11-23</Year><Month>-1</Month>", Field.Date, "2021-11-23")]
    [InlineData("<Volume>Vol. 02</Volume>", Field.Volume, "2")]
    [InlineData("<Writer>Zoe One; Ann Two, Jr.</Writer>", Field.Writer, "Zoe One|Ann Two, Jr.")]
    [InlineData("<StoryArc>Ebb; or, Flow</StoryArc>", Field.Arc, "Ebb; or|Flow")]
    public void A_typed_value_of_ComicInfo_is_read_as_it_was_meant(string xml, Field field, string expected) =>
        Assert.Equal(
            expected.Split('|'),
            ComicInfo.Read(Encoding.UTF8.GetBytes($"<ComicInfo>{xml}</ComicInfo>")).List(field)
        );

    [Theory]
    [InlineData("<Volume>V2</Volume><Year>2021</Year><Month>Nov</Month>", "2 2021 11")]
    [InlineData("<Year>2021</Year><Month>Spring</Month>", "2021 Spring")]
    public void A_write_turns_what_was_understood_into_the_numbers_that_readers_need(string typed, string expected)
    {
        var xml = XElement.Parse($"<ComicInfo>{typed}</ComicInfo>");
        var tags = ComicInfo.Read(xml);

        ComicInfoWriter.Update(xml, new(tags, tags, new HashSet<Field>()), pages: 3);

        Assert.Equal($"{expected} 3", string.Join(' ', xml.Elements().Select(element => element.Value)));
    }

    [Fact]
    public void An_OPF_may_have_a_role_in_capitals_and_a_decimal_comma()
    {
        var tags = Opf.Read(
            """
            <package><metadata>
              <creator role="AUT">Zoe One</creator><meta name="calibre:series_index" content="7,5"/>
            </metadata></package>
            """u8.ToArray()
        );

        Assert.Equal(("Zoe One", "7.5"), (tags.Text(Field.Writer), tags.Text(Field.Number)));
    }

    [Theory]
    [InlineData("series.json", """{"metadata":{"name":"Tin","comicid":77.0}}""")]
    [InlineData("series.json", """{"metadata":{"name":"Tin","comicid":"4050-77"}}""")]
    [InlineData("series.json", "\uFEFF{\"metadata\":{\"name\":\"Tin\",\"comicid\":77}}\u001A")]
    [InlineData("cvinfo", "77\r\n")]
    public void A_sidecar_gives_its_series_id_however_that_was_saved(string name, string text) =>
        Assert.Equal("comicvine:series:77", $"{Assert.Single(Sidecars.Read(Write(name, text, Encoding.Unicode)).Ids)}");

    [Fact]
    public void A_cvinfo_with_no_address_is_reported_and_one_of_an_arc_is_not()
    {
        AssertRefused("neither the address nor the id", () => Sidecars.Read(Write("cvinfo", "Tin Harbor")));
        Assert.Empty(Sidecars.Read(Write("cvinfo", "https://comicvine.gamespot.com/ebb/4045-7/")).Ids);
    }

    [Fact]
    public void Neither_the_code_page_of_a_ComicDb_nor_the_order_of_its_dates_is_guessed()
    {
        const string Xml =
            "<ComicDatabase><Books><Book File='é'><Opened>03.11.2021</Opened></Book></Books></ComicDatabase>";

        Assert.Null(Assert.Single(ComicRackDatabase.Read(Write("ComicDb.xml", Xml))).OpenedAt);
        AssertRefused("not in UTF-8", () => ComicRackDatabase.Read(Write("ComicDb.xml", Xml, Encoding.Latin1)));
    }

    [Theory]
    [InlineData("+++\ndraft = true # later\ntags = [\n  'a',\n  'b',\n]\ntitle = 'Ebb: #1'\n+++")]
    [InlineData("---\ndraft: true # later\ntags: [a, b]\ntitle: Ebb: #1\n---")]
    public void A_comment_or_a_list_of_several_lines_changes_no_value_of_front_matter(string text)
    {
        var article = Article.Read(Write("a.md", text), _folder);

        Assert.Equal((true, "Ebb: #1"), (article.IsDraft, article.Title));
        Assert.Equal(["a", "b"], article.Matter.List("tags"));
    }

    [Fact]
    public void Aliases_in_front_matter_are_not_multiplied_out()
    {
        var doubling = Enumerable.Range(1, 60).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}]\n");
        var text = $"---\na0: &a0 [x]\n{string.Concat(doubling)}*a60 : x\ntitle: Ebb\n---";

        Assert.Equal("Ebb", Article.Read(Write("a.md", text), _folder).Title);
    }

    [Theory]
    [InlineData("a.md", "---\ntitle:\n", "- ", "a\n---")]
    [InlineData("a.md", "", "> ", "a")]
    [InlineData("a.html", "", "<div>", "a")]
    public void An_article_that_is_nested_without_end_is_refused(string name, string start, string level, string end) =>
        AssertRefused("64 levels", () => Article.Read(Write(name, start + Times(level, 10_000) + end), _folder));

    [Fact]
    public void An_article_that_leaves_hundreds_of_tags_open_is_read() =>
        Assert.Contains("Ebb", Article.Read(Write("a.html", $"{Times("<div>", 1100)}Ebb"), _folder).Html);

    [Fact]
    public void A_ComicDb_that_is_nested_outside_its_books_is_refused() =>
        AssertRefused("64 levels", () => ComicRackDatabase.Read(Write("a.xml", $"<ComicDatabase>{Times("<a>", 99)}")));

    [Fact]
    public void A_zip_of_millions_of_entries_is_refused_before_they_are_listed()
    {
        var path = Path.Combine(_folder, "a.cbz");
        byte[] wideEnd =
        [
            .. "PK\u0006\u0006"u8,
            .. new byte[28],
            .. BitConverter.GetBytes(3_000_000L),
            .. new byte[16],
        ];
        File.WriteAllBytes(path, [.. "PK\u0003\u0004"u8, .. wideEnd, .. "PK\u0006\u0007"u8]);

        AssertRefused("20,000 entries", () => BookReader.Read(path));
    }

    [Fact]
    public void A_zip_whose_directory_is_longer_than_it_says_is_not_rewritten_without_its_last_entry()
    {
        var bytes = File.ReadAllBytes(
            Comics.Zip(Path.Combine(_folder, "a.cbz"), Comics.Text("1.png", "page"), Comics.Text("2.txt", "note"))
        );
        bytes[^10] /= 2;

        AssertRefused("directory is damaged", () => ZipDirectory.Read(new MemoryStream(bytes)));
    }

    [Fact]
    public void A_PDF_that_is_nested_without_end_is_refused() =>
        AssertRefused("64 levels", () => BookReader.Read(Pdf($"/Deep {Times("[", 999)}{Times("]", 999)}", "null")));

    [Fact]
    public void The_XMP_of_a_PDF_is_not_inflated_far_past_the_limit()
    {
        using var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            deflater.Write(new byte[32 << 20]);
        }

        var path = Pdf(
            "/Metadata 4 0 R",
            $"<</Type/Metadata/Subtype/XML/Filter/FlateDecode/Length {packed.Length}>>\n"
                + $"stream\n{Encoding.Latin1.GetString(packed.ToArray())}\nendstream"
        );
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("4 MiB", BookReader.Read(path).TagProblem);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
    }

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertRefused(string cause, Func<object> read) =>
        Assert.Contains(cause, Assert.Throws<BadFileException>(read).Message);

    private string Pdf(string inCatalog, string fourthObject)
    {
        string[] objects =
        [
            $"<</Type/Catalog/Pages 2 0 R{inCatalog}>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>",
            fourthObject,
        ];
        var (body, table) = ("%PDF-1.7\n", "xref\n0 5\n0000000000 65535 f \n");
        foreach (var (index, each) in objects.Index())
        {
            (body, table) = ($"{body}{index + 1} 0 obj\n{each}\nendobj\n", $"{table}{body.Length:D10} 00000 n \n");
        }

        var end = $"trailer\n<</Size 5/Root 1 0 R>>\nstartxref\n{body.Length}\n%%EOF\n";
        return Write("a.pdf", body + table + end, Encoding.Latin1);
    }

    private string Write(string name, string text, Encoding encoding = null)
    {
        var path = Path.Combine(_folder, name);
        File.WriteAllText(path, text, encoding ?? Encoding.UTF8);
        return path;
    }
}
