using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;
using Terminal.Gui.Input;

namespace MetaSync.Tui.Widgets;

/// <summary>
/// Rows with a cursor. Only those in view are asked for, so there may be any number. The columns keep their widths
/// while it scrolls.
/// </summary>
/// <param name="whenEmpty">Says what to do next.</param>
internal sealed class Grid<T>(
    Desk desk,
    Func<string> heading,
    Func<string> whenEmpty,
    params IReadOnlyList<Column<T>> columns
) : Pane(desk, heading)
{
    private IReadOnlyList<Column<T>> _columns = columns;
    private IReadOnlyList<T>? _items;
    private int _top;

    /// <summary>The cursor is on another row.</summary>
    public event Action? Moved;

    public Func<T, Ink> InkOf { get; init; } = _ => Ink.Plain;

    /// <summary>What a row is known by, so that the cursor stays on it when the rows are loaded anew.</summary>
    public Func<T, object?>? KeyOf { get; init; }

    /// <summary>For one whose cursor is moved from a text field.</summary>
    public bool LooksFocused { get; init; }

    /// <summary>False where Enter acts on another pane's row.</summary>
    public bool TakesDoubleClick { get; init; } = true;

    public IReadOnlyList<T> Items => _items ?? [];

    public int Index { get; private set; }

    public T? Current => Items.Count > 0 ? Items[Index] : default;

    private int HeaderRows => _columns.Any(column => column.Name is not Word.Blank) ? 1 : 0;

    private int RowsInView => Math.Max(1, Viewport.Height - HeaderRows);

    private bool HasScrollBar => Items.Count > RowsInView;

    /// <summary>A column of marks is margin enough.</summary>
    private string LeftMargin => _columns[0].Width == 1 ? "" : " ";

    /// <param name="index">Where the cursor goes; null to leave it on its row.</param>
    public void Show(IReadOnlyList<T> items, int? index = null)
    {
        var key = index is null && Current is { } current ? KeyOf?.Invoke(current) : null;
        var place = key is null ? -1 : items.Select(KeyOf!).ToList().IndexOf(key);
        _items = items;
        Select(index ?? (place >= 0 ? place : Index));
    }

    /// <summary>Does nothing while there is no row.</summary>
    public void WithCurrent(Action<T> act)
    {
        if (Current is { } current)
        {
            act(current);
        }
    }

    /// <summary>Shows that its rows are on their way.</summary>
    public void Clear()
    {
        Show(Array.Empty<T>(), 0);
        _items = null;
    }

    public void Use(IReadOnlyList<Column<T>> columns)
    {
        _columns = columns;
        SetNeedsDraw();
    }

    public override void Step(int rows) => Select((long)Index + rows);

    protected override IEnumerable<IEnumerable<Span>> Rows()
    {
        var room = Viewport.Width - (HasScrollBar ? 1 : 0);
        var widths = Column<T>.Measure(_columns, room - LeftMargin.Length);
        if (HeaderRows > 0)
        {
            yield return Cells(widths, room, Ink.Dim, column => Desk.Texts[column.Name]);
        }

        _top = Math.Clamp(Math.Clamp(_top, Index - RowsInView + 1, Index), 0, Math.Max(0, Items.Count - RowsInView));
        for (var row = _top; row < Math.Min(Items.Count, _top + RowsInView); row++)
        {
            var item = Items[row];
            var ink =
                row == Index ? (HasFocus || LooksFocused ? Ink.Cursor : Ink.Resting)
                : item is null ? Ink.Plain
                : InkOf(item);
            yield return
            [
                .. Cells(widths, room, ink, column => item is null ? null : column.Value(item)),
                ScrollBar(row - _top),
            ];
        }

        var notice =
            Items.Count > 0 ? ""
            : _items is null ? Desk.Texts[Word.Loading]
            : whenEmpty();
        foreach (var row in Line.Empty.Wrap(room).Concat(new Line(new(" "), new Span(notice, Ink.Dim)).Wrap(room - 1)))
        {
            yield return row;
        }
    }

    /// <summary>A double click is as Enter, and a click on the scroll bar goes that far down.</summary>
    protected override bool OnMouseEvent(Mouse mouse)
    {
        if (mouse.IsWheel)
        {
            Step(WheelRows(mouse));
        }
        else if (mouse is { IsSingleDoubleOrTripleClicked: true, Position: var at and not null })
        {
            var (row, isOnBar) = (at.Value.Y - HeaderRows, HasScrollBar && at.Value.X == Viewport.Width - 1);
            SetFocus();
            if (row >= 0 && row < Math.Min(RowsInView, Items.Count - _top))
            {
                Select(isOnBar ? (Items.Count - 1L) * row / Math.Max(1, RowsInView - 1) : _top + row);
                if (mouse.IsDoubleClicked && TakesDoubleClick && !isOnBar)
                {
                    Desk.Jobs.Post(() => App?.Keyboard.RaiseKeyDownEvent(Key.Enter));
                }
            }
        }

        return true;
    }

    private List<Span> Cells(int[] widths, int room, Ink ink, Func<Column<T>, object?> value) =>
        [
            new(LeftMargin, ink),
            .. _columns.Zip(widths, (column, width) =>
                new Span($"{column.Cell(value(column), width, Desk.Texts)} ", ink)
            ),
            new(new(' ', Math.Max(0, room - LeftMargin.Length - widths.Sum() - widths.Length)), ink),
        ];

    private Span ScrollBar(int row)
    {
        if (!HasScrollBar)
        {
            return new("");
        }

        var length = Math.Max(1, RowsInView * RowsInView / Items.Count);
        var start = (int)((long)(RowsInView - length) * _top / (Items.Count - RowsInView));
        return new(row >= start && row < start + length ? "┃" : " ", Ink.Dim);
    }

    private void Select(long index)
    {
        var before = Index;
        Index = (int)Math.Clamp(index, 0, Math.Max(0, Items.Count - 1));
        SetNeedsDraw();
        if (Index != before)
        {
            Moved?.Invoke();
        }
    }
}
