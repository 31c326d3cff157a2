using System.Diagnostics;
using MetaSync.Testing.Terminals;

namespace MetaSync.Tests.Tui;

/// <summary>
/// The command in a real terminal. It is the installed one where <c>METASYNC_INSTALLED</c> names that.
/// </summary>
public sealed class TerminalTests : IDisposable
{
    private static readonly string Command = Environment.GetEnvironmentVariable("METASYNC_INSTALLED")
        ?? TestHost.Command;

    private readonly Workbench _bench = new(TimeProvider.System);

    public TerminalTests()
    {
        _bench.Metron.Gate.Burst.Limit = 1000;
        (_bench.Variables["LANG"], _bench.Variables["LC_ALL"], _bench.Variables["NO_COLOR"]) = (
            "C.UTF-8",
            "C.UTF-8",
            ""
        );
    }

    public void Dispose() => _bench.Dispose();

    [Fact]
    public async Task A_library_goes_from_the_first_run_to_reconciled_written_and_undone()
    {
        var right = _bench.Metron.Data.AddRun("Tin Harbor", 1984, 3);
        _bench.Metron.Data.AddRun("Tin Harbor", 2011, 3);
        _bench.Comic("Tin Harbor 001.cbz");
        _bench.Comic("Tin Harbor 002.cbz");
        _bench.Variables.Remove("METRON_TOKEN");
        var before = _bench.Snapshot();
        using var terminal = Start().Awaits("Welcome");

        terminal
            .Press("Enter")
            .Awaits("Which folder?")
            .Type(_bench.Library)
            .Press("Enter")
            .Awaits("Manga")
            .Press("Enter");
        terminal.Awaits("2 books").Press("Enter").Awaits("Log in to").Press("Enter").Awaits("token or API key");
        terminal.Type(MetronGate.Token).Press("Enter").Awaits("Metron is asked first").Press("Enter");
        terminal
            .Awaits("2 to reconcile")
            .Press("2")
            .Awaits("Tin Harbor (2011)")
            .Press("Enter")
            .Awaits("2 books are now");
        terminal.Resize(200, 60).Press("3 w").Awaits("Apply").Press("y").Awaits("files changed");
        Assert.All(before, file => Assert.NotEqual(file.Value, _bench.Snapshot()[file.Key]));
        terminal.Press("u").Awaits("undo 2").Press("y").Awaits("are as before").Press("q").Awaits("status 0");

        Assert.Equal(before, _bench.Snapshot());
        Assert.Equal(
            right.Issues[..2].Select(issue => $"{issue.Id}"),
            (await _bench.RunAsync("ls", "--json")).Json().Select(book => (string)book["ids"]["metron"])
        );
        AssertRestored(terminal);
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("INT")]
    [InlineData("HUP")]
    [InlineData("QUIT")]
    public async Task A_signal_leaves_the_terminal_as_it_was(string signal)
    {
        using var terminal = Start().Awaits("Welcome");

        (await _bench.RunProcessAsync("sh", "-c", $"kill -{signal} {terminal.Child}")).EnsureDone();

        AssertRestored(terminal.Awaits("status 130"));
    }

    [Fact]
    public void It_ends_when_its_terminal_is_closed()
    {
        using var terminal = Start().Awaits("Welcome");
        using var command = Process.GetProcessById(terminal.Child.Value);

        terminal.HangUp();

        Assert.True(command.WaitForExit(TimeSpan.FromMinutes(1)));
    }

    private static void AssertRestored(Tmux terminal)
    {
        Assert.Equal(
            "0 0 1",
            string.Join(' ', "alternate_on mouse_any_flag cursor_flag".Split(' ').Select(terminal.Show))
        );
        terminal.Type("[ \"$(stty -g)\" = \"$was\" ] && echo as it $((1 + 1))").Press("Enter").Awaits("as it 2");
    }

    private Tmux Start()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Tmux.IsInstalled, "It needs Linux and tmux.");
        return new Tmux(_bench, 80, 24).Type($"was=$(stty -g); \"{Command}\"; echo status $?").Press("Enter");
    }
}
