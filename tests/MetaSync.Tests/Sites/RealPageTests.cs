using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Sites.Fetching;
using Barrier = MetaSync.Sites.Fetching.Barrier;

namespace MetaSync.Tests.Sites;

/// <summary>Saved pages of real sites.</summary>
public sealed class RealPageTests : SiteTest
{
    public RealPageTests() => TestHost.NeedCorpus();

    [Fact]
    public void Every_page_is_classified_rightly_with_its_headers_and_without()
    {
        var pages = Directory.GetFiles(Corpus.PathOf("sites"), "*.html", SearchOption.AllDirectories);

        Assert.Equal(14, pages.Length);
        Assert.All(pages, page =>
        {
            var expected = Path.GetFileName(page).Split('-')[0] switch
            {
                "challenge" => Barrier.Challenge,
                "block" => Barrier.Block,
                _ => Barrier.None,
            };
            Assert.Equal(
                expected,
                Cloudflare.Classify(403, name => name is "server" ? "cloudflare" : null, File.ReadAllBytes(page))
            );
            Assert.Equal(expected, Cloudflare.Classify(null, _ => null, File.ReadAllBytes(page)));
        });
        Assert.Equal(
            "error 1006, Ray ID 19400a3d29e30f8d",
            Cloudflare.Describe(_ => null, File.ReadAllBytes(Corpus.PathOf("sites/cloudflare/block-1006.html")))
        );
    }

    [Theory]
    [InlineData("xkcd/302", "https://xkcd.com/302/", "Names", "302", "https://imgs.xkcd.com/comics/names.png")]
    [InlineData("xkcd/303", "https://xkcd.com/303/", "Compiling", "303", "https://imgs.xkcd.com/comics/compiling.png")]
    [InlineData(
        "xkcd/1898",
        "https://xkcd.com/1898/",
        "October 2017",
        "1898",
        "https://imgs.xkcd.com/comics/october_2017_2x.png"
    )]
    [InlineData("xkcd/1899", "https://xkcd.com/", "Ears", "1899", "https://imgs.xkcd.com/comics/ears_2x.png")]
    [InlineData("turnoff/dev-interviews", null, "Dev Interviews", null, "http://turnoff.us/image/en/interviews.png")]
    [InlineData(
        "turnoff/git-submodules",
        null,
        "git submodules adoption flow",
        null,
        "http://turnoff.us/image/en/gitsubmodule.png"
    )]
    [InlineData(
        "turnoff/home",
        null,
        "git submodules adoption flow",
        null,
        "http://turnoff.us/image/en/gitsubmodule.png"
    )]
    public async Task A_strip_has_its_title_number_and_picture(
        string file,
        string address,
        string title,
        string number,
        string picture
    )
    {
        var (work, chapter) = await ReadAsync(file, address);

        Assert.Equal(
            (title, number, picture),
            (work.Title, work.Metadata.Text(Field.Number), Assert.Single(chapter.Images))
        );
    }

    [Fact]
    public async Task Wikisource_gives_a_works_own_chapters_and_a_poem_without_its_header()
    {
        var (tales, _) = await ReadAsync(
            "wikisource/tales-of-unrest",
            "https://en.wikisource.org/wiki/Tales_of_Unrest"
        );
        var (poem, text) = await ReadAsync(
            "wikisource/se-namora",
            "https://pt.wikisource.org/wiki/Pacotilha_poetica/Se_namora_por_gosto_ou_por_precisão"
        );

        Assert.Equal(
            ("Tales of Unrest", "Joseph Conrad", "en", 14),
            (tales.Title, tales.Metadata.Text(Field.Writer), tales.Metadata.Text(Field.Language), tales.Links.Count)
        );
        Assert.Equal("https://en.wikisource.org/wiki/Karain/Chapter_V", tales.Links[6].Address);
        Assert.Equal(
            ("Pacotilha poetica — Se namora por gosto ou por precisão", "pt", 0),
            (poem.Title, poem.Metadata.Text(Field.Language), poem.Links.Count)
        );
        Assert.Contains("<i>camafêo</i>", text.Html);
        Assert.DoesNotMatch("Advertencia|transcluída|ws-pagenum", text.Html);
    }

    [Fact]
    public async Task A_book_of_a_site_that_is_not_shipped_is_read_from_a_saved_page_by_a_draft()
    {
        string[] saved = ["https://books.example/43172.html", "--from", Corpus.PathOf("sites/gutenberg/43172.html")];

        await Run(["providers", "new", .. saved]);
        await Run(["get", .. saved, "--out", Bench.Library, "--offline"]);

        await Scan();
        Assert.Single(await List("delinquenza", "writer:lombroso", "language:it"));
        Assert.Contains("Rivoluzione", Assert.Single(Chapters()));
        Assert.DoesNotContain("Project Gutenberg License", Chapters()[0]);
    }

    [Theory]
    [InlineData("standardebooks", "MetaSync", "/honeypot", false)]
    [InlineData("standardebooks", "MetaSync", "/ebooks/a/b/downloads/c.epub", true)]
    [InlineData("standardebooks", "DotBot", "/ebooks/a/b/downloads/c.epub", false)]
    [InlineData("ao3", "MetaSync", "/works?tag=1", false)]
    [InlineData("ao3", "MetaSync", "/works/1?view_adult=true", true)]
    [InlineData("ao3", "Googlebot", "/works/1?view_adult=true", false)]
    [InlineData("ao3", "MetaSync", "/downloads/1", false)]
    [InlineData("gutenberg", "MetaSync", "/ebooks/search?q", false)]
    [InlineData("comics.org", "MetaSync", "/issue/1/", true)]
    public void Each_robots_txt_is_read_as_its_owner_means_it(string site, string agent, string path, bool isAllowed) =>
        Assert.Equal(
            isAllowed,
            new Robots(File.ReadAllText(Corpus.PathOf($"sites/{site}/robots.txt")), agent).Allows(
                new($"https://a.example{path}")
            )
        );

    private async Task<(SiteWork, SiteChapter)> ReadAsync(string file, string given)
    {
        await using var sites = Registry.Of(Bench);
        var address = sites.UseSaved(Corpus.PathOf($"sites/{file}.html"), given);
        var source = sites.Open(sites.Claim(address).Id);
        return (
            await source.ReadAsync(address, TestHost.Token),
            await source.ReadChapterAsync(address, TestHost.Token)
        );
    }
}
