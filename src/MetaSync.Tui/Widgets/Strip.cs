using MetaSync.Tui.Frame;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Widgets;

internal sealed record StripItem(Span[] Spans, Action Click)
{
    public int Width => Spans.Sum(span => span.Width);
}

/// <summary>A line or two of things that can be clicked: the tabs, the status, or the keys.</summary>
internal sealed class Strip : Canvas
{
    private readonly List<(int X, int Y, StripItem Item)> _placed = [];
    private List<StripItem> _items = [];
    private int _alwaysLast;

    public Strip(Desk desk)
        : base(desk) => (Width, Height) = (Dim.Fill(), 1);

    /// <param name="alwaysLast">How many at the end are shown even where some before them must be left out.</param>
    public void Show(IEnumerable<StripItem> items, int alwaysLast = 0)
    {
        var before = _items;
        (_items, _alwaysLast) = ([.. items], alwaysLast);
        if (!before.SelectMany(item => item.Spans).SequenceEqual(_items.SelectMany(item => item.Spans)))
        {
            SetNeedsDraw();
        }
    }

    protected override IEnumerable<IEnumerable<Span>> Rows()
    {
        var items = _items.ToList();
        while (!Place(items) && items.Count > Math.Max(1, _alwaysLast))
        {
            items.RemoveAt(items.Count - _alwaysLast - 1);
        }

        return _placed.GroupBy(
            each => each.Y,
            (_, row) =>
                row.SelectMany(each => each.Item.Spans)
                    .Select(span => span.Width < Viewport.Width ? span : span.Fit(Viewport.Width - 1))
        );
    }

    protected override bool OnMouseEvent(Mouse mouse)
    {
        if (
            mouse is { IsSingleClicked: true, Position: { } at }
            && _placed.Find(each => each.Y == at.Y && at.X >= each.X && at.X < each.X + each.Item.Width).Item
                is { } item
        )
        {
            Desk.Jobs.Post(item.Click);
        }

        return true;
    }

    /// <returns>Whether they all fit.</returns>
    private bool Place(List<StripItem> items)
    {
        var (x, y) = (0, 0);
        _placed.Clear();
        foreach (var item in items)
        {
            (x, y) = x > 0 && x + item.Width > Viewport.Width ? (0, y + 1) : (x, y);
            _placed.Add((x, y, item));
            x += item.Width;
        }

        return y < Viewport.Height;
    }
}
