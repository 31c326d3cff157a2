using System.Text.RegularExpressions;

namespace MetaSync.Tests.Server.Web;

public sealed class ProgressTests(SharedBrowser browser) : WebTest(browser)
{
    [Theory]
    [InlineData(Device.Desktop)]
    [InlineData(Device.Phone)]
    public async Task A_book_read_to_its_end_is_one_scrobble_however_one_leafs_there(Device device)
    {
        var (series, books) = await SyncedRun(issues: 2);
        await OpenBook(device);
        await Turn(1, "Page 2 of 3");
        await ServerHasPage(2);
        Assert.False(await IsRead(books[0]));

        await Turn(1, "Page 3 of 3");
        await Eventually(1, () => Task.FromResult(Scrobbles));
        await Turn(-1, "Page 2 of 3");
        await ServerHasPage(2);
        await Turn(1, "Page 3 of 3");
        await Turn(1, "Page 3 of 3");
        await Expect(Dialog.Locator(".attribution")).ToContainTextAsync("Metron");
        await Button("4 stars").ClickAsync();
        await Eventually("4", () => Shown(books[0], "rating"));
        await Link("Read next").ClickAsync();
        await At("Page 1 of 3");
        await Expect(Page.Locator("h1")).ToContainTextAsync("#2");

        Assert.Single(await ReadsOf(books[0]));
        Assert.Equal((1, series[1]), (Scrobbles, Assert.Single(Account.Reads).Item1));

        async Task Turn(int way, string counter)
        {
            await (
                device is Device.Phone
                    ? Touch((195 + (way * 90), 195 - (way * 90)))
                    : Press(way > 0 ? "Space" : "Shift+Space")
            );
            await At(counter);
        }
    }

    [Fact]
    public async Task Turns_outlast_a_dropped_network_and_a_closed_tab_and_arrive_in_order()
    {
        var book = Comic("pppppp");
        await OpenBook();
        await ServerHasPage(1);
        await Context.RouteAsync("**/progress", route => route.AbortAsync());
        await At("Page 2 of 6", "ArrowRight");
        await Context.UnrouteAllAsync();
        await Context.SetOfflineAsync(true);
        await Context.SetOfflineAsync(false);
        await ServerHasPage(2);

        await Context.RouteAsync("**/progress", route => route.AbortAsync());
        await At("Page 6 of 6", "End");
        await At("Page 5 of 6", "ArrowLeft");
        await Context.SetOfflineAsync(true);
        await Page.CloseAsync();
        await Context.SetOfflineAsync(false);
        await Context.UnrouteAllAsync();
        await Visit(Server.Url);

        await ServerHasPage(5);
        Assert.Single(await ReadsOf(book));
    }

    [Fact]
    public async Task A_turn_that_waits_behind_a_slow_one_leaves_when_the_page_closes()
    {
        Comic("pppp");
        await OpenBook();
        await ServerHasPage(1);
        await Page.EvaluateAsync(
            """
            () => {
                const real = fetch;
                window.fetch = (url, how) => (how.body === '{"page":2}' ? new Promise(() => {}) : real(url, how));
            }
            """
        );
        await At("Page 2 of 4", "ArrowRight");
        await At("Page 3 of 4", "ArrowRight");
        await ServerHasPage(1);

        await Page.GotoAsync("about:blank");

        await ServerHasPage(3);
    }

    [Fact]
    public async Task A_book_reopens_within_its_long_page_unless_another_device_has_read_on()
    {
        Comic("ptpp");
        await OpenBook();
        await Press("w");
        await At("Page 2 of 4", "ArrowRight");
        await ScrollTo(2500);

        await Link("Library").ClickAsync();
        await Page.GetByLabel("Continue reading").GetByText("Page 2 of 4").ClickAsync();
        await At("Page 2 of 4");
        Assert.Equal(2500, await ScrollTop());

        await Server.SendAsync("PUT", "api/books/1/progress", """{"page":3}""");
        await Page.ReloadAsync();
        await At("Page 3 of 4");
        Assert.Equal(0, await ScrollTop());
    }

    [Fact]
    public async Task Pages_that_cannot_be_shown_are_no_progress_and_no_read()
    {
        var book = Comic("pppp");
        await OpenBook();
        await ServerHasPage(1);
        await Context.RouteAsync(new Regex("/pages/[234]"), route => route.AbortAsync());
        await Page.ReloadAsync();
        await At("Page 1 of 4");

        await At("Page 2 of 4", "ArrowRight");
        await At("Page 3 of 4", "ArrowRight");
        await At("Page 4 of 4", "ArrowRight");
        await Press("ArrowRight");

        await Expect(Dialog).ToContainTextAsync("does not count as read");
        await ServerHasPage(1);
        Assert.False(await IsRead(book));
    }

    [Fact]
    public async Task A_look_at_the_cover_of_a_book_marked_as_read_does_not_begin_it_again()
    {
        var book = Comic("pppp");
        await OpenLibrary();
        await Run("read", book);
        List<string> turns = [];
        Page.Request += (_, request) => turns.AddRange(request.Method is "PUT" ? [request.PostData] : []);

        await Page.Locator(".grid a").First.ClickAsync();
        await At("Page 1 of 4");
        await At("Page 2 of 4", "ArrowRight");

        await ServerHasPage(2);
        Assert.Equal(["""{"page":2}"""], turns);
    }

    [Fact]
    public async Task The_strip_is_read_only_when_its_end_is_in_view()
    {
        var book = Comic("ptt");
        await OpenBook(Device.Phone);
        await Press("3");
        await At("Page 3 of 3", "End");
        await ServerHasPage(2);
        await ScrollTo(await ScrollTop() + 700);
        var within = (await Picture(3).BoundingBoxAsync()).Y;

        await Page.ReloadAsync();
        await Expect(Picture(2)).ToBeAttachedAsync();
        Assert.Equal(within, (await Picture(3).BoundingBoxAsync()).Y, 2f);
        Assert.False(await IsRead(book));

        await ScrollTo(100_000);
        await Eventually(true, () => IsRead(book));
    }
}
