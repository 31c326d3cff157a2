using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

public sealed class AccessibilityTests(SharedBrowser browser) : WebTest(browser)
{
    [Theory]
    [InlineData(Device.Desktop, ColorScheme.Light)]
    [InlineData(Device.Phone, ColorScheme.Dark)]
    public async Task No_page_or_dialog_breaks_a_rule_of_axe(Device device, ColorScheme scheme)
    {
        Comic("pp", "Glass Orchard 001 (1991)", "<Summary>Apples.</Summary>");
        Comic("pp", "Glass Orchard 002 (1991)");
        Novel("", "");
        await OpenBook(device);
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Page.RouteAsync("**/api/renderers", route => route.FulfillAsync(new() { Body = """{"items":[]}""" }));
        await Press("b");
        await Check(".stage img");
        foreach (var control in new[] { "About this book", "Cast", "Contents and bookmarks", "Settings" })
        {
            await Page.GetByTitle(control).ClickAsync();
            await CheckDialog();
        }

        await Press("?");
        await CheckDialog();
        await Press("e");
        await Button("Add a frame").ClickAsync();
        await CheckDialog();
        await At("Page 2 of 2", "End");
        await Press("ArrowRight");
        await CheckDialog();

        await Page.GoBackAsync();
        await Check(".grid a");
        await Link("Low Tide").ClickAsync();
        await Check(".prose p");
        await Page.GotoAsync($"{Server.Url}nowhere");
        await Check("main.problem");
    }

    private async Task CheckDialog()
    {
        await Check("dialog[open]");
        await Press("Escape");
    }

    private async Task Check(string onceThereIs)
    {
        await Expect(Page.Locator(onceThereIs).First).ToBeVisibleAsync();

        // RunAxe loads the script anew and opens a tab at each call. Once is enough to bring it into the page.
        if (!await Page.EvaluateAsync<bool>("() => 'axe' in window"))
        {
            await Page.RunAxe(
                new AxeRunOptions
                {
                    RunOnly = new() { Type = "rule", Values = ["document-title"] },
                }
            );
        }

        var faults = await Page.EvaluateAsync<string>(
            """
            async () => (await axe.run({ resultTypes: ["violations"] })).violations
                .flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html}`))
                .join(", ")
            """
        );
        Assert.True(faults is "", faults);
    }
}
