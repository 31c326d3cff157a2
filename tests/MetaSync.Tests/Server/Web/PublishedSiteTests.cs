using System.Collections.Concurrent;
using MetaSync.Server.Guarding;
using MetaSync.Testing.Serving;
using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

public sealed class PublishedSiteTests(SharedBrowser browser) : WebTest(browser)
{
    [Fact]
    public async Task A_published_site_is_searched_and_read_from_a_sub_folder_with_no_server_of_ours()
    {
        Novel("");
        await SyncedRun(issues: 2);
        var root = Path.Combine(Bench.Folder, "www");
        await Run("publish", Path.Combine(root, "my", "shelf"), "--title", "Harbor Books");
        await using var host = await FileServer.StartAsync(root);
        var (site, asked) = ($"{host.Url}my/shelf/", new ConcurrentQueue<string>());
        await Visit(site, Device.Phone);
        Page.Request += (_, request) => asked.Enqueue($"{request.Method} {request.Url}");

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Harbor Books");
        await Expect(Page.Locator("footer")).ToContainTextAsync("Metron");
        await Expect(Page.Locator("meta[http-equiv]")).ToHaveAttributeAsync("content", Gate.ContentPolicy);
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("writer:nobody");
        await Expect(Page.Locator(".shelves .error")).ToContainTextAsync("cannot search by writer");
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("series:\"tin harbor\" year:1980.. -number:2");
        await Expect(Page.Locator(".grid a")).ToHaveCountAsync(1);
        await Page.Locator(".grid a").ClickAsync();
        await At("Page 1 of 3");
        await At("Page 2 of 3", "ArrowRight");
        await Press("b", "e");
        await Expect(Dialog.Or(Button("Cast"))).ToHaveCountAsync(0);

        await Page.ReloadAsync();
        await At("Page 2 of 3");
        await Expect(Button("Bookmark")).ToHaveAttributeAsync("aria-pressed", "true");
        await At("Page 3 of 3", "End");
        await Press("ArrowRight");
        await Link("Back to the library").ClickAsync();
        await Expect(Page.GetByLabel("Continue reading")).ToContainTextAsync("#2");
        await Link("Low Tide").ClickAsync();
        await Expect(Stage).ToContainTextAsync("Chapter 1");

        Assert.All(asked, request => Assert.StartsWith($"GET {site}", request));
        Assert.DoesNotContain(asked, request => request.Contains("/api/"));
    }
}
