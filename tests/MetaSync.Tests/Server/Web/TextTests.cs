namespace MetaSync.Tests.Server.Web;

public sealed class TextTests(SharedBrowser browser) : WebTest(browser)
{
    [Fact]
    public async Task A_novel_has_notes_links_contents_and_sizes_and_is_read_when_its_end_is_in_view()
    {
        var book = Novel("<p><a href='#a'>See note</a> <a href='2.xhtml'>Onwards</a></p><p id='a'>A note.</p>", "", "");
        await OpenBook(Device.Phone);
        await Link("See note").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("A note.");
        await Press("Escape");
        await Link("Onwards").ClickAsync();
        await At("Part 2 of 3");
        await Press("+");
        await Expect(Page.Locator(".prose")).ToHaveCSSAsync("font-size", "20.24px");

        await Press("c");
        await Button("Chapter 3").ClickAsync();
        await At("Part 3 of 3");
        await ScrollTo(1500);
        await Page.ReloadAsync();
        await At("Part 3 of 3");
        Assert.Equal(1500, await ScrollTop());
        await ServerHasPage(2);
        Assert.False(await IsRead(book));

        await ScrollTo(100_000);
        await Eventually(true, () => IsRead(book));
    }

    [Fact]
    public async Task An_endnote_in_another_chapter_opens_over_the_text()
    {
        Novel("<p>Ebb<a href='2.xhtml#a'>[1]</a></p>", "<p id='a'>A far note.</p>", "");
        await OpenBook(Device.Phone);

        await Link("[1]").ClickAsync();

        await Expect(Dialog).ToContainTextAsync("A far note.");
        await Button("Go there").ClickAsync();
        await At("Part 2 of 3");
    }
}
