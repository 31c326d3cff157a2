using MetaSync.Tui.Frame;

namespace MetaSync.Tui.Widgets;

/// <summary>A canvas in a frame with a heading. The frame of the one that has the keys stands out.</summary>
internal abstract class Framed : Canvas
{
    private readonly Func<string> _heading;

    protected Framed(Desk desk, Func<string> heading)
        : base(desk) => (_heading, CanFocus, IsFramed) = (heading, true, true);

    /// <summary>False for one that lies in another's frame.</summary>
    public bool IsFramed
    {
        get;
        init => (field, Border.Thickness) = (value, new(value ? 1 : 0));
    }

    protected override bool OnDrawingAdornments()
    {
        if (!IsFramed)
        {
            return true;
        }

        var frame = FrameToScreen();
        var (ink, inside) = (HasFocus ? Ink.Accent : Ink.Dim, Math.Max(0, frame.Width - 2));
        var heading = inside > 6 && _heading() is [_, ..] text ? $"─ {new Span(text).Shorten(inside - 3).Text} " : "";
        Paint(frame.Left, frame.Top, new($"╭{heading}{new string('─', inside - new Span(heading).Width)}╮", ink));
        Paint(frame.Left, frame.Bottom - 1, new($"╰{new string('─', inside)}╯", ink));
        for (var y = frame.Top + 1; y < frame.Bottom - 1; y++)
        {
            Paint(frame.Left, y, new("│", ink));
            Paint(frame.Right - 1, y, new("│", ink));
        }

        return true;
    }
}
