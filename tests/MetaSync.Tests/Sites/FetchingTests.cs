using System.Text;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Sites;

public sealed class FetchingTests : SiteTest
{
    public FetchingTests() => Bench.Provide("tales.json", Site.Story(3).StoryProvider());

    [Fact]
    public async Task The_pace_is_the_slowest_of_the_users_and_that_of_robots_txt_under_our_own_name()
    {
        Bench.Variables["METASYNC_Sites__MinInterval"] = "2s";
        Site.Page("/robots.txt", "User-agent: *\nDisallow: /\n\nUser-agent: metasync\nCrawl-delay: 7");

        await Get("/story");

        Assert.Equal(28, Clock.Elapsed.TotalSeconds, tolerance: 1);
        Assert.All(Site.Log, each => Assert.StartsWith("MetaSync/", each.Call.Header("User-Agent")));
    }

    [Fact]
    public async Task What_robots_txt_forbids_is_not_reached_by_a_redirect_either_and_no_half_book_is_left()
    {
        Site.Page("/robots.txt", "User-agent: *\nDisallow: /honeypot");
        Site.Serve("/story/2", _ => new(302) { Headers = new() { ["Location"] = "/honeypot" } });

        Assert.Contains("robots.txt", (await Get("/story", 1)).Error);

        Assert.DoesNotContain("/honeypot", Site.Asked);
        Assert.Empty(Saved);
    }

    [Fact]
    public async Task While_robots_txt_fails_nothing_is_fetched()
    {
        Site.Serve("/robots.txt", _ => new(503));

        await Get("/story", 75);

        Assert.Empty(Site.Asked);
    }

    [Fact]
    public async Task A_pause_keeps_the_chapters_and_an_unchanged_page_is_not_sent_again()
    {
        var list = "<h1>Tin Harbor</h1><ol><a href=/story/1>1</a><a href=/story/2>2</a></ol>";
        Site.Serve("/story", call =>
            call.Header("If-None-Match") is null
                ? FakeSite.Html(list) with
                {
                    Headers = new() { ["ETag"] = "\"a\"" },
                }
                : new(304)
        );
        Site.Intercept = call => call.Path is "/story/2" ? new(503) : null;
        await Get("/story", 75);
        Site.Intercept = _ => null;

        await Get("/story");
        await Get("/story");

        Assert.Equal((2, 1, 1), (Chapters().Count, Site.Count(304), Site.Asked.Count(path => path is "/story/1")));
        Assert.Single(Site.Log, each => each.Call.Path is "/robots.txt");
    }

    [Fact]
    public async Task A_rate_limit_is_waited_out_with_no_browser()
    {
        Site.Intercept = _ =>
            Site.Log.Count == 2
                ? new(429)
                {
                    Headers = new() { ["Retry-After"] = "30", ["Server"] = "cloudflare" },
                }
                : null;

        await Get("/story");

        Assert.InRange(Clock.Elapsed.TotalSeconds, 30, 35);
    }

    [Fact]
    public async Task A_block_stops_that_host_with_its_Ray_ID_and_no_mirror_is_tried()
    {
        var mirror = Bench.NewSite().Story(3);
        Bench.Provide("tales.json", Site.StoryProvider($"\"mirrors\": [\"{mirror.BaseUrl}\"],"));
        Site.Intercept = _ => Gatekeeper.Block;

        Assert.Contains("(error 1020, Ray ID 8f0a1b2c3d4e5f60-AMS)", (await Get("/story", 1)).Error);

        Assert.Equal((1, 0), (Site.Log.Count, mirror.Log.Count));
    }

    [Fact]
    public async Task A_mirror_stands_in_while_the_site_is_down()
    {
        var mirror = Bench.NewSite().Story(3);
        Bench.Provide("tales.json", Site.StoryProvider($"\"mirrors\": [\"{mirror.BaseUrl}\"],"));
        Site.Intercept = _ => new(502);

        await Get("/story");

        Assert.Equal(3, Chapters().Count);
    }

