using MetaSync.Testing.Books;
using MetaSync.Testing.OpenLibrary;
using MetaSync.Testing.Terminals;

namespace MetaSync.Tests.Server.Casting;

public sealed class CastCommandTests : CastingTest
{
    [Fact]
    public async Task Lines_turn_the_pages_and_the_next_cast_begins_where_the_last_ended()
    {
        var book = await Book();

        var first = await Cast(0, "p n N huh 9 p 3 q n", book);
        var second = await Cast(0, "", book, "--json");

        Assert.Equal([1, 2, 3, 2, 3, 3], NumbersOf(Screen.Shown));
        Assert.Matches("(?s)first page.*\"huh\" is no command.*no page 9", first.Error);
        Assert.Equal("""{"book":"1","page":3,"pages":4,"recorded":false}""", second.Out.Trim());
        Assert.Equal(["Stop", "SetAVTransportURI", "Play", "SetAVTransportURI", "Play"], Screen.Actions[..5]);
        Assert.Equal("Stop", Screen.Actions[^1]);
        Assert.All(Screen.Log, exchange => Assert.StartsWith("MetaSync/", exchange.Call.Header("User-Agent")));
    }

    [Fact]
    public async Task The_last_page_is_one_read_and_one_scrobble()
    {
        var (_, books) = await SyncedRun(1);

        var outcome = await Cast(0, "n n p n", books[0], "--page", "2");

        Assert.Contains("That is the last page", outcome.Error);
        Assert.Equal((1, 1), (Scrobbles, (await ReadsOf(books[0])).Count));
        Assert.Equal("Page 1 of 3\n", (await Cast(0, "", books[0])).Out);
    }

    [Fact]
    public async Task On_a_terminal_one_key_turns_a_page_and_an_interrupt_stops_the_renderer()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Tmux.IsInstalled, "It needs Linux and tmux.");
        await Book();
        using var tmux = new Tmux(Bench, 100, 40);

        tmux.Type($"was=$(stty -g); \"{TestHost.Command}\" cast 1; echo status $? $([ $was = $(stty -g) ]; echo $?)");
        tmux.Press("Enter").Awaits("Page 1 of").Press("Right x Space Left p n n n").Awaits("The book is read");
        tmux.Press("C-c").Awaits("status 0 0");

        Assert.Equal([1, 2, 3, 2, 1, 2, 3, 4], NumbersOf(Screen.Shown));
        Assert.Equal("Stop", Screen.Actions[^1]);
    }

    [Fact]
    public async Task A_page_is_a_JPEG_within_a_4K_screen_and_its_title_stays_text()
    {
        var book = await Book(Pictures.Of("tall", ".png", 100, 4320), Pictures.Of("wide", ".webp", 7680, 100));
        await Run("edit", book, "series=</dc:title> & <b>", "--yes");

        await Cast(0, "n", book);

        Assert.Equal([(50, 2160), (3840, 50)], Screen.Shown.Select(Pictures.SizeOf));
        Assert.All(Screen.Shown, page => Assert.Equal([0xFF, 0xD8], page[..2]));
        var item = Screen.Metadata.Elements().Single().Elements().ToList();
        Assert.Matches("^</dc:title> & <b>.*page 2 of 2$", item[0].Value);
        Assert.Equal((Screen.PageUrl, "3840x50"), (item[2].Value, (string)item[2].Attribute("resolution")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_renderer_that_refuses_or_ignores_a_page_while_it_plays_is_stopped_first(bool refuses)
    {
        Bench.Variables["METASYNC_Casting__Timeout"] = "3s";
        Screen.Fault = (action, isPlaying) => refuses && isPlaying && action is "SetAVTransportURI" ? 705 : null;
        Screen.Fetches = (action, isPlaying) => action is "Play" && !isPlaying;

        await Cast(0, "n n", await Book());

        Assert.Equal([1, 2, 3], NumbersOf(Screen.Shown));
        Assert.Equal(["Play", "Stop", "SetAVTransportURI", "Play", "Stop"], Screen.Actions[^5..]);
    }

    [Fact]
    public async Task A_renderer_that_plays_by_itself_may_refuse_Play()
    {
        Screen.Fault = (action, _) => action is "Play" or "Stop" ? 701 : null;
        Screen.Fetches = (action, _) => action is "SetAVTransportURI";

        await Cast(0, "n", await Book());

        Assert.Equal([1, 2], NumbersOf(Screen.Shown));
    }

    [Fact]
    public async Task A_page_that_is_refused_or_never_fetched_is_explained_and_is_no_progress()
    {
        var book = await Book();

        Screen.Fault = (_, _) => 714;
        Assert.Equal(
            "Living room does not show JPEG pictures. It may play only sound (UPnP error 714).",
            (await Cast(1, "", book)).ErrorLines[^1]
        );
        (Screen.Fault, Screen.Fetches) = ((_, _) => null, (_, _) => false);
        Bench.Variables["METASYNC_Casting__Timeout"] = "1s";
        Assert.Contains("did not fetch the page", (await Cast(1, "", book)).ErrorLines[^1]);

        Assert.Null(await PageOf(book));
    }

    [Fact]
    public async Task A_renderer_that_goes_away_pauses_the_cast_at_the_page_it_showed()
    {
        var book = await Book();
        Screen.Intercept = _ => Screen.Shown.Count == 2 ? Reply.None : null;

        var outcome = await Cast(75, "n n n", book);

        Assert.Equal("Living room no longer answers. Is it switched on?", outcome.ErrorLines[^1]);
        Assert.Equal(2, await PageOf(book));
    }

    [Fact]
    public async Task A_damaged_page_can_be_leafed_past()
    {
        var outcome = await Cast(3, "n n", await Book(Pages[0], Pages[1][..60], Pages[2], Pages[3]));

        Assert.Contains("Page 2 is not shown. Tin Harbor 001.cbz: that page is damaged", outcome.Error);
        Assert.Equal([1, 3], NumbersOf(Screen.Shown));
    }

    [Fact]
    public async Task What_cannot_be_cast_gets_one_line_before_any_renderer_is_asked()
    {
        var text = Epubs.Write(Bench.PathOf("Emma.epub"), ("title", "Emma"));
        var book = await Book();

        await Refuses(2, "book of text", text);
        await Refuses(2, "no page 5", book, "--page", "5");
        await Refuses(2, "--offline", book, "--offline");
        await Refuses(2, "--list alone", book, "--list");
        await Refuses(2, "Give a book");
        await Refuses(2, "begins with http://", book, "--renderer", $"file://{book}");
        File.Delete(book);
        await Refuses(1, "no longer there", book);
        Assert.Empty(Screen.Log);

        async Task Refuses(int status, string cause, params string[] arguments) =>
            Assert.Contains(cause, Assert.Single((await Cast(status, "", arguments)).ErrorLines));
    }
}
