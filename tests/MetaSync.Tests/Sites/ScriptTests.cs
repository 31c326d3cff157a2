using MetaSync.Core.Sources;
using MetaSync.Sites.Scripting;

namespace MetaSync.Tests.Sites;

public sealed class ScriptTests : SiteTest
{
    [Fact]
    public async Task Hooks_sign_and_decode_the_pictures_that_rules_find_with_settings_and_storage()
    {
        Site.Page("/strip", "<h1>Ebb</h1><img src=/a.png><img src=/b.png>").Page("/token", "t1");
        Site.Intercept = call =>
            call.Path.Contains(".png")
                ? new(call.Query.GetValueOrDefault("by") is "a-long-key t1" ? 200 : 403)
                {
                    Bytes = [.. Comics.Picture(call.Path).Select(each => (byte)(each ^ 7))],
                }
                : null;
        Script(
            """
            async function signImage(url) {
                localStorage.setItem("token", localStorage.getItem("token") ?? (await http.get("/token")));
                const signed = new URL(url);
                signed.searchParams.set("by", `${getSettings().key} ${localStorage.getItem("token")}`);
                return signed.href;
            }
            function decodeImage(bytes) { return bytes.map((each) => each ^ 7); }
            """
        );
        await Run("providers", "set", "tales", "key=a-long-key");

        await Get("/strip");

        AssertPages("Ebb.cbz", "/a.png", "/b.png");
        Assert.Single(Site.Asked, "/token");
    }

    [Fact]
    public async Task A_script_reaches_a_private_host_only_by_grant_and_none_that_it_does_not_declare()
    {
        var other = Bench.NewSite().Page("/", "Inner");
        Script(
            $$"""
            async function search()
            { return { links: [{ url: "a", title: await http.get("{{other.BaseUrl}}") }] }; }
            """
        );
        Assert.Contains("which it does not declare", (await Run(1, "providers", "search", "tales")).Error);
        Define($""" "script": "tales.js", "hosts": "{other.Host}" """);
        Assert.Contains("which is a private address", (await Run(1, "providers", "search", "tales")).Error);
        Assert.Empty(other.Log);

        await Run("providers", "set", "tales", "--allow", other.Host);

        Assert.Equal(["Inner"], await Search("tales"));
    }

    [Fact]
    public async Task A_redirect_takes_neither_a_script_nor_its_headers_to_another_host()
    {
        var other = Bench.NewSite().Page("/", "Inner");
        Site.Serve("/go", _ => new(302) { Headers = new() { ["Location"] = other.BaseUrl } });
        Script(
            """
            async function read()
            { await http.get("/go", { headers: { Authorization: "secret", "User-Agent": "Other" } }); }
            """
        );
        await Get("/strip", 1);
        Assert.Empty(other.Log);

        await Run("providers", "set", "tales", "--allow", other.Host);
        await Get("/strip", 1);

        Assert.Contains("/", other.Asked);
        Assert.All(other.Log, each => Assert.Null(each.Call.Header("Authorization")));
        Assert.All(Site.Log, each => Assert.StartsWith("MetaSync/", each.Call.Header("User-Agent")));
    }

    [Theory]
    [InlineData(
        "[typeof System, typeof importNamespace, typeof require, typeof fetch, typeof clr].join()",
        "undefined,undefined,undefined,undefined,undefined"
    )]
    [InlineData("new TextDecoder().decode(new TextEncoder().encode('潮')) + atob(btoa('é').replace(/=/g, ''))", "潮é")]
    [InlineData(
        "new URL('../b?x=1+2#h', 'https://a.example:8/p/q/').href + new URLSearchParams({ a: '&' })",
        "https://a.example:8/p/b?x=1+2#ha=%26"
    )]
    [InlineData("await new Promise((done) => { setTimeout(done, 9, 'late'); setTimeout(done, 1, 'soon'); })", "soon")]
    [InlineData(
        "(() => { const d = parseHtml('<p>a<b x=1>b</b></p>'); const b = d.querySelector('b'); "
            + "b.remove(); return d.text + b.attr('x'); })()",
        "a1"
    )]
    public async Task A_script_has_a_browsers_helpers_and_nothing_of_dotnet(string expression, string expected)
    {
        Script($"async function search() {{ return {{ links: [{{ url: 'a', title: {expression} }}] }}; }}");

        Assert.Equal([expected], await Search("tales"));
    }

    [Theory]
    [InlineData("try { for (;;) {} } catch {}", "limit of 2 seconds")]
    [InlineData("await new Promise((done) => setTimeout(done, 1e9))", "limit of 2 seconds")]
    [InlineData("const all = []; for (;;) all.push(new Uint8Array(1e8))", "limit of 256 MiB")]
    [InlineData("'x'.repeat(2 ** 29)", "limit of 256 MiB")]
    [InlineData("new ArrayBuffer(2e9)", "limit of 256 MiB")]
    [InlineData("const again = () => again() + 1; again()", "stack")]
    [InlineData("await new Promise(() => {})", "without an answer")]
    [InlineData("null.x", "has failed in read")]
    public async Task A_script_that_runs_away_ends_at_its_limit(string body, string expected)
    {
        Script($"async function read() {{ {body} }}");
        await using var sites = Registry.Of(Bench);
        var provider = sites.Find("tales");
        var site = new MetaSync.Sites.Site(provider, sites.Settings, sites.Fetcher, [], (_, _) => { });
        var sandbox = new Sandbox(site, provider.Script)
        {
            Time = TimeSpan.FromSeconds(expected.Contains("seconds") ? 2 : 30),
        };

        var error = await Assert.ThrowsAsync<SourceException>(() => sandbox.CallAsync("read", [], TestHost.Token));

        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public async Task A_script_that_is_no_JavaScript_is_named_with_its_line()
    {
        Script("function read() {\n  return 1 +;\n}");

        Assert.Contains("tales.js, line 2: it is not valid JavaScript", (await Run("providers", "list")).Error);
    }

    private void Script(string source)
    {
        Bench.Provide("tales.js", source);
        Define(
            """
            "kind": "comic", "script": "tales.js", "settings": { "key": "Your key" },
            "issue": { "images": "img" }
            """
        );
    }

    [Fact]
    public async Task A_fault_names_its_line_and_half_an_emoji_is_no_fault()
    {
        Site.Page("/strip", "<img src=/a.png>").Pictures("/a.png");
        Script("const read = async (url) => {\n    return url.none.title;\n};");
        Assert.Contains("(line 2)", (await Get("/strip", 1)).Error);

        Script("""const read = () => ({ fields: { title: "Ebb 🌊".slice(0, 5) } });""");
        await Get("/strip");

        Assert.StartsWith("Ebb", Assert.Single(Saved));
    }
}
