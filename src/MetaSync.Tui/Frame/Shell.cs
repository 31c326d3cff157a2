using MetaSync.Core.Text;
using MetaSync.Tui.Screens;
using MetaSync.Tui.Screens.Library;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.App;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace MetaSync.Tui.Frame;

/// <summary>The window: the tabs above, the keys below, and one screen between. Every key comes here first.</summary>
internal sealed class Shell : Runnable
{
    private const int OneLineOfKeysFrom = 180;

    private readonly IApplication _app;
    private readonly Desk _desk;
    private readonly Tab[] _tabs;
    private readonly Tab _welcome;
    private readonly Bars _bars;
    private readonly Canvas _body;
    private readonly Queue<Key> _held = [];
    private Tab _tab;
    private Overlay? _overlay;
    private Overlay? _leaving;
    private bool _isReleasing;
    private int _statusRows = 1;

    public Shell(IApplication app, Desk desk)
    {
        (_app, _desk, _tabs, _welcome) = (app, desk, Tab.All(desk), Tab.Welcome(desk));
        _tab = _tabs[0];
        (Width, Height) = (Dim.Fill(), Dim.Fill());
        _bars = new(desk, type => Go(type, null));
        (_bars.Keys.Y, _bars.Keys.Height) = (
            Pos.AnchorEnd(),
            Dim.Func(_ => Viewport.Width < OneLineOfKeysFrom ? 2 : 1)
        );
        (_bars.Status.Y, _bars.Status.Height) = (
            Pos.Top(_bars.Keys) - Pos.Func(_ => _statusRows),
            Dim.Func(_ => _statusRows)
        );
        _body = new(desk)
        {
            Width = Dim.Fill(),
            Height = Dim.Fill(_bars.Status),
            CanFocus = true,
        };
        Add(_bars.Top, _bars.Sections, _body, _bars.Status, _bars.Keys);

        app.Keyboard.KeyDown += (_, key) => key.Handled = Press(key);
        app.Mouse.MouseEvent += (_, mouse) => mouse.Handled = Point(mouse);
        app.Iteration += (_, _) => Turn();
        app.ScreenChanged += (_, _) => Update();
        desk.Screens = type => SectionOf(type).Section.Screen.Value;
        desk.Restyled += Restyle;
        desk.OverlayWanted += Show;
        desk.ScreenWanted += Go;
        desk.Jobs.CatalogChanged += () => Screen.Refresh();
        desk.Jobs.Ticked += () => Screen.Tick();
        Go(typeof(LibraryScreen), null);
        Restyle();
        desk.Jobs.Load(
            this,
            store => new Catalog.Roots.RootList(store).IsEmpty,
            isNew =>
            {
                if (isNew)
                {
                    Go(typeof(FirstRunScreen), null);
                }
            }
        );
    }

    private Screen Screen => _tab.Current.Screen.Value;

    private Texts T => _desk.Texts;

    /// <summary>Takes in what the background has finished. The main loop calls it at every turn.</summary>
    public void Turn()
    {
        if (_desk.Jobs.Deliver())
        {
            Update();
        }

        while (_held.TryPeek(out var key) && !MustWait(key))
        {
            _isReleasing = true;
            _app.Keyboard.RaiseKeyDownEvent(_held.Dequeue());
            _isReleasing = false;
        }

        if (_leaving is not null && _leaving == _overlay && !_desk.Jobs.All.Any(job => job.IsRunning))
        {
            RequestStop();
        }
    }

    private bool MustWait(Key key) => _overlay is null && Screen.IsBehindFor(Keymap.NameOf(key));

    /// <summary>While a dialog is open, only it and its keys can be clicked.</summary>
    /// <returns>Whether the event is swallowed.</returns>
    private bool Point(Mouse mouse)
    {
        if (mouse.IsSingleDoubleOrTripleClicked || mouse.IsWheel)
        {
            _desk.Jobs.Post(Update);
        }

        return _overlay is not null
            && !_overlay.FrameToScreen().Contains(mouse.ScreenPosition)
            && !_bars.Keys.FrameToScreen().Contains(mouse.ScreenPosition);
    }

    private bool Press(Key key)
    {
        if (!_isReleasing && (_held.Count > 0 || MustWait(key)))
        {
            _held.Enqueue(new(key) { Handled = false });
            return true;
        }

        _desk.Message = null;
        var isHandled = true;
        _desk.Jobs.Guard(() => isHandled = _overlay?.Press(key) ?? Press(Keymap.NameOf(key)));
        Update();
        if (!isHandled)
        {
            // A text field gets it next.
            _desk.Jobs.Post(Update);
        }

        return isHandled;
    }

    private bool Press(string key)
    {
        if (Keymap.Find(key) is { } verb && Offers().FirstOrDefault(offer => offer.Verb == verb) is { } offer)
        {
            offer.Run();
        }
        else if (Screen.Active is { } pane && Keymap.Step(key, Math.Max(1, pane.Viewport.Height - 2)) is { } step)
        {
            pane.Step(step);
        }
        else if (key is "h" or "CursorLeft" or "Shift+Tab" or "l" or "CursorRight")
        {
            FocusPane(key is "l" or "CursorRight" ? 1 : -1);
        }
        else if (_tabs.ElementAtOrDefault((key.AsInteger() ?? 0) - 1) is { } tab)
        {
            Go(tab.Current.Type, null);
        }

        return true;
    }

