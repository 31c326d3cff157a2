using System.Runtime.InteropServices;
using MetaSync.Tui.Frame;
using Terminal.Gui.App;

namespace MetaSync.Tui;

/// <summary>The terminal UI.</summary>
public static class TerminalUi
{
    /// <summary>A key waits for the next turn of the loop, so the usual 25 would be felt.</summary>
    private const ushort TurnsASecond = 120;

    /// <summary>Returns when the user quits or the token is cancelled, with the terminal as it was.</summary>
    public static void Run(ITuiHost host, CancellationToken token)
    {
        // The catalog opens while the terminal is set up.
        using var desk = new Desk(host);
        Application.MaximumIterationsPerSecond = TurnsASecond;
        using var app = Application.Create().Init();
        using var shell = new Shell(app, desk);
        using var ending = token.Register(() => desk.Jobs.Post(shell.RequestStop));
        using var hangUp = OnSignal(PosixSignal.SIGHUP);
        using var quit = OnSignal(PosixSignal.SIGQUIT);
        app.Run(shell);

        PosixSignalRegistration OnSignal(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = true;
                desk.Jobs.Post(shell.RequestStop);
            });
    }
}
