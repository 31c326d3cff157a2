using MetaSync.Tui.Frame;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

/// <summary>Paragraphs in several inks, which wrap and scroll. They are asked for anew at each drawing.</summary>
internal sealed class TextBlock : View, IStyled
{
    private const int WheelStep = 3;

    private readonly Desk _desk;
    private readonly Func<IEnumerable<Line>> _lines;
    private int _top;

    public TextBlock(Desk desk, Func<IEnumerable<Line>> lines)
    {
        (_desk, _lines) = (desk, lines);
        (Width, Height) = (Dim.Fill(), Dim.Fill());
    }

    public void Scroll(int rows)
    {
        _top = (int)Math.Clamp((long)_top + rows, 0, int.MaxValue / 2);
        SetNeedsDraw();
    }

    public void Restyle() => SetScheme(_desk.Theme.Even(Ink.Plain));

    protected override bool OnDrawingContent(DrawContext? context)
    {
        var (width, height) = (Viewport.Width, Viewport.Height);
        var rows = _lines().SelectMany(line => line.Wrap(width)).Take(_top + height + 1).ToList();
        _top = Math.Clamp(_top, 0, Math.Max(0, rows.Count - height));
        foreach (var (y, row) in rows.Skip(_top).Take(height).Index())
        {
            Move(0, y);
            foreach (var span in row)
            {
                SetAttribute(_desk.Theme[span.Ink]);
                AddStr(span.Text);
            }
        }

        if (rows.Count > _top + height)
        {
            SetAttribute(_desk.Theme[Ink.Accent]);
            AddStr(width - 1, height - 1, "↓");
        }

        return true;
    }

    protected override bool OnMouseEvent(Mouse mouse)
    {
        Scroll(
            !mouse.IsWheel ? 0
            : mouse.Flags.HasFlag(MouseFlags.WheeledDown) ? WheelStep
            : -WheelStep
        );
        return mouse.IsWheel;
    }
}
