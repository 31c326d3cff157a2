using System.Security;
using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

public sealed class ShelfTests(SharedBrowser browser) : WebTest(browser)
{
    private const string Hostile = "<img src=x onerror=\"window.hacked=1\"><script>window.hacked=1</script>";

    private ILocator Covers => Page.Locator(".grid a");

    [Fact]
    public async Task The_shelves_are_searched_by_query_grouped_by_series_and_fetched_as_they_are_scrolled()
    {
        Enumerable.Range(1, 61).ToList().ForEach(number => Bench.Comic($"Tin Harbor {number:000} (1984).cbz"));
        Bench.Comic("Glass Orchard 001 (1991).cbz");
        await OpenLibrary();
        await Expect(Covers).ToHaveCountAsync(60);
        await Covers.Last.ScrollIntoViewIfNeededAsync();
        await Expect(Covers).ToHaveCountAsync(62);

        await Press("/");
        await Page.Keyboard.InsertTextAsync("year:1990..");
        await Expect(Covers).ToHaveCountAsync(1);
        await Expect(Covers).ToContainTextAsync("Glass Orchard");
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("year:soon");
        var (_, problem) = await Server.SendAsync("GET", "api/books?q=year:soon");
        await Expect(Page.Locator(".shelves .error")).ToHaveTextAsync((string)problem["detail"]);

        await Page.GotoAsync($"{Server.Url}#/series");
        await Expect(Covers).ToHaveCountAsync(2);
        await Link("Glass Orchard").ClickAsync();
        await Expect(Page.Locator(".section-head")).ToHaveTextAsync("Glass Orchard1 book");
    }

    [Fact]
    public async Task A_hostile_title_summary_and_novel_are_only_text()
    {
        var escaped = SecurityElement.Escape(Hostile);
        Comic("pp", "A", $"<Series>{escaped}</Series><Title>{escaped}</Title><Summary>{escaped}</Summary>");
        Novel(
            "<img src='x' onerror='window.hacked=1'/><script>window.hacked=1</script>"
                + "<p><a href='javascript:window.hacked=1'>Bait</a></p>"
        );
        await OpenLibrary();

        await Link("<img src=x").ClickAsync();
        await Page.GetByTitle("About this book").ClickAsync();
        await Expect(Dialog.Locator("h2")).ToContainTextAsync(Hostile);
        await Expect(Dialog.Locator(".summary")).ToHaveTextAsync(Hostile);
        await Page.GoBackAsync();
        await Link("Low Tide").ClickAsync();
        await Page.GetByText("Bait").ClickAsync();

        await Expect(Page.Locator("#app script, [onerror], [href^=javascript]")).ToHaveCountAsync(0);
        Assert.False(await Page.EvaluateAsync<bool>("() => 'hacked' in window"));
    }
}
