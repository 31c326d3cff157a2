using System.Text;
using System.Text.Json.Nodes;
using MetaSync.Sources.Opds;
using MetaSync.Testing.Opds;
using static MetaSync.Testing.Opds.Atom;

namespace MetaSync.Tests.Opds;

public sealed class OpdsSecretTests : OpdsTest
{
    private const string Key = "5f0c2a9e-77b1-4c3d-9e21-0a6b8d4f1c35";
    private const string Password = "low tide 1984";

    [Fact]
    public async Task A_wrong_password_is_not_stored_and_one_that_is_refused_later_is_sent_once()
    {
        Site.RequireLogin("reader", Password);
        Assert.Equal(2, (await Add(Start, "wrong")).Status);
        Assert.Empty((await Run("catalogs", "list")).Out);
        (await Add(Start, Password)).EnsureDone();
        await Get(0, "lantern", "1", "1", "1");

        Site.RequireLogin("reader", "another");
        await Run(2, "catalogs", "browse", "lantern");
        Assert.Contains("refused the login", (await Run(2, "catalogs", "browse", "lantern")).Error);
        Assert.Equal(2, Site.Count(401));

        Site.RequireLogin("reader", Password);
        (await Add(Start, Password)).EnsureDone();
    }

    [Fact]
    public async Task A_book_that_is_refused_does_not_lock_the_login_out()
    {
        Site.Serve("/files/1", _ => new(401));
        (await Add(Start, Password)).EnsureDone();

        Assert.Contains("to this login", (await Get(3, "lantern", "1", "1", "--all")).Error);
        AssertSaved("Tin Harbor 002.cbz", "Tin Harbor 003.cbz");
    }

    [Fact]
    public async Task A_key_and_a_password_reach_only_the_catalog_and_the_credential_store()
    {
        var (other, root) = (Bench.NewSite(), $"/api/opds/{Key}");
        var recordings = Path.Combine(Bench.Folder, "recordings");
        other.Comic("", "/a");
        Site.RequireLogin("reader", Password);
        Site.Serve(root, _ => new(302) { Headers = { ["Location"] = $"{root}/all" } });
        Site.Serve($"{root}/away", _ => new(302) { Headers = { ["Location"] = other.Url($"/a?apiKey={Key}") } });
        Site.Feed(
            $"{root}/all",
            "All",
            Site.Comic("Own", $"{root}/own"),
            Entry("Linked", Offer(other.Url($"/a?apiKey={Key}"))),
            Entry("Redirected", Offer($"{root}/away")),
            Entry($"Gone {Key}", Offer($"{root}/gone"), $"<summary>Asked with {Password}</summary>"),
            Section("Far", other.Url($"{root}/far"))
        );

        Outcome[] outcomes =
        [
            (await Add(Site.Url(root), Password)).EnsureDone(),
            await Run("catalogs", "list"),
            await Run("catalogs", "browse", "lantern", "--json", "--record", recordings),
            await Run("catalogs", "browse", "lantern", "--replay", recordings),
            await Run(1, "catalogs", "browse", "lantern", "Far"),
            await Get(3, "lantern", "--all"),
            await Run(2, "catalogs", "add", Site.Url(root), "lantern"),
            await Run(2, "catalogs", "remove", Site.Url(root)),
        ];

        AssertSaved("Linked.cbz", "Own.cbz", "Redirected.cbz");
        Assert.Equal([null, null, null], other.Log.Select(each => each.Call.Header("Authorization")));
        var files = Directory
            .GetFiles(Bench.Folder, "*", SearchOption.AllDirectories)
            .Where(file => !file.Contains("credentials") && !file.Contains("catalog.db"))
            .ToList();
        var cached = files
            .Where(file => file.Contains(Path.Combine("cache", "catalogs")))
            .Select(file => Convert.FromBase64String((string)JsonNode.Parse(File.ReadAllText(file))["body"]));
        string[] seen =
        [
            .. outcomes.Select(outcome => outcome.Out + outcome.Error),
            .. other.Log.Select(each => $"{each.Call} {string.Join(' ', each.Call.Headers.Values)}"),
            .. files.Select(file => file + File.ReadAllText(file)),
            Encoding.UTF8.GetString(Assert.Single(cached)),
        ];
        var header = Site.Log[0].Call.Header("Authorization").Split(' ')[1];
        Assert.All(seen, text => Assert.DoesNotContain([Key, Password, header], text.Contains));
    }

    [Fact]
    public async Task A_login_in_the_address_is_used_and_not_shown()
    {
        Site.RequireLogin("reader", "p@ss");
        await Run("catalogs", "add", "lantern", Start.Replace("//", "//reader:p%40ss@"));

        Assert.Matches($"lantern +{Start} +reader\n", (await Run("catalogs", "list")).Out);
        Assert.Equal(["All series", "New series"], await Browse("title", "lantern"));
    }

    [Theory]
    [InlineData("/kavita/api/opds/Shortkey", "/kavita/api/opds/~key1~")]
    [InlineData("/opds?lang=en&api_key=o", "/opds?lang=en&api_key=~key1~")]
    [InlineData("/u/9f8e7d6c5b4a3921/feed?token=a%2Bb", "/u/~key1~/feed?token=~key2~")]
    [InlineData("/api/opds/v1.2/catalog", "/api/opds/v1.2/catalog")]
    [InlineData("/opds?library_id=Calibre_Library", "/opds?library_id=Calibre_Library")]
    public void What_may_be_a_key_is_hidden_in_an_address_and_put_back_for_the_request(string typed, string shown)
    {
        var address = new CatalogAddress(Site.Url(typed));

        Assert.Equal(Site.Url(shown), address.Shown.AbsoluteUri);
        Assert.Equal(Site.Url(typed), (address.Keys?.Reveal(address.Shown) ?? address.Shown).AbsoluteUri);
    }
}
