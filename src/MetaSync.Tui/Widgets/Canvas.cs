using MetaSync.Tui.Frame;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// A view of rows of text, which writes only what differs from the screen. Terminal.Gui takes a microsecond or two a
/// cell, and its own views clear under one another: a table's frame took a tenth of a second in a large terminal.
/// </summary>
internal class Canvas(Desk desk) : View
{
    private const int WheelStep = 3;

    protected Desk Desk => desk;

    /// <summary>How far an event scrolls.</summary>
    protected static int WheelRows(Mouse mouse) =>
        mouse.Flags switch
        {
            MouseFlags.WheeledDown => WheelStep,
            MouseFlags.WheeledUp => -WheelStep,
            _ => 0,
        };

    /// <summary>From the top. What they and its views leave free is blank.</summary>
    protected virtual IEnumerable<IEnumerable<Span>> Rows() => [];

    protected override bool OnClearingViewport() => true;

    protected override bool OnDrawingContent(DrawContext? context)
    {
        var origin = ViewportToScreen(Viewport).Location;
        var ends = Rows()
            .Take(Viewport.Height)
            .Select((row, y) => row.Aggregate(origin.X, (x, span) => Paint(x, origin.Y + y, span)))
            .ToList();
        foreach (var free in GetClip()?.GetRectangles() ?? [])
        {
            for (var y = free.Top; y < free.Bottom; y++)
            {
                var x = Math.Max(free.Left, ends.ElementAtOrDefault(y - origin.Y));
                Paint(x, y, new(new(' ', Math.Max(0, free.Right - x))));
            }
        }

        return true;
    }

    /// <summary>Writes at a place on the screen.</summary>
    /// <returns>The column after it.</returns>
    protected int Paint(int x, int y, Span span)
    {
        var (look, cells) = (desk.Theme[span.Ink], App?.Driver?.Contents);
        var (text, width) = (span.Text, span.Width);
        var (start, end) = (0, text.Length);

        // Only where each character is a cell can the ends that are on the screen already be left out.
        while (span.IsSimple && start < end && IsShown(start))
        {
            start++;
        }

        while (span.IsSimple && start < end && IsShown(end - 1))
        {
            end--;
        }

        SetAttribute(look);
        App?.Driver?.Move(x + start, y);
        AddStr(text[start..end]);
        return x + width;

        bool IsShown(int index) =>
            cells is not null
            && (uint)y < cells.GetLength(0)
            && (uint)(x + index) < cells.GetLength(1)
            && cells[y, x + index] is { Grapheme: [var letter] } cell
            && letter == text[index]
            && cell.Attribute == look;
    }
}
