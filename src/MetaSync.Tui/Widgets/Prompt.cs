using MetaSync.Tui.Frame;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// One line of text, asked for at the foot of the screen. An answer that is refused stays to be mended.
/// </summary>
internal sealed class Prompt : Overlay
{
    private const int OwnRows = 4;

    private readonly Action<string> _answered;

    /// <param name="answered">It may throw a <see cref="Core.UsageException"/>.</param>
    public Prompt(Desk desk, string question, string hint, string text, Action<string> answered)
        : base(desk, question)
    {
        _answered = answered;
        (Width, Height) = (Dim.Fill(), OwnRows);
        Field = new()
        {
            X = 1,
            Width = Dim.Fill(1),
            Text = text,
        };
        Field.ValueChanged += (_, _) => desk.Jobs.Guard(() => Typed?.Invoke(Field.Text));
        Add(Field, new TextBlock(desk, () => [Line.Of(hint, Ink.Dim)]) { X = 1, Y = 1 });
    }

    public bool IsSecret
    {
        init => Field.Secret = value;
    }

    /// <summary>Hears the text after each key.</summary>
    public Action<string>? Typed { get; init; }

    public Action? Cancelled { get; init; }

    protected override TextField Field { get; }

    public override void PlaceAbove(View status) => Y = Pos.Top(status) - OwnRows;

    protected override void Accept()
    {
        _answered(Field.Text);
        Close();
    }

    protected override void Cancel()
    {
        Close();
        Cancelled?.Invoke();
    }
}
