using System.IO.Compression;
using System.Text;
using MetaSync.Core.Sources;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;
using MetaSync.Sites.Sitemaps;
using MetaSync.Sources.Opds;

namespace MetaSync.Tests.Sites;

public sealed class SpoiltTextProperties
{
    private const string Map = "<urlset><url><loc>http://127.0.0.1/a</loc><lastmod>2026</lastmod></url></urlset>";

    private static readonly Uri Address = new("http://127.0.0.1/a/b.xml?c");

    [Fact]
    public void Any_robots_txt_gives_an_answer_and_a_delay_that_can_be_waited() =>
        Mutations
            .Of("User-agent: *\nDisallow: /a/*.xml$\nAllow: /%7e潮\nCrawl-delay: 1.5\nSitemap: /map # ours")
            .AreRead(text =>
            {
                var robots = new Robots(text, "MetaSync");
                _ = robots.Allows(Address);
                Assert.InRange(robots.Delay, TimeSpan.Zero, TimeSpan.FromHours(1));
            });

    [Fact]
    public void No_cookie_of_a_spoilt_file_can_break_out_of_its_header() =>
        Mutations
            .OfFile("#HttpOnly_.a.example\tTRUE\t/\tFALSE\t9\tid\tabc\na.example\tFALSE\t/\tTRUE\t\tsid\tdef")
            .AreRead(bytes =>
                Assert.All(CookieFile.Read(bytes), cookie => Assert.Matches("^[ -:<-~]+$", cookie.Name + cookie.Value))
            );

    [Theory]
    [InlineData("\t\tid\tabc", "abc", 0)]
    [InlineData("\t\tid\t", "", 0)]
    [InlineData("\t\t9\tid\tabc", "abc", 9)]
    public void A_cookie_with_no_expiry_lasts_for_the_session(string ending, string value, long expires) =>
        Assert.Equal(
            new KeptCookie("a.example", "/", "id", value, true, expires),
            Assert.Single(CookieFile.Read(Encoding.UTF8.GetBytes($"a.example\tFALSE\t/\tTRUE{ending}")))
        );

    [Fact]
    public void A_definitions_JSON_is_read_or_refused() =>
        Mutations
            .OfFile("""{ "name": "Tal\u00e9s", /* ours */ "series": { "match": ["a", 1, null, true], }, "id": null }""")
            .AreReadOr(typeof(DefinitionException), bytes => Entry.Parse("a.json", bytes));

    [Fact]
    public void A_sitemap_is_read_or_refused()
    {
        Mutations.OfFile(Map, "http://127.0.0.1/a\nhttp://127.0.0.1/b").AreReadOr(typeof(SourceException), Read);
        Mutations.Of(Packed(Encoding.UTF8.GetBytes(Map))).AreReadOr(typeof(SourceException), Read, times: 200);
    }

    [Fact]
    public void A_sitemap_past_a_limit_is_refused_by_its_name()
    {
        var lines = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("/a\n", 50_001)));

        Assert.Contains("50 MiB", Assert.Throws<SourceException>(() => Read(Packed(new byte[51 << 20]))).Message);
        Assert.Contains("50000 addresses", Assert.Throws<SourceException>(() => Read(lines)).Message);
    }

    [Fact]
    public void An_OPDS_feed_is_read_or_refused() =>
        Mutations
            .OfFile(
                """
                <feed><link rel="next" href="?page=2"/><entry><title type="html">Ebb</title><id>urn:isbn:1</id>
                <link rel="http://opds-spec.org/acquisition" type="application/epub+zip" href="//a/b" length="9"/>
                </entry></feed>
                """
            )
            .AreReadOr(typeof(InvalidDataException), bytes => new FeedReader(Address).Feed(bytes));

    private static void Read(byte[] bytes) => SitemapFile.Read(new(Address, 200, bytes));

    private static byte[] Packed(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }
}
