using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Frame;

/// <summary>
/// One view of the catalog, or one section of a screen that has several. It holds no rule: it loads what a use case
/// gives, off the UI's thread, and offers what the user can do with it.
/// </summary>
internal abstract class Screen : Canvas
{
    /// <summary>From this width there is room for a third pane, and for covers beside text.</summary>
    private const int WideFrom = 130;

    private Pane? _active;

    protected Screen(Desk desk)
        : base(desk) => (Width, Height, CanFocus) = (Dim.Fill(), Dim.Fill(), true);

    public IReadOnlyList<Pane> Panes =>
        [.. SubViews.OfType<Pane>().Where(pane => pane is { Visible: true, CanFocus: true })];

    /// <summary>The pane that has the keys, or had them before a dialog opened.</summary>
    public Pane? Active =>
        _active = Panes.FirstOrDefault(pane => pane.HasFocus)
            ?? (
                _active is { Visible: true } ? _active
                : Panes is [var first, ..] ? first
                : null
            );

    protected Texts T => Desk.Texts;

    protected bool IsWide => App?.Screen.Width >= WideFrom;

    /// <summary>What can be done now, the most useful first.</summary>
    public abstract IEnumerable<Offer> Offers();

    /// <summary>Loads anew, as when it is shown or the catalog has changed. It keeps the user's place.</summary>
    public abstract void Refresh();

    /// <summary>
    /// Whether a key would act on rows that are about to be replaced. It is then held until they are.
    /// </summary>
    public virtual bool IsBehindFor(string key) => false;

    /// <summary>Called about once a second while it is shown, for what changes with the time alone.</summary>
    public virtual void Tick() { }

    /// <summary>Shows or hides panes for the terminal's size.</summary>
    public virtual void Arrange() { }

    public void Focus(Pane pane)
    {
        _active = pane;
        pane.SetFocus();
    }

    protected TPane Put<TPane>(TPane pane, Pos x, Pos y, Dim width, Dim height)
        where TPane : Pane
    {
        (pane.X, pane.Y, pane.Width, pane.Height) = (x, y, width, height);
        Add(pane);
        return pane;
    }

    protected TPane Fill<TPane>(TPane pane)
        where TPane : Pane => Put(pane, 0, 0, Dim.Fill(), Dim.Fill());

    protected TPane PutRightOf<TPane>(Pane left, TPane pane)
        where TPane : Pane => Put(pane, Pos.Right(left), 0, Dim.Fill(), Dim.Fill());
}
