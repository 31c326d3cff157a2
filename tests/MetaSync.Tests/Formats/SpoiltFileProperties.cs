using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Lists;
using MetaSync.Formats.Making.Articles;
using MetaSync.Formats.Tags;
using MetaSync.Formats.Writing;
using UglyToad.PdfPig.Writer;

namespace MetaSync.Tests.Formats;

public sealed class SpoiltFileProperties : IDisposable
{
    private static readonly Type Refusal = typeof(BadFileException);

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void ComicInfo_is_read_or_refused() =>
        Mutations
            .OfFile(
                """
                <?xml version="1.0" encoding="utf-8"?><ComicInfo xml:lang="en"><Volume>Vol. 2</Volume><Year>2021</Year>
                <Month>Feb</Month><Day>28</Day><Writer>A, B; C</Writer><GTIN>9781607066019</GTIN></ComicInfo>
                """
            )
            .AreReadOr(Refusal, bytes => ComicInfo.Read(bytes));

    [Fact]
    public void MetronInfo_is_read_or_refused() =>
        Mutations
            .OfFile(
                """
                <MetronInfo><IDS><ID source="Metron" primary="true">6</ID></IDS><Series id="7" lang="de"/>
                <CoverDate>2021-11-23</CoverDate><GTIN><UPC>76194124438900111</UPC></GTIN></MetronInfo>
                """
            )
            .AreReadOr(Refusal, bytes => MetronInfo.Read(bytes));

    [Fact]
    public void CoMet_is_read_or_refused() =>
        Mutations
            .OfFile("<comet><issue>7</issue><date>2021-11</date><identifier>9781607066019</identifier></comet>")
            .AreReadOr(Refusal, bytes => CoMet.Read(bytes));

    [Fact]
    public void An_OPF_is_read_or_refused() =>
        Mutations
            .OfFile(
                """
                <package xmlns:dc="urn:dc"><metadata><meta property="belongs-to-collection" id="c">Moth</meta>
                <meta refines="#c" property="group-position">2</meta><dc:description>&lt;p&gt;Ebb</dc:description>
                <dc:identifier scheme="ISBN">9781607066019</dc:identifier></metadata></package>
                """
            )
            .AreReadOr(Refusal, bytes => Opf.Read(bytes));

    [Fact]
    public void Frames_are_read_or_refused() =>
        Mutations
            .OfFile("""<Frames><Page Number="1"><Frame X="0" Y="0,5" Width="1" Height="0.5"/></Page></Frames>""")
            .AreReadOr(Refusal, bytes => FramesFile.Read(bytes));

    [Fact]
    public void ComicBookInfo_is_read_or_refused() =>
        Mutations
            .Of("""{"ComicBookInfo/1.0":{"issue":3.0,"tags":["\u00e9"],"credits":[{"person":"A","role":"Inker"}]}}""")
            .AreReadOr(Refusal, text => ComicBookInfo.Read(text));

    [Theory]
    [InlineData("series.json", """{"metadata":{"name":"Tin","year":1984,"comicid":77},"metasync":"00"}""")]
    [InlineData("cvinfo", "https://comicvine.gamespot.com/tin-harbor/4050-77/")]
    public void A_sidecar_is_read_or_refused_with_its_cause(string name, string good) =>
        Mutations.OfFile(good).AreRead(bytes => AssertHasCause(() => Sidecars.Read(Write(name, bytes))), times: 200);

    [Fact]
    public void ComicRacks_database_is_read_or_refused_with_its_cause() =>
        Mutations
            .OfFile(
                """
                <ComicDatabase><Books><Book File="a.cbz"><PageCount>2</PageCount><LastPageRead>1</LastPageRead>
                <Opened>2021-11-03T10:00:00Z</Opened><CustomValuesStore>,comicvine_issue=1</CustomValuesStore></Book>
                </Books></ComicDatabase>
                """
            )
            .AreRead(bytes => AssertHasCause(() => ComicRackDatabase.Read(Write("ComicDb.xml", bytes))), times: 200);

    [Fact]
    public void Front_matter_is_read_or_refused() =>
        Mutations
            .Of(
                "title: &t \"Ebb\\u00e9\" # a\nauthor: {name: *t}\ntags: [a, !!str b]\nsummary: >\n  Low\n? k\n: - v",
                "title = 'Ebb' # a\ntags = [\n  \"a\\\"\",\n]\n[more]"
            )
            .AreReadOr(Refusal, text =>
                _ = (FrontMatter.Split($"---\n{text}\n---"), FrontMatter.Split($"+++\n{text}\n+++"))
            );

    [Fact]
    public void A_zip_is_refused_or_takes_its_tags_and_keeps_its_pages() =>
        AssertTaggedOrRefused(
            File.ReadAllBytes(Comics.Zip(Path.Combine(_folder, "good.cbz"), Comics.Pages(null, "inside", 2)))
        );

    [Fact]
    public void A_PDF_is_refused_or_takes_its_tags_and_keeps_its_pages()
    {
        using var pdf = new PdfDocumentBuilder();
        pdf.AddPage(64, 96);

        AssertTaggedOrRefused(pdf.Build());
    }

    /// <summary>Any unforeseen exception is said to be damage, so that is what must not be said.</summary>
    private static void AssertHasCause(Action read) =>
        Assert.True(
            Record.Exception(read) is var error
                && error is null or BadFileException { Message: not "it is damaged or cut short" },
            $"{error}"
        );

    private void AssertTaggedOrRefused(byte[] good)
    {
        var tags = new MetadataBuilder().Add(Field.Series, "Tin Harbor").Build();
        var writer = new TagWriter(new(tags, tags, new HashSet<Field>()), new(), DateTimeOffset.UnixEpoch.AddYears(50));
        Mutations.Of(good).AreReadOr(Refusal, Tag, times: 200);

        // As in a write, a result that cannot be read is a refusal too, and so is a PDF that still lacks its tags.
        void Tag(byte[] bytes)
        {
            var path = Write("book", bytes);
            var pages = BookReader.Read(path).Pages;
            using var tagged = new MemoryStream();
            writer.Prepare(path)[0].Splice.Apply(new MemoryStream(bytes), tagged);
            var book = BookReader.Read(Write("book", tagged.ToArray()));
            var isRefused = book.Format is BookFormat.Pdf && writer.Prepare(path) is not [];
            Assert.True(
                book.Pages == pages && (isRefused || book.Tags.Text(Field.Series) is "Tin Harbor"),
                $"{book.Pages} of {pages} pages ({book.TagProblem}) from {Convert.ToBase64String(bytes)}"
            );
        }
    }

    private string Write(string name, byte[] content)
    {
        var path = Path.Combine(_folder, name);
        File.WriteAllBytes(path, content);
        return path;
    }
}
