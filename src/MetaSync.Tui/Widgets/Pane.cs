using MetaSync.Tui.Frame;

namespace MetaSync.Tui.Widgets;

/// <summary>A part of a screen.</summary>
internal abstract class Pane(Desk desk, Func<string> heading) : Framed(desk, heading)
{
    /// <summary>Moves the cursor, or scrolls.</summary>
    public abstract void Step(int rows);

    /// <summary>Its text is asked for anew. A picture is costly to send, so it is left alone.</summary>
    public void Update() => (SubViews.OfType<Canvas>().FirstOrDefault() ?? this).SetNeedsDraw();
}
