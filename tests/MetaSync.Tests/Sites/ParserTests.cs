using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;
using Barrier = MetaSync.Sites.Fetching.Barrier;

namespace MetaSync.Tests.Sites;

public sealed class ParserTests : SiteTest
{
    [Theory]
    [InlineData(
        200,
        "<title>Just a moment...</title><p>window._cf_chl_opt = 1, wrote cloudflare",
        nameof(Barrier.None)
    )]
    [InlineData(
        200,
        "<script src=/cdn-cgi/challenge-platform/h/b/scripts/jsd/main.js></script><div class=cf-turnstile>",
        nameof(Barrier.None)
    )]
    [InlineData(403, "<h1>Members only</h1>", nameof(Barrier.None))]
    [InlineData(
        503,
        "<script src=/cdn-cgi/challenge-platform/h/g/orchestrate/jsch/v1></script>",
        nameof(Barrier.Challenge)
    )]
    [InlineData(429, "<div id=cf-error-details>1015</div>", nameof(Barrier.RateLimit))]
    [InlineData(403, "<div id=cf-error-details><h1 data-translate=block_headline>", nameof(Barrier.Block))]
    [InlineData(403, """{"error_code": 1020}""", nameof(Barrier.Block))]
    public void Only_true_signs_tell_Cloudflares_pages(int status, string body, string expected) =>
        Assert.Equal(
            expected,
            Cloudflare
                .Classify(status, name => name is "server" ? "cloudflare" : null, Encoding.UTF8.GetBytes(body))
                .ToString()
        );

    [Theory]
    [InlineData("Disallow: /a\nAllow: /a", "/a", true)]
    [InlineData("Allow: /a\nDisallow: /a/b", "/a/b", false)]
    [InlineData("Disallow: /%7ea/潮", "/~a/%E6%BD%AE", false)]
    [InlineData("Disallow: /A\nDisallow:", "/a", true)]
    [InlineData("Disallow: /b\nUser-agent: other\nDisallow: /c\nUSER-AGENT: *\rdisallow : /a # why", "/a", false)]
    public void The_longest_rule_of_all_our_groups_decides(string rules, string path, bool isAllowed) =>
        Assert.Equal(
            isAllowed,
            new Robots($"User-agent: *\n{rules}", "MetaSync").Allows(new($"https://a.example{path}"))
        );

    [Fact]
    public void A_rule_of_robots_txt_fits_as_its_regular_expression_does() =>
        Gen.Select(Gen.String[Gen.Char["ab*"], 0, 6], Gen.Bool, Gen.String[Gen.Char["ab"], 0, 7])
            .Holds(given =>
            {
                var (rule, end, path) = (given.Item1, given.Item2 ? "$" : "", given.Item3);
                Assert.Equal(
                    !Regex.IsMatch(path, $"^{rule.Replace("*", ".*")}{end}"),
                    new Robots($"User-agent: *\nDisallow: /{rule}{end}", "a").Allows(new($"https://a.example/{path}"))
                );
            });

    [Fact]
    public void A_cookie_is_read_alike_however_its_file_was_saved() =>
        Gen.Select(
                TestHost.AnyOf("\t", " ", "  \t"),
                TestHost.AnyOf("\n", "\r\n", "\r"),
                TestHost.AnyOf(Encoding.UTF8, Encoding.Unicode),
                TestHost.AnyOf("", "#HttpOnly_"),
                Gen.String[Gen.Char["aZ9=-."], 0, 9]
            )
            .Holds(given =>
            {
                var (gap, end, encoding, mark, value) = given;
                var text =
                    $"# A comment{end}{end}{mark}"
                    + string.Join(gap, ".A.example", "true", "/", "FALSE", "9", "id", value)
                    + end;
                Assert.Equal(
                    new KeptCookie(".a.example", "/", "id", value, false, 9),
                    Assert.Single(CookieFile.Read([.. encoding.Preamble, .. encoding.GetBytes(text)]))
                );
            });

    [Fact]
    public void A_damaged_definition_gives_a_provider_or_a_problem_and_never_an_exception()
    {
        var texts = Directory.GetFiles(Shipped, "*.json").Select(File.ReadAllText).ToArray();
        var files = new ProviderFiles(Shipped, Bench.Folder);

        Gen.Select(
                TestHost.AnyOf(texts),
                Gen.Int[0, 9999],
                TestHost.AnyOf(
                    "1",
                    "[]",
                    "{}",
                    "null",
                    "\"\"",
                    "\"(\"",
                    "[[1]]",
                    "-1",
                    "1e99",
                    "\"$[\"",
                    "\"\\uD800\"",
                    "}"
                )
            )
            .Holds(given =>
            {
                var values = Regex.Matches(given.Item1, """(?<=: )(?:"(?:[^"\\]|\\.)*"|\{ [^{}]*\}|true)""");
                var value = values[given.Item2 % values.Count];
                var loaded = files.Read(
                    Bench.Write(
                        "a.json",
                        given.Item1.Remove(value.Index, value.Length).Insert(value.Index, given.Item3)
                    )
                );
                Assert.True(loaded.Providers.Count + loaded.Problems.Count > 0);
            });
    }
}