    [Theory]
    [InlineData(1251, "Прилив", "text/html; charset=windows-1251", "")]
    [InlineData(932, "満ち潮", "text/html", "<meta charset=shift_jis>")]
    [InlineData(50220, "満ち潮", "text/html; charset=iso-2022-jp", "")]
    [InlineData(1252, "Marée “haute”", "text/html; charset=iso-8859-1", "")]
    [InlineData(65001, "Marée", "text/html; charset=iso-8859-1", "")]
    public async Task A_page_is_read_in_its_own_character_set(int page, string text, string type, string meta)
    {
        Site.Story(1)
            .File(
                "/story/1",
                (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8).GetBytes(
                    $"{meta}<p id=text>{text}"
                ),
                type
            );

        await Get("/story");

        Assert.Equal([text], Chapters());
    }

    [Fact]
    public async Task With_no_browser_a_challenge_says_how_to_get_one_and_cookies_txt_gets_in()
    {
        var clearance = new Gatekeeper(Site, Passage.ByClick).Grant("Theirs/1.0");
        Assert.Contains("apt install chromium", (await Get("/story", 75)).Error);
        var file = Bench.Write(
            "../cookies.txt",
            $"\uFEFF# Netscape\r\n#HttpOnly_127.0.0.1\tFALSE\t/\tFALSE\t0\tcf_clearance\t{clearance}\r\n"
                + ".bank.example\tTRUE\t/\tTRUE\t0\tid\tanother-secret\r\n"
        );

        await Run("providers", "cookies", "tales", file, "--agent", "Theirs/1.0");
        await Get("/story", 0, "--record", Path.Combine(Bench.Home, "recorded"));

        var kept = Directory
            .GetFiles(Bench.Home, "*", SearchOption.AllDirectories)
            .ToLookup(Path.GetFileName, File.ReadAllText);
        Assert.Equal(
            ["cookies.json"],
            kept.Where(each => each.Any(text => text.Contains(clearance))).Select(each => each.Key)
        );
        Assert.DoesNotContain(kept.SelectMany(each => each), text => text.Contains("another-secret"));
    }

    [Fact]
    public async Task A_saved_page_and_its_pictures_need_no_request_and_a_saved_challenge_is_refused()
    {
        Define("""  "kind": "comic", "issue": { "images": "img" } """);
        var page = Bench.Write(
            "../Ebb.html",
            $"<link rel=canonical href={Site.Url("/strip/1")}><h1>Ebb</h1><img src='./Ebb_files/a b.png'>"
        );
        File.WriteAllBytes(Bench.Write("../Ebb_files/a b.png", ""), Comics.Picture("a"));

        await Run("get", "--from", page, "--out", Bench.Library);

        AssertPages("Ebb.cbz", "a");
        Assert.Empty(Site.Log);
        Assert.Contains(
            "challenge page",
            (
                await Get("/strip/1", 2, "--from", Bench.Write("../a.html", "<script>window._cf_chl_opt = {}</script>"))
            ).Error
        );
    }

    [Fact]
    public async Task A_page_cannot_lead_to_another_private_address()
    {
        var inner = Bench.NewSite().Pictures("/a.png");
        Site.Story(1).Page("/story/1", $"<div id=text>Ebb<img src={inner.Url("/a.png")}></div>");

        Assert.Contains("a private address", (await Get("/story", 3)).Error);

        Assert.Empty(inner.Log);
        Assert.Equal(["Ebb"], Chapters());
    }

    [Fact]
    public async Task A_huge_page_ends_at_its_limit_and_a_deep_one_is_read()
    {
        Site.Story(1)
            .Page("/story/1", $"<div id=text>{new StringBuilder().Insert(0, "<span>", 20_000)}Ebb")
            .Page("/huge", new('x', 33 << 20));

        Assert.Contains("limit of 32 MiB", (await Get("/huge", 1)).Error);
        await Get("/story");

        Assert.Equal(["Ebb"], Chapters());
    }

    [Theory]
    [InlineData(1, "Theirs/1.0", "have expired")]
    [InlineData(0, "Mozilla/5.0 …", "no User-Agent")]
    public async Task Cookies_that_cannot_work_are_refused(int expiry, string agent, string cause)
    {
        var file = Bench.Write("../cookies.txt", $"127.0.0.1\tFALSE\t/\tFALSE\t{expiry}\tid\t7\n");

        Assert.Contains(cause, (await Run(2, "providers", "cookies", "tales", file, "--agent", agent)).Error);
    }
}
