using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

public sealed class PageTests(SharedBrowser browser) : WebTest(browser)
{
    [Fact]
    public async Task Two_pages_leave_the_cover_and_wide_pages_alone_in_either_direction()
    {
        var book = Comic("ppppwpp", comicInfo: "<Manga>YesAndRightToLeft</Manga>");
        await OpenBook();
        await At("Page 1 of 7", "2");
        await At("Pages 2–3 of 7", "ArrowLeft");
        Assert.True((await Picture(2).BoundingBoxAsync()).X > (await Picture(3).BoundingBoxAsync()).X);

        await At("Pages 2–3 of 7", "r");
        Assert.True((await Picture(2).BoundingBoxAsync()).X < (await Picture(3).BoundingBoxAsync()).X);
        await At("Page 4 of 7", "ArrowRight");
        await At("Page 5 of 7", "ArrowRight");
        await Page.WaitForFunctionAsync(
            "() => performance.getEntriesByType('resource').some((each) => each.name.includes('/pages/7'))"
        );
        await ServerHasPage(5);
        Assert.False(await IsRead(book));

        await At("Pages 6–7 of 7", "ArrowRight");
        await Eventually(true, () => IsRead(book));
    }

    [Fact]
    public async Task A_page_fits_as_it_is_told_and_scrolls_in_equal_steps_of_the_share_that_is_set()
    {
        Comic("pp");
        await OpenBook();
        await Button("Settings").ClickAsync();
        foreach (var (fit, width) in new[] { ("Original", 200), ("Height", 533), ("Width", 1200) })
        {
            await Dialog.GetByLabel(fit).CheckAsync();
            await Expect(Picture(1)).ToHaveCSSAsync("width", $"{width}px");
        }

        await Dialog.GetByLabel("Longest scroll step").FillAsync("40");
        await Press("Escape");
        foreach (var top in new[] { 250, 500, 750, 1000 })
        {
            await Press("PageDown");
            await Eventually(top, ScrollTop);
        }

        await At("Page 2 of 2", "PageDown");
        await At("Page 1 of 2", "PageUp");
        Assert.Equal(1000, await ScrollTop());
    }

    [Fact]
    public async Task Fingers_turn_and_zoom_and_a_swipe_over_a_zoomed_page_only_pans()
    {
        Comic("pppp");
        await OpenBook(Device.Phone);
        await Page.Touchscreen.TapAsync(370, 400);
        await At("Page 2 of 4");

        await Touch((145, 95), (245, 295));
        await Expect(Picture(2)).ToHaveCSSAsync("width", "780px");
        await Touch((250, 150));
        await Eventually(true, () => Stage.EvaluateAsync<bool>("stage => stage.scrollLeft > 250"));
        await At("Page 2 of 4");

        await Page.Mouse.DblClickAsync(195, 400);
        await Expect(Picture(2)).ToHaveCSSAsync("width", "390px");
        await Page.Mouse.DblClickAsync(195, 400);
        await Expect(Picture(2)).ToHaveCSSAsync("width", "975px");

        await Expect(Page.Locator(".bar.top")).ToHaveCSSAsync("opacity", "0");
        await Page.Mouse.ClickAsync(195, 400);
        await Expect(Page.Locator(".bar.top")).ToHaveCSSAsync("opacity", "1");
    }

    [Fact]
    public async Task A_bookmark_keeps_its_note_and_leads_back()
    {
        Comic("pppp");
        await OpenBook();
        await At("Page 2 of 4", "ArrowRight");
        await Press("b");
        await Expect(Button("Bookmark")).ToHaveAttributeAsync("aria-pressed", "true");
        await At("Page 1 of 4", "Home");
        await Press("c");
        await Dialog.GetByLabel("Note on Page 2").FillAsync("The storm");
        await Button("Page 2").ClickAsync();
        await At("Page 2 of 4");
        await Eventually("The storm", async () => (string)(await Book())["bookmarks"][0]["note"]);

        await Button("Bookmark").ClickAsync();
        await Eventually(0, async () => (await Book())["bookmarks"].AsArray().Count);
    }

    [Fact]
    public async Task A_damaged_page_and_a_vanished_book_say_what_is_wrong()
    {
        var book = Comics.Zip(
            Bench.PathOf("Tin Harbor 001.cbz"),
            ("1.png", Comics.Picture("one")),
            Comics.Text("2.png", "No picture"),
            ("3.png", Comics.Picture("three"))
        );
        await OpenBook();
        await At("Page 2 of 3", "ArrowRight");
        var (_, problem) = await Server.SendAsync("GET", "api/books/1/pages/2");
        await Expect(Stage).ToContainTextAsync($"Page 2 cannot be shown{problem["detail"]}");
        await At("Page 3 of 3", "ArrowRight");

        File.Delete(book);
        await Page.ReloadAsync();
        await Expect(Page.Locator("main.problem")).ToContainTextAsync("Tin Harbor 001.cbz is no longer there.");
        await Link("Back to the library").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Searchbox)).ToBeVisibleAsync();
    }
}
