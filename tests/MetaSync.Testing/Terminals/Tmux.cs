using System.Diagnostics;

namespace MetaSync.Testing.Terminals;

/// <summary>
/// A shell in a real terminal, with a bench's variables. It talks to a tmux server of its own in control mode, which
/// answers within a millisecond or so.
/// </summary>
public sealed class Tmux : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Process _client;

    /// <summary>Ends a tmux that does not answer, so that its test fails and does not hang.</summary>
    private readonly Timer _watchdog;

    public Tmux(Workbench bench, int width, int height)
    {
        var socket = Path.Combine(bench.Folder, $"{Guid.NewGuid():N}"[..8]);
        _client = bench.Start(
            "tmux",
            "-u",
            "-S",
            socket,
            "-f",
            "/dev/null",
            "-C",
            "new-session",
            "-f",
            "no-output",
            "-c",
            bench.Folder,
            "sh"
        );
        _watchdog = new(_ => _client.Kill());
        Reply();
        Resize(width, height);
    }

    public static bool IsInstalled => Sites.Machine.Find("tmux") is not null;

    public string Text => Ask("capture-pane -p");

    /// <summary>The one process that the shell has started; null once that has ended.</summary>
    public int? Child =>
        Show("pane_pid") is var shell
        && int.TryParse(File.ReadAllText($"/proc/{shell}/task/{shell}/children"), out var child)
            ? child
            : null;

    /// <summary>One of tmux's variables, such as <c>alternate_on</c>.</summary>
    public string Show(string variable) => Ask($"display-message -p '#{{{variable}}}'");

    /// <param name="keys">By tmux's names and parted by spaces, as in <c>j Enter C-f</c>.</param>
    public Tmux Press(string keys) => Do($"send-keys -- {keys}");

    public Tmux Type(string text) => Do($"send-keys -l -- '{text}'");

    public Tmux Resize(int width, int height) => Do($"refresh-client -C {width}x{height}");

    public Tmux Awaits(string text) => Awaits(screen => screen.Contains(text, StringComparison.Ordinal), $"\"{text}\"");

    public Tmux Awaits(Func<string, bool> isThere, string what) => Awaits(() => isThere(Text), what);

    /// <summary>Looks at one row only, which leaves the processor to the program that is timed.</summary>
    public Tmux AwaitsInRow(int row, string text) =>
        Awaits(() => Ask($"capture-pane -p -S {row} -E {row}").Contains(text, StringComparison.Ordinal), $"\"{text}\"");

    /// <summary>Ends the terminal under whatever runs in it.</summary>
    public void HangUp()
    {
        if (!_client.HasExited)
        {
            _client.StandardInput.WriteLine("kill-server");
            if (!_client.WaitForExit(Patience))
            {
                _client.Kill();
            }
        }
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        HangUp();
        _client.Dispose();
    }

    private Tmux Awaits(Func<bool> isThere, string what)
    {
        for (var watch = Stopwatch.StartNew(); !isThere(); Thread.Sleep(1))
        {
            if (watch.Elapsed > Patience)
            {
                throw new TimeoutException($"{what} has not come:\n{Text}");
            }
        }

        return this;
    }

    private Tmux Do(string command)
    {
        Ask(command);
        return this;
    }

    private string Ask(string command)
    {
        _client.StandardInput.WriteLine(command);
        return Reply();
    }

    private string Reply()
    {
        var lines = new List<string>();
        _watchdog.Change(Patience, Timeout.InfiniteTimeSpan);
        while (!Next().StartsWith("%begin", StringComparison.Ordinal)) { }

        for (var line = Next(); !line.StartsWith("%end ", StringComparison.Ordinal); line = Next())
        {
            lines.Add(
                line.StartsWith("%error ", StringComparison.Ordinal)
                    ? throw new InvalidOperationException($"tmux: {string.Concat(lines)}")
                    : line
            );
        }

        _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
        return string.Join('\n', lines);

        string Next() =>
            _client.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException($"tmux has ended: {_client.StandardError.ReadToEnd()}");
    }
}
