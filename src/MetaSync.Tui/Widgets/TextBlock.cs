using MetaSync.Tui.Frame;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

/// <summary>Paragraphs in several inks, which wrap and scroll. They are asked for anew at each drawing.</summary>
internal sealed class TextBlock : Canvas
{
    private readonly Func<IEnumerable<Line>> _lines;
    private int _top;

    public TextBlock(Desk desk, Func<IEnumerable<Line>> lines)
        : base(desk)
    {
        _lines = lines;
        (Width, Height) = (Dim.Fill(), Dim.Fill());
    }

    public void Scroll(int rows)
    {
        _top = (int)Math.Clamp((long)_top + rows, 0, int.MaxValue / 2);
        SetNeedsDraw();
    }

    protected override IEnumerable<IEnumerable<Span>> Rows()
    {
        var (width, height) = (Viewport.Width, Viewport.Height);
        var rows = _lines().SelectMany(line => line.Wrap(width)).Take(_top + height + 1).ToList();
        _top = Math.Clamp(_top, 0, Math.Max(0, rows.Count - height));
        if (height > 1 && rows.Count > _top + height)
        {
            rows[_top + height - 1] = [new("↓", Ink.Accent)];
        }

        return rows.Skip(_top);
    }

    protected override bool OnMouseEvent(Mouse mouse)
    {
        Scroll(WheelRows(mouse));
        return mouse.IsWheel;
    }
}
