namespace MetaSync.Tests.Server.Web;

public sealed class FrameTests(SharedBrowser browser) : WebTest(browser)
{
    [Fact]
    public async Task Frames_are_drawn_ordered_and_timed_by_pointer_and_keyboard()
    {
        Comic("pp");
        await OpenBook();
        await Press("e");
        await Expect(Page.Locator(".board img")).ToHaveCSSAsync("height", "300px");
        var board = await Page.Locator(".board").BoundingBoxAsync();
        await Drag((0.1f, 0.6f), (0.5f, 0.8f));
        await Drag((0.3f, 0.7f), (0.4f, 0.7f));
        await Drag((0.59f, 0.79f), (0.79f, 0.89f));

        await Button("Add a frame").PressAsync("Enter");
        await Press("ArrowUp", "ArrowLeft", "Shift+ArrowRight");
        await Button("Add a frame").PressAsync("Enter");
        await Press("Delete");
        await Button("Show frame 2 earlier").PressAsync("Enter");
        await Dialog.GetByLabel("Seconds of frame 1").FillAsync("1.5");
        await Press("Enter");
        await Expect(Dialog).ToHaveCountAsync(0);

        double[] expected = [0.29, 0.29, 0.51, 0.25, 1.5, 0.2, 0.6, 0.6, 0.3, 3];
        Assert.Equal(
            expected,
            (await Book())["frames"]
                ["1"]
                .AsArray()
                .SelectMany(frame => frame.AsObject())
                .Select(each => Math.Round((double)each.Value, 2))
        );

        async Task Drag((float X, float Y) from, (float X, float Y) to)
        {
            await Page.Mouse.MoveAsync(board.X + (from.X * board.Width), board.Y + (from.Y * board.Height));
            await Page.Mouse.DownAsync();
            await Page.Mouse.MoveAsync(
                board.X + (to.X * board.Width),
                board.Y + (to.Y * board.Height),
                new() { Steps = 2 }
            );
            await Page.Mouse.UpAsync();
        }
    }

    [Fact]
    public async Task Guided_view_plays_each_frame_for_its_seconds_and_the_last_frame_is_the_end()
    {
        var book = Comic("pp");
        await OpenBook();
        await Server.SendAsync(
            "PUT",
            "api/books/1/frames/2",
            """
            {"frames":[{"x":0,"y":0,"width":0.5,"height":0.5,"seconds":200},
                       {"x":0.5,"y":0.5,"width":0.5,"height":0.5,"seconds":100}]}
            """
        );
        await Page.Clock.InstallAsync();
        await Page.ReloadAsync();
        await At("Page 1 of 2");
        await At("Page 1 of 2", "4");
        await At("Page 2 of 2, frame 1 of 2", "Space");
        await Expect(Picture(2)).ToHaveCSSAsync("clip-path", "inset(0% 50% 50% 0%)");

        await Press("p");
        await Page.Clock.FastForwardAsync(150_000);
        await At("Page 2 of 2, frame 1 of 2");
        Assert.False(await IsRead(book));
        await Page.Clock.FastForwardAsync(50_000);
        await At("Page 2 of 2, frame 2 of 2");
        await Eventually(true, () => IsRead(book));
        await Page.Clock.FastForwardAsync(100_000);
        await Expect(Dialog).ToContainTextAsync("The end");

        await Press("Escape");
        await At("Page 1 of 2", "Home");
        await At("Page 1 of 2", "1");
        await At("Page 2 of 2", "End");
        await Expect(Picture(2)).ToHaveCSSAsync("clip-path", "none");
    }
}
