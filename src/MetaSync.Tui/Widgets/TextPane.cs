using MetaSync.Formats.Images;
using MetaSync.Tui.Frame;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// Text in a frame, with a cover if it has one: beside it in a wide pane, and above it in a tall one.
/// </summary>
internal sealed class TextPane : Pane
{
    private const int TallestCover = 22;

    private readonly TextBlock _text;
    private readonly Cover _cover;

    public TextPane(Desk desk, Func<string> heading, Func<IEnumerable<Line>> lines)
        : base(desk, heading)
    {
        _cover = new(desk)
        {
            X = 1,
            Width = Dim.Func(_ => CoverRows * 4 / 3),
            Height = Dim.Func(_ => CoverRows),
        };
        _text = new(desk, lines)
        {
            X = Pos.Func(_ => IsTall || CoverRows == 0 ? 1 : (CoverRows * 4 / 3) + 3),
            Width = Dim.Fill(1),
            Y = Pos.Func(_ => IsTall && CoverRows > 0 ? CoverRows + 1 : 0),
        };
        Add(_cover, _text);
    }

    /// <summary>A cell is about twice as high as it is wide.</summary>
    private bool IsTall => Viewport.Height * 2 > Viewport.Width;

    private int CoverRows =>
        _cover?.Picture is null ? 0
        : IsTall ? Math.Min(TallestCover, Viewport.Height * 2 / 5)
        : Math.Min(Math.Min(TallestCover, Viewport.Height), Viewport.Width / 5);

    /// <summary>Draws the lines anew.</summary>
    /// <param name="fromTop">Whether they are of another thing than before.</param>
    public void Show(bool fromTop = false) => _text.Scroll(fromTop ? -int.MaxValue : 0);

    public void Show(Picture? cover)
    {
        var rows = CoverRows;
        _cover.Picture = cover;
        if (CoverRows != rows)
        {
            SetNeedsLayout();
        }
    }

    public override void Step(int rows) => _text.Scroll(rows);
}
