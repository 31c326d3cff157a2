using System.Text;
using MetaSync.Tui.Frame;
using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

/// <summary>A view that keeps something of the words or the theme, and must renew it when those change.</summary>
internal interface IStyled
{
    void Restyle();
}

/// <summary>A framed part of a screen. The frame of the one that has the keys stands out.</summary>
internal abstract class Pane : View, IStyled
{
    private bool _hadFocus;

    protected Pane(Desk desk, Func<string> heading)
    {
        (Desk, Heading) = (desk, heading);
        (BorderStyle, CanFocus) = (LineStyle.Rounded, true);

        // Or the first underscore of a name would vanish as a hot key.
        HotKeySpecifier = new Rune(0xFFFF);
        FrameChanged += (_, _) => desk.Jobs.Post(Update);
    }

    public Func<string> Heading { get; }

    protected Desk Desk { get; }

    private string Fitted => new Span(Heading()).Shorten(Math.Max(8, Frame.Width - 4)).Text;

    /// <summary>Moves the cursor, or scrolls.</summary>
    public abstract void Step(int rows);

    public virtual void Restyle()
    {
        SetScheme(Desk.Theme.Even(HasFocus ? Ink.Accent : Ink.Dim));
        Title = Fitted;
        _hadFocus = HasFocus;
    }

    public void Update()
    {
        if (_hadFocus != HasFocus || Title != Fitted)
        {
            Restyle();
        }
    }
}