    private IEnumerable<Offer> Offers() =>
        [
            .. Screen.Offers(),
            .. _tab.Sections.Count > 1
                ?
                [
                    new(Verb.NextSection, Word.NextSection, () => GoSection(1)),
                    new(Verb.PreviousSection, Word.PreviousSection, () => GoSection(-1), false),
                ]
                : Array.Empty<Offer>(),
            new(Verb.NextPane, Word.NextPane, () => FocusPane(1), IsOnScreen: false),
            .. new Everywhere(_desk).Offers(),
            new(Verb.Back, Word.Back, () => Go(typeof(LibraryScreen), null), IsOnScreen: false),
            new(Verb.Palette, Word.Palette, () => new Palette(_desk, Offers()).ShowActions(_tabs, _tab.Current, Go)),
            new(Verb.Help, Word.Help, () => new Palette(_desk, Offers()).ShowKeys()),
            new(Verb.Quit, Word.Quit, Quit),
        ];

    /// <summary>The question answers itself when the work ends, which for a decision is mostly at once.</summary>
    private void Quit()
    {
        if (_desk.Jobs.All.LastOrDefault(job => job.IsRunning) is { } running)
        {
            _desk.Confirm(T[Word.QuitWhileRunning, T[running.Name]], Word.Quit, RequestStop);
            _leaving = _overlay;
        }
        else
        {
            RequestStop();
        }
    }

    private void FocusPane(int step)
    {
        if (Screen is { Active: { } active, Panes: var panes })
        {
            Screen.Focus(panes[(panes.ToList().IndexOf(active) + step + panes.Count) % panes.Count]);
        }
    }

    private void GoSection(int step) =>
        Go(
            _tab.Sections[
                (_tab.Sections.ToList().IndexOf(_tab.Current) + step + _tab.Sections.Count) % _tab.Sections.Count
            ].Type,
            null
        );

    private (Tab Tab, Section Section) SectionOf(Type type) =>
        _tabs
            .Append(_welcome)
            .SelectMany(tab => tab.Sections, (tab, section) => (tab, section))
            .Single(each => each.section.Type == type);

    private void Go(Type type, Action<Screen>? then)
    {
        var (tab, section) = SectionOf(type);
        var active = section.Screen.Value.Active;
        _desk.Moves += section == _tab.Current ? 0 : 1;
        (_tab, tab.Current) = (tab, section);
        _body.RemoveAll();
        _body.Add(Screen);
        Style(Screen);
        Screen.Focus(active!);
        _overlay?.Enter();
        Screen.Refresh();
        then?.Invoke(Screen);
    }

    private void Show(Overlay overlay)
    {
        _overlay?.Close();
        var active = Screen.Active;
        overlay.Closed += () =>
        {
            Remove(overlay)?.Dispose();
            _overlay = null;
            Screen.Focus(Screen.Panes.Contains(active) ? active! : Screen.Active!);
            SetNeedsDraw();
        };
        overlay.PlaceAbove(_bars.Status);
        Add(_overlay = overlay);
        Style(overlay);
        overlay.Enter();
    }

    private void Restyle()
    {
        SetScheme(_desk.Theme.SchemeOf(Ink.Plain));
        Style(this);
        Update();
    }

    private static void Style(View view)
    {
        (view as IStyled)?.Restyle();
        view.SubViews.ToList().ForEach(Style);
        view.SetNeedsDraw();
    }

    /// <summary>Brings the frame in step with whatever a key, a click or a job has changed.</summary>
    private void Update()
    {
        Screen.Arrange();
        Screen.SubViews.OfType<Pane>().ToList().ForEach(pane => pane.Update());
        (_bars.Sections.Visible, _body.Y) = (_tab.Sections.Count > 1, _tab.Sections.Count > 1 ? 2 : 1);
        _bars.ShowTabs(_tabs, _tab, _app.Screen.Width);

        if (_bars.ShowStatus(Viewport.Width) is var rows && rows != _statusRows)
        {
            _statusRows = rows;
            SetNeedsLayout();
        }

        var keys = _overlay?.Keys()
            ??
            [
                .. Offers()
                    .Where(offer => offer is { IsOnScreen: true, Verb: not Verb.None })
                    .DistinctBy(offer => offer.Verb)
                    .Select(offer => (Keymap.Label(offer.Verb), offer.Name, offer.Run)),
            ];
        _bars.ShowKeys(keys, alwaysLast: _overlay is null ? 3 : 0);
    }

    /// <summary>Its views cover it.</summary>
    protected override bool OnClearingViewport() => true;

    protected override void Dispose(bool disposing)
    {
        _body.RemoveAll();
        foreach (
            var section in _tabs
                .Append(_welcome)
                .SelectMany(tab => tab.Sections)
                .Where(section => disposing && section.Screen.IsValueCreated)
        )
        {
            section.Screen.Value.Dispose();
        }

        base.Dispose(disposing);
    }
}
