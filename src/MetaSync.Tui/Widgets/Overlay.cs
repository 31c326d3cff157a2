using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// A dialog over the screen. It runs no loop of its own, so jobs and other processes' changes go on showing.
/// </summary>
internal abstract class Overlay : Framed, IStyled
{
    protected Overlay(Desk desk, string title)
        : base(desk, () => title)
    {
        Arrangement = ViewArrangement.Overlapped;
        SubViewAdded += (_, added) => added.SubView!.HasFocusChanged += (_, _) => Restyle();
    }

    public event Action? Closed;

    protected abstract TextField Field { get; }

    /// <returns>False for a key that is the text field's.</returns>
    public bool Press(Key key)
    {
        var name = key.ToString();
        var action =
            name is "Esc" or "Ctrl+Q" ? Cancel
            : name is "Enter" ? Accept
            : name is "Ctrl+U" ? () => SubViews.OfType<TextField>().FirstOrDefault(field => field.HasFocus)?.Text = ""
            : ActionOf(name) ?? (name is "Ctrl+C" ? Cancel : null);
        action?.Invoke();
        return action is not null || name is "Tab" or "Shift+Tab" or "CursorUp" or "CursorDown";
    }

    public virtual IReadOnlyList<(string Key, Word Name, Action Run)> Keys() =>
        [("Enter", Word.Accept, Accept), ("Esc", Word.Back, Cancel)];

    /// <summary>For one that stands at the foot, and must not hide why an answer was refused.</summary>
    public virtual void PlaceAbove(View status) { }

    public void Enter()
    {
        Field.SetFocus();
        Field.MoveEnd();
    }

    /// <summary>Closing it again does nothing, as when its answer has opened the next dialog.</summary>
    public void Close()
    {
        (var closed, Closed) = (Closed, null);
        closed?.Invoke();
    }

    public void Restyle() =>
        SubViews
            .OfType<TextField>()
            .ToList()
            .ForEach(each => each.SetScheme(Desk.Theme.Even(each.HasFocus ? Ink.Resting : Ink.Plain)));

    protected abstract void Accept();

    protected virtual void Cancel() => Close();

    protected virtual Action? ActionOf(string key) => null;

    /// <summary>In the middle of the window, at this size or as near to it as fits.</summary>
    protected void Centre(int width, int height) =>
        (X, Y, Width, Height) = (
            Pos.Center(),
            Pos.Center(),
            Dim.Func(_ => Math.Min(width, (SuperView?.Viewport.Width ?? width) - 4)),
            Dim.Func(_ => Math.Min(height, (SuperView?.Viewport.Height ?? height) - 6))
        );
}
