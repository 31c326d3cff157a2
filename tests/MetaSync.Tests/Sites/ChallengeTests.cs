using System.Diagnostics;
using System.Text.RegularExpressions;
using MetaSync.Core.Sites;
using MetaSync.Testing.Sites;
using MetaSync.Testing.Terminals;
using Microsoft.Playwright;

namespace MetaSync.Tests.Sites;

/// <summary>A real Chromium, headless and under Xvfb.</summary>
public sealed class ChallengeTests : SiteTest, IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly string Chromium = Machine.Find("chromium");

    private readonly List<Task> _person = [];
    private Process _helper;

    public ChallengeTests()
    {
        Assert.SkipUnless(Chromium is not null, "It needs Chromium.");
        Bench.Provide("tales.json", Site.StoryProvider());
        Bench.Variables["PATH"] = Environment.GetEnvironmentVariable("PATH");
        Bench.Variables["HOME"] = Bench.Folder;
        Bench.Variables["METASYNC_Browser__ClearWait"] = "300ms";
        Bench.Variables["METASYNC_Browser__SolveWait"] = "1m";
    }

    private string Profile => Path.Combine(Bench.Home, "state", "sites", "browser");

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(_person);
        _helper?.Kill(entireProcessTree: true);
        AwaitNoBrowser();
        Dispose();
    }

    [Fact]
    public async Task One_that_clears_by_itself_asks_nobody_and_the_rest_is_fetched_plainly()
    {
        var gate = Guard(Passage.ByItself, chapters: 3);

        Assert.Equal(["Tin Harbor.epub has 3 chapters."], (await Get("/story")).ErrorLines);

        Assert.Equal((1, 3), (gate.Solved, Chapters().Count));
        Assert.DoesNotContain(Site.Log, each =>
            each.Call.Route is ["story", _] && each.Call.Header("Sec-Fetch-Mode") is not null
        );
    }

    [Fact]
    public async Task Fifty_pages_take_one_click_in_the_window_and_the_next_run_none()
    {
        var gate = Guard(Passage.ByClick, chapters: 50);
        ClickInWindow(gate);

        Assert.Single((await Get("/story")).ErrorLines, line => line.Contains("in the browser's window"));
        Assert.Equal(50, Chapters().Count);
        File.Delete(Bench.PathOf(Saved[0]));

        Assert.DoesNotContain("proof", (await Get("/story")).Error);
        Assert.Equal((1, 50), (gate.Solved, Chapters().Count));
    }

    [Fact]
    public async Task With_no_display_a_link_shows_the_page_once_and_passes_the_click_back()
    {
        Guard(Passage.ByClick, chapters: 2);
        Bench.IsAttended = true;
        Bench.Hears = line => _person.AddRange(LinksIn(line).Select(link => Task.Run(() => ClickAtLinkAsync(link))));

        await Get("/story");

        Assert.Equal((1, 2), (_person.Count, Chapters().Count));
    }

    [Fact]
    public async Task A_clearance_that_only_the_browser_may_use_takes_pages_pictures_and_files_through_it()
    {
        var gate = new Gatekeeper(Site, Passage.ByClick) { TakesOnlyBrowsers = true };
        Site.Page("/strip", "<h1>Ebb</h1><img src=/1.png><img src=/2.png>")
            .Pictures("/1.png")
            .File("/2.png", Comics.Picture("/2.png"), "application/octet-stream");
        Define("""  "kind": "comic", "issue": { "images": "img" } """);
        ClickInWindow(gate);

        await Get("/strip");
        AssertPages("Ebb.cbz", "/1.png", "/2.png");
        File.Delete(Bench.PathOf("Ebb.cbz"));

        Assert.Empty((await Get("/strip")).Error);
        Assert.Equal(1, gate.Solved);
    }

    [Fact]
    public async Task One_that_expires_half_way_is_solved_again_and_no_chapter_is_lost()
    {
        Site.Story(12);
        var gate = new Gatekeeper(Site, Passage.ByItself) { ExpiresAfter = 9 };
        Bench.Variables["METASYNC_Browser__ClearWait"] = "1m";

        await Get("/story");

        Assert.Equal(2, gate.Solved);
        Assert.Equal(Enumerable.Range(1, 12).Select(part => $"The tide rose, part {part}."), Chapters());
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 0)]
    public async Task One_that_is_never_solved_pauses_and_names_the_other_ways(bool isAttended, int prompts)
    {
        Guard(Passage.Never, chapters: 1);
        (Bench.IsAttended, Bench.Variables["METASYNC_Browser__SolveWait"]) = (isAttended, "200ms");

        var outcome = await Get("/story", 75);

        Assert.Equal(prompts, LinksIn(outcome.Error).Count());
        Assert.Matches("--from FILE.*cookies.txt.*Browser:Connect", outcome.Error);
        Assert.Empty(Saved);
    }

    [Fact]
    public async Task Many_requests_wait_on_one_prompt_while_another_host_goes_on()
    {
        Guard(Passage.ByClick, chapters: 5);
        var other = Bench.NewSite().Story(1);
        Bench.Provide("other.json", other.StoryProvider().Replace("tales", "other"));
        var prompt = new HeldPrompt();
        await using var sites = Registry.Of(Bench, prompt);

        var waiting = Task.WhenAll(
            Enumerable
                .Range(1, 5)
                .Select(part => sites.Open("tales").ReadChapterAsync(Site.Url($"/story/{part}"), TestHost.Token))
        );
        var link = (await prompt.First.Task.WaitAsync(Patience, TestHost.Token)).Link;
        Assert.Equal("Tin Harbor", (await sites.Open("other").ReadAsync(other.Url("/story"), TestHost.Token)).Title);
        await ClickAtLinkAsync(link.AbsoluteUri);

        Assert.Equal((5, 1), ((await waiting).Length, prompt.Count));
    }

    [Fact]
    public async Task The_users_own_Chrome_is_lent_and_left_running()
    {
        Guard(Passage.ByItself, chapters: 1);
        var own = Path.Combine(Bench.Folder, "own");
        _helper = Bench.Start(
            Chromium,
            "--headless",
            "--no-sandbox",
            Machine.LoopbackOnlyRule,
            "--remote-debugging-port=0",
            $"--user-data-dir={own}"
        );
        var port = Path.Combine(own, "DevToolsActivePort");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(port) && File.ReadAllLines(port).Length > 1, Patience));
        Bench.Variables["METASYNC_Browser__Connect"] = $"http://127.0.0.1:{File.ReadAllLines(port)[0]}";

        await Get("/story");

        Assert.Single(Chapters());
        Assert.False(_helper.HasExited || Directory.Exists(Profile));
    }

    [Fact]
    public async Task A_page_that_its_scripts_build_is_read_once_they_have()
    {
        Site.Page(
            "/story",
            "<h1>Ebb</h1><script>setTimeout(() => document.body.innerHTML += '<p id=text>Прилив</p>', 200)</script>"
        );
        Define("""  "kind": "story", "issue": { "render": "#text", "text": "#text" } """);

        await Get("/story");

        Assert.Equal(["Прилив"], Chapters());
        Assert.Matches("ok +browser", (await Run("doctor")).Out);
    }

    [Fact]
    public async Task No_browser_outlives_a_kill_of_its_job()
    {
        Guard(Passage.Never, chapters: 1);
        Bench.Variables["METASYNC_Browser__Solve"] = "link";
        using var job = Bench.Start(TestHost.Command, "get", Site.Url("/story"));
        Assert.Contains("Give it at", await job.StandardError.ReadLineAsync(TestHost.Token));
        Assert.NotEmpty(Machine.ProcessesWith(Profile));

        job.Kill(entireProcessTree: false);

        AwaitNoBrowser();
    }

    [Fact]
    public void The_terminal_UI_shows_the_challenge_and_lets_it_be_given_up()
    {
        Guard(Passage.Never, chapters: 1);
        Bench.Provide(
            "tales.json",
            Site.StoryProvider($$""" "name": "A site", "example": { "url": "{{Site.Url("/story")}}" }, """)
        );
        using var ui = new HeadlessUi(Bench, 120, 30, "tui").Press("4 [ G k k k");

        ui.IsHasty = true;
        ui.Press("Enter")
            .Awaits("A site asks for a person")
            .Shows("http://127.0.0.1:")
            .Answer("give up")
            .Awaits("you have put that off");
    }

    private static IEnumerable<string> LinksIn(string text) =>
        Regex.Matches(text, @"(?<=Give it at )\S+").Select(link => link.Value);

    private static async Task ClickAtLinkAsync(string link)
    {
        using var driver = await Playwright.CreateAsync();
        await using var browser = await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium, Args = [Machine.LoopbackOnlyRule] }
        );
        var page = await browser.NewPageAsync();
        await page.GotoAsync(link);
        await page.WaitForFunctionAsync("() => document.querySelector('#view').naturalWidth > 0");
        using var stranger = new HttpClient();
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await stranger.GetAsync(link)).StatusCode);
        await page.ClickAsync("#view");
        await page.GetByText("This is over").WaitForAsync();
    }

    private Gatekeeper Guard(Passage passage, int chapters)
    {
        Bench.Variables["METASYNC_Browser__ClearWait"] = passage is Passage.ByItself ? "1m" : "300ms";
        return new(Site.Story(chapters), passage);
    }

    /// <summary>A person at a display, who clicks when asked to until the page takes it.</summary>
    private void ClickInWindow(Gatekeeper gate)
    {
        Assert.SkipUnless(
            Machine.Find("Xvfb") is not null && Machine.Find("xdotool") is not null,
            "It needs Xvfb and xdotool."
        );
        _helper = Bench.Start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24");
        (Bench.IsAttended, Bench.Variables["DISPLAY"]) = (true, $":{_helper.StandardOutput.ReadLine()}");
        Bench.Hears = line => _person.AddRange(line.Contains("window") ? [Task.Run(ClickAsync)] : []);

        async Task ClickAsync()
        {
            for (var tries = 0; gate.Solved == 0 && tries < 10; tries++)
            {
                (await Bench.RunProcessAsync("xdotool", "mousemove", "400", "400", "click", "1")).EnsureDone();
                SpinWait.SpinUntil(() => gate.Solved > 0, TimeSpan.FromSeconds(5));
            }
        }
    }

    private void AwaitNoBrowser() =>
        Assert.True(SpinWait.SpinUntil(() => Machine.ProcessesWith(Bench.Folder + "/").Count == 0, Patience));

    private sealed class HeldPrompt : IChallengePrompt
    {
        public TaskCompletionSource<Challenge> First { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public int Count { get; private set; }

        public bool IsAttended => true;

        public Task AskAsync(Challenge challenge, CancellationToken token)
        {
            Count++;
            First.TrySetResult(challenge);
            return Task.Delay(Timeout.InfiniteTimeSpan, token);
        }
    }
}
