using System.Runtime.InteropServices;
using MetaSync.Tui.Frame;
using Terminal.Gui.App;

namespace MetaSync.Tui;

/// <summary>The terminal UI.</summary>
public static class TerminalUi
{
    /// <summary>A key waits for the next turn of the loop, so the usual 25 would be felt.</summary>
    private const ushort TurnsASecond = 120;

    /// <summary>Terminal.Gui never ends on a terminal that is gone, so a signal waits only this long for it.</summary>
    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(2);

    /// <summary>Runs until the user quits, or a signal or the token stops it. The terminal is then as it was.</summary>
    public static void Run(ITuiHost host, CancellationToken token)
    {
        // The catalog opens while the terminal is set up.
        using var desk = new Desk(host);
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(token);
        var restored = new TaskCompletionSource();
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, End);
        using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, End);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, End);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, End);
        Show(desk, ending.Token);
        restored.SetResult();
        ending.Token.ThrowIfCancellationRequested();

        void End(PosixSignalContext signal)
        {
            ending.Cancel();
            signal.Cancel = restored.Task.Wait(LongestFarewell, CancellationToken.None);
        }
    }

    private static void Show(Desk desk, CancellationToken token)
    {
        Application.MaximumIterationsPerSecond = TurnsASecond;
        using var app = Application.Create().Init();
        using var shell = new Shell(app, desk);
        using var ending = token.Register(() => desk.Jobs.Post(shell.RequestStop));
        app.Run(shell);
    }
}
