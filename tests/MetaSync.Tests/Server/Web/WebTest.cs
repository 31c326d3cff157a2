using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;
using MetaSync.Testing.Serving;
using MetaSync.Tests.Catalog;
using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

public enum Device
{
    Desktop,
    Phone,
}

/// <summary>A test of the web reader. An uncaught error or a breach of the content policy fails it.</summary>
[Collection(nameof(InBrowser))]
public abstract class WebTest(SharedBrowser browser) : ReadingTest, IAsyncLifetime
{
    private const int PatienceInMilliseconds = 20_000;

    private readonly ConcurrentQueue<string> _faults = [];

    protected RunningServer Server { get; private set; }

    protected IBrowserContext Context { get; private set; }

    protected IPage Page { get; private set; }

    protected ILocator Stage => Page.Locator(".stage");

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ValueTask InitializeAsync()
    {
        Assert.SkipWhen(browser.Chromium is null, "It needs Chromium.");
        Assertions.SetDefaultExpectTimeout(PatienceInMilliseconds);
        return ValueTask.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        await (Context?.CloseAsync() ?? Task.CompletedTask);
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        Dispose();
        GC.SuppressFinalize(this);
        Assert.Empty(_faults);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected static async Task Eventually<T>(T expected, Func<Task<T>> actual)
    {
        var waited = Stopwatch.StartNew();
        while (!Equals(expected, await actual()) && waited.ElapsedMilliseconds < PatienceInMilliseconds)
        {
            await Task.Delay(20, TestHost.Token);
        }

        Assert.Equal(expected, await actual());
    }

    protected string Comic(string shapes, string name = "Tin Harbor 001 (1984)", string comicInfo = "") =>
        ReadableBooks.Comic(Bench.PathOf($"{name}.cbz"), shapes, comicInfo);

    protected string Novel(params string[] chapters) =>
        ReadableBooks.Novel(Bench.PathOf("Low Tide.epub"), "Low Tide", chapters);

    protected async Task OpenLibrary(Device device = Device.Desktop)
    {
        await Scan();
        Server = await RunningServer.StartAsync(Bench);
        await Visit(Server.Url, device);
    }

    /// <summary>Opens the library's first book, which is number 1 if it is alone.</summary>
    protected async Task OpenBook(Device device = Device.Desktop)
    {
        await OpenLibrary(device);
        await Page.Locator(".grid a").First.ClickAsync();
        await Expect(Page.Locator(".stage:not([aria-busy])")).ToBeVisibleAsync();
    }

    /// <summary>A later visit is a new tab of the same browser.</summary>
    protected async Task Visit(string url, Device device = Device.Desktop)
    {
        var isPhone = device is Device.Phone;
        Context ??= await browser.Chromium.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = isPhone ? 390 : 1200, Height = 800 },
                IsMobile = isPhone,
                HasTouch = isPhone,
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        Context.SetDefaultTimeout(PatienceInMilliseconds);
        Page = await Context.NewPageAsync();
        Page.PageError += (_, error) => _faults.Enqueue(error);
        Page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                _faults.Enqueue(message.Text);
            }
        };
        await Page.GotoAsync(url);
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name });

    protected ILocator Picture(int page) => Stage.GetByAltText($"Page {page}", new() { Exact = true });

    protected async Task At(string counter, string afterKey = null)
    {
        await (afterKey is null ? Task.CompletedTask : Press(afterKey));
        await Expect(Page.Locator(".reader:has(.stage:not([aria-busy])) .counter")).ToHaveTextAsync(counter);
    }

    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    protected Task<int> ScrollTop() => Stage.EvaluateAsync<int>("stage => Math.round(stage.scrollTop)");

    /// <summary>Returns once the reader has heard of it.</summary>
    protected Task ScrollTo(int top) =>
        Stage.EvaluateAsync(
            """
            (stage, top) => new Promise((done) => {
                stage.addEventListener("scroll", () => done(), { once: true });
                stage.scrollTop = top;
            })
            """,
            top
        );

    protected Task<JsonNode> Book() => Server.GetAsync("api/books/1");

    protected Task ServerHasPage(int page) => Eventually(page, async () => (int?)(await Book())["progress"]?["page"]);

    /// <summary>Real touches: each finger goes along a row of the screen, from one x to another.</summary>
    protected async Task Touch(params (int From, int To)[] fingers)
    {
        const int Steps = 4;
        await using var session = await Context.NewCDPSessionAsync(Page);
        for (var step = 0; step <= Steps; step++)
        {
            var points = fingers.Select(
                (finger, id) =>
                    new
                    {
                        id,
                        x = finger.From + ((finger.To - finger.From) * step / Steps),
                        y = 400,
                    }
            );
            await Send(step == 0 ? "touchStart" : "touchMove", [.. points]);
        }

        await Send("touchEnd", []);

        Task Send(string type, object[] points) =>
            session.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
    }
}
