using System.Collections.Concurrent;
using System.Diagnostics;
using System.Drawing;
using MetaSync.Tui;
using MetaSync.Tui.Frame;
using Terminal.Gui.App;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using Terminal.Gui.Testing;
using Terminal.Gui.Time;
using Cell = Terminal.Gui.Drawing.Cell;

namespace MetaSync.Testing.Terminals;

/// <summary>
/// The command's terminal UI with no terminal. It has a thread of its own, as it has in the command, and each call here
/// returns when the work that it has caused is done and drawn.
/// </summary>
public sealed class HeadlessUi : IDisposable
{
    /// <summary>The variable that keeps Terminal.Gui off the terminal. No child process may inherit it.</summary>
    public const string NoTerminal = "DisableRealDriverIO";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>Terminal.Gui sets up its shared tables at the first start, and takes no lock for that.</summary>
    private static readonly Lock Starting = new();

    private readonly BlockingCollection<Action> _steps = [];
    private readonly Task<Outcome> _command;
    private IApplication _app = null!;
    private Shell _shell = null!;
    private Desk _desk = null!;

    public HeadlessUi(Workbench bench, int width, int height, params string[] arguments)
    {
        Environment.SetEnvironmentVariable(NoTerminal, "1");
        _command = Task
            .Factory.StartNew(() => bench.RunWithTuiAsync(arguments, Serve), TaskCreationOptions.LongRunning)
            .Unwrap();
        Resize(width, height);
    }

    /// <summary>Whether a key returns at once, with work still running.</summary>
    public bool IsHasty { get; set; }

    public string Text => Ask(() => _app.Driver!.ToString());

    public string[] Lines => Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    public Cell[,] Cells => Ask(() => (Cell[,])_app.Driver!.Contents!.Clone());

    public bool WantsToQuit => Ask(() => _shell.StopRequested);

    /// <param name="keys">Parted by spaces, as in <c>j Enter Ctrl+F</c>.</param>
    public HeadlessUi Press(string keys)
    {
        Array.ForEach(keys.Split(' '), name =>
            Do(() => _app.InjectKey(name is [var letter] ? new(letter) : new Key(name)))
        );
        return this;
    }

    /// <summary>All at once, with no turn of the loop between the keys.</summary>
    public HeadlessUi Type(string text) =>
        Do(() => text.ToList().ForEach(letter => _app.InjectKey(letter is '\r' ? Key.Enter : new(letter))));

    /// <summary>Types a dialog's answer in the place of what it has, and sends it.</summary>
    public HeadlessUi Answer(string text) => Press("Ctrl+U").Type(text).Press("Enter");

    /// <summary>Clicks where a text begins.</summary>
    public HeadlessUi Click(string text, bool twice = false)
    {
        var at = Find(text);
        return Do(() =>
            _app.InjectSequence(
                twice
                    ? InputInjectionExtensions.LeftButtonDoubleClick(at)
                    : InputInjectionExtensions.LeftButtonClick(at)
            )
        );
    }

    public HeadlessUi Resize(int width, int height) => Do(() => _app.Driver!.SetScreenSize(width, height));

    public HeadlessUi Wheel(string over) =>
        Find(over) is var at
            ? Do(() => _app.InjectMouse(new() { ScreenPosition = at, Flags = MouseFlags.WheeledDown }))
            : this;

    /// <summary>Draws everything on a cleared screen.</summary>
    public HeadlessUi Redraw() => Do(() => _app.LayoutAndDraw(forceRedraw: true));

    public Point Find(string text) =>
        Lines
            .Select((line, y) => new Point(line.IndexOf(text, StringComparison.Ordinal), y))
            .FirstOrDefault(at => at.X >= 0, new(-1, -1))
            is { X: >= 0 } found
            ? found
            : throw Failure($"\"{text}\" is not shown");

    public HeadlessUi Shows(params string[] texts)
    {
        Array.ForEach(texts, text => Find(text));
        return this;
    }

    public HeadlessUi Lacks(string text) =>
        Text.Contains(text, StringComparison.Ordinal) ? throw Failure($"\"{text}\" is shown") : this;

    /// <summary>For what comes with no key.</summary>
    public HeadlessUi Awaits(string text) =>
        Ask(() => TurnUntil(() => _app.Driver!.ToString().Contains(text, StringComparison.Ordinal)))
            ? this
            : throw Failure($"\"{text}\" has not come");

    public void Dispose()
    {
        _steps.CompleteAdding();
        _command.GetAwaiter().GetResult().EnsureDone();
        _steps.Dispose();
    }

    private InvalidOperationException Failure(string what) => new($"{what}:\n{Text}");

    private void Serve(ITuiHost host, CancellationToken token)
    {
        using var desk = _desk = new(host);
        using var app = _app = Application.Create(new VirtualTimeProvider());
        lock (Starting)
        {
            app.Init(DriverRegistry.Names.ANSI);
        }

        using var shell = _shell = new(app, desk);
        app.Begin(shell);
        foreach (var step in _steps.GetConsumingEnumerable(token))
        {
            step();
        }
    }

    private HeadlessUi Do(Action step) =>
        Ask(() =>
        {
            step();
            return TurnUntil(() => IsHasty || _desk.Jobs.IsIdle);
        })
            ? this
            : throw Failure("Its work has not ended");

    private bool TurnUntil(Func<bool> isDone)
    {
        var watch = Stopwatch.StartNew();
        do
        {
            _shell.Turn();
            _app.TimedEvents!.RunTimers();
            _app.LayoutAndDraw();
        } while (!SpinWait.SpinUntil(isDone, TimeSpan.FromMilliseconds(2)) && watch.Elapsed < Patience);

        return isDone();
    }

    private T Ask<T>(Func<T> question)
    {
        var answer = new Task<T>(question);
        _steps.Add(() => answer.RunSynchronously(TaskScheduler.Default));
        return Task.WaitAny(answer, _command) == 0
            ? answer.GetAwaiter().GetResult()
            : throw new InvalidOperationException($"The command has ended: {_command.Result.Error}");
    }
}
