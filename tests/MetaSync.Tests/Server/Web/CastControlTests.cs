using System.Collections.Concurrent;

namespace MetaSync.Tests.Server.Web;

public sealed class CastControlTests(SharedBrowser browser) : WebTest(browser)
{
    [Fact]
    public async Task While_casting_each_turn_is_sent_to_the_chosen_renderer()
    {
        const string Screen = "http://127.0.0.1:9/screen.xml";
        var calls = new ConcurrentQueue<string>();
        Comic("pppp");
        await OpenBook();
        await Page.RouteAsync("**/api/renderers", route =>
            route.FulfillAsync(new() { Json = new { items = new[] { new { name = "Lounge", url = Screen } } } })
        );
        await Page.RouteAsync("**/api/cast", route =>
        {
            calls.Enqueue($"{route.Request.Method} {route.Request.PostData}");
            return route.FulfillAsync(
                calls.Count == 1
                    ? new() { Status = 502, Json = new { detail = "It does not answer." } }
                    : new() { Status = 204 }
            );
        });

        await Button("Cast").ClickAsync();
        await Dialog.GetByLabel("Address of a renderer").FillAsync("127.0.0.1:9");
        await Press("Enter");
        await Expect(Dialog).ToContainTextAsync("It does not answer.");
        await Dialog.GetByText("Lounge").ClickAsync();
        await Expect(Dialog).ToHaveCountAsync(0);
        await At("Page 2 of 4", "ArrowRight");
        await Button("Cast").ClickAsync();
        await Button("Stop casting").ClickAsync();
        await Expect(Dialog).ToHaveCountAsync(0);
        await At("Page 3 of 4", "ArrowRight");
        await ServerHasPage(3);

        Assert.Equal([Put("127.0.0.1:9", 1), Put(Screen, 1), Put(Screen, 2), "DELETE "], calls);

        static string Put(string renderer, int page) =>
            $$"""PUT {"renderer":"{{renderer}}","book":"1","page":{{page}}}""";
    }
}
